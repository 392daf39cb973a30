import type { WeightPair } from '../../../wasm/types/index.ts';

const ALPHA = Math.sqrt(3) - 1;

export const weightOf = ({ leaves, twigs }: WeightPair) => leaves + ALPHA * twigs;

export const sumOf = (a: WeightPair, b: WeightPair): WeightPair => ({
  leaves: a.leaves + b.leaves,
  twigs: a.twigs + b.twigs,
});

/** An exact weight as the paper writes it: 6 + 4α. */
export function Weight({ of: { leaves, twigs } }: { of: WeightPair }) {
  const times = Math.abs(twigs);
  return (
    <span class="math">
      {leaves}
      {times > 0 && (
        <>
          {twigs > 0 ? ' + ' : ' − '}
          {times > 1 && times}
          <var>α</var>
        </>
      )}
    </span>
  );
}
