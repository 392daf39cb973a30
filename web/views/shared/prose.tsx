import { type Label, spansOf } from '../../../wasm/figures/index.ts';

/** A figure's label in running text. */
export function Prose({ children: label }: { children: Label }) {
  return (
    <>
      {spansOf(label).map(({ text, italic, bold, script: Script }, at) => {
        if (Script) return <Script key={at}>{italic ? <var>{text}</var> : text}</Script>;
        if (italic) return <var key={at}>{text}</var>;
        if (!bold) return text;
        return (
          <strong key={at} class={text === 'forced' || text === 'guessed' ? text : undefined}>
            {text}
          </strong>
        );
      })}
    </>
  );
}
