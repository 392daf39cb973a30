import './bar.css';

/** A length to compare by eye, beside the number that it repeats. `share` is from 0 to 1. */
export function Bar({ share, faint = false }: { share: number; faint?: boolean }) {
  return (
    <span class={faint ? 'measure-bar faint' : 'measure-bar'}>
      <span style={{ width: `${100 * (share || 0)}%` }} />
    </span>
  );
}
