import { plainText } from '../../../wasm/figures/index.ts';
import { treeTerms } from '../../../wasm/panels/index.ts';
import {
  agreement,
  type Profile,
  shrinkageTerms,
  walk,
} from '../../../wasm/panels/shrinkage/index.ts';
import type { Agreement as Result } from '../../../wasm/types/index.ts';
import { andreevExample } from '../../examples/shrinkage.ts';
import { NotApplicable, Plate } from '../../frame/index.ts';
import {
  Caption,
  Growing,
  type GrowingRun,
  Outcome,
  Power,
  Report,
  Term,
  useLoad,
  useSight,
} from '../../ui/index.ts';
import type { ViewProps } from '../../ui/view.ts';

function Count({ result, view }: { result: Result; view: ViewProps }) {
  const { answer, ...sight } = useSight(agreement, result, view);
  return (
    <Plate sight={sight}>
      <Report summary={plainText(answer!)} />
    </Plate>
  );
}

function Leaves({ profile, final, view }: { profile: Profile; final: boolean; view: ViewProps }) {
  const { sentence, pictures } = useSight(walk, profile, view);
  return <Plate sight={{ sentence: final ? sentence : 'Walking the tree…', pictures }} />;
}

export function Agreement({ view, walking }: { view: ViewProps; walking: GrowingRun<Profile> }) {
  const { against } = agreement.settings(view);
  const unfit = agreement.unfit!(view);
  const counting = useLoad(agreement, !unfit && view);
  if (unfit) return <NotApplicable why={unfit} example={andreevExample} />;
  return (
    <>
      <Outcome run={counting} doing="Counting the agreements">
        {(result) => <Count result={result} view={view} />}
      </Outcome>
      {against === 'inner-product' && (
        <Growing run={walking} doing="Walking the whole tree">
          {(profile, final) => <Leaves {...{ profile, final, view }} />}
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
