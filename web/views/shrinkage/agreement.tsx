import { useCallback } from 'preact/hooks';

import { innerProductBound, leafDepthScene } from '../../../wasm/figures/index.ts';
import { formatCount, formatShare } from '../../../wasm/numbers/index.ts';
import { treeTerms } from '../../../wasm/panels/index.ts';
import type {
  Agreement as Result,
  HardFunction,
  PartialProfile,
  ProfileResult,
} from '../../../wasm/types/index.ts';
import { andreevExample } from '../../examples/shrinkage.ts';
import { Figure } from '../../figure/index.tsx';
import {
  Caption,
  Facts,
  Growing,
  type GrowingRun,
  NotApplicable,
  Outcome,
  Power,
  Report,
  Term,
  useQuery,
  Warnings,
} from '../../ui/index.ts';
import type { ViewProps } from '../../ui/view.ts';
import { shrinkageTerms } from './terms.tsx';

export const HARD_TITLES: Record<HardFunction | 'parity', string> = {
  parity: 'parity',
  'inner-product': 'inner product',
  'generalized-andreev': 'the generalized Andreev function',
};
const ANDREEV_VARIABLES = { least: 8, most: 256 };

export const signed = (value: bigint) =>
  value < 0n ? `−${formatCount(-value)}` : formatCount(value);

function Count({ result, against }: { result: Result; against: HardFunction }) {
  const { variables, agreements } = result;
  const all = 1n << BigInt(variables);
  const advantage = signed(2n * agreements - all);
  return (
    <>
      <Warnings of={result.warnings} />
      <Report summary={`The advantage on ${HARD_TITLES[against]} is ${advantage}.`} />
      <p>
        The formula agrees with {HARD_TITLES[against]} on {formatShare(agreements, all)} of the{' '}
        <Power>{variables}</Power> assignments, where a coin would get 50%.
      </p>
      <Facts
        items={[
          ['agreements', <strong>{formatCount(agreements)}</strong>],
          [<Term of={shrinkageTerms.advantage} />, <strong>{advantage}</strong>],
        ]}
      />
    </>
  );
}

function Leaves({ profile, final }: { profile: PartialProfile; final: boolean }) {
  const scene = useCallback((width: number) => leafDepthScene(profile, width, false), [profile]);
  const bound = innerProductBound(profile);
  return (
    <>
      <Figure name="leaves-by-depth" scene={scene} />
      {final && (
        <p>
          {bound < 1n << BigInt(profile.variables)
            ? `A tree with these leaves can have an advantage of at most ${formatCount(bound)}, either way.`
            : 'No leaf is above half of the full depth, so this tree does not bound the advantage.'}
        </p>
      )}
    </>
  );
}

/** The exact agreement with a function that is hard for formulas with larger gates too. */
export function Agreement(props: {
  view: ViewProps;
  against: HardFunction;
  /** The formula's tree, where it bounds the agreement. */
  walking: GrowingRun<ProfileResult | PartialProfile>;
}) {
  const { view, against, walking } = props;
  const n = view.reading.variables;
  const { least, most } = ANDREEV_VARIABLES;
  const defined = against === 'inner-product' || (least <= n && n <= most);
  const counting = useQuery('agreement', defined && { against });
  if (!defined) {
    return (
      <NotApplicable example={andreevExample}>
        The generalized Andreev function needs from {least} to {most} variables.
      </NotApplicable>
    );
  }
  return (
    <>
      <Outcome run={counting} doing="Counting the agreements">
        {(result) => <Count result={result} against={against} />}
      </Outcome>
      {against === 'inner-product' && (
        <Growing run={walking} doing="Walking the whole tree">
          {(profile, final) => <Leaves profile={profile} final={final} />}
        </Growing>
      )}
      {!view.compact &&
        (against === 'inner-product' ? (
          <Caption>
            Inner product pairs the first half of the variables with the second, and takes the
            parity of the pairs that are both 1, and of a variable left over. It is an{' '}
            <Term of={shrinkageTerms.extractor} /> for subspaces of well over half the full
            dimension: a leaf, even of a <Term of={treeTerms.parityTree} />, adds at most{' '}
            <Power>
              ⌈<var>n</var>/2⌉
            </Power>{' '}
            to the advantage. Chen’s Theorem 2 argues so with a stronger extractor, since inner
            product itself has a formula of <var>n</var> leaves.
          </Caption>
        ) : (
          <Caption>
            The second half of the variables is encoded by an error-correcting code, and an address
            extracted from the first half chooses one bit of the codeword. By Chen’s Theorem 6, a
            function of this form is hard on average even for unate formulas of more than quadratic
            size. The theorem is about large <var>n</var> and a stronger extractor, so the count is
            exact for this small version and comes with no bound. On few variables it is mostly
            false, so even a constant has an advantage.
          </Caption>
        ))}
    </>
  );
}
