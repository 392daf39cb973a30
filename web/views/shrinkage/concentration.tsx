import { type Label, LEAST_LEMMA_K, plainText } from '../../../wasm/figures/index.ts';
import { terms, treeTerms } from '../../../wasm/panels/index.ts';
import { concentration, heavyWords, type Weights } from '../../../wasm/panels/shrinkage/index.ts';
import { concentrationExample } from '../../examples/shrinkage.ts';
import { Figure } from '../../figure/index.tsx';
import {
  Caption,
  Controls,
  Growing,
  NotApplicable,
  NumberField,
  Report,
  SightFacts,
  Term,
  useLoad,
  useSight,
  Warnings,
} from '../../ui/index.ts';
import type { ViewProps } from '../../ui/view.ts';
import { SeedField } from '../shared/controls.tsx';
import { SamplesField } from './samples.tsx';

const nothing = (why: Label) => (
  <NotApplicable example={concentrationExample}>{plainText(why)}</NotApplicable>
);

function Distribution({ result, view }: { result: Weights; view: ViewProps }) {
  const { sentence, pictures, facts } = useSight(concentration, result, view);
  if (pictures.length === 0) return nothing(sentence);
  return (
    <>
      <Warnings of={result.warnings} />
      {result.final && <Report summary={heavyWords(result)} />}
      <p>{plainText(sentence)}</p>
      <Figure {...pictures[0]} />
      {!view.compact && (
        <>
          <SightFacts of={facts} />
          <Caption>
            Each branch sets the variable with the largest <Term of={terms.savings} /> by a coin,
            down to the <Term of={treeTerms.cut} />. Chen, Kabanets and Saurabh prove that the mean
            weight there is at most{' '}
            <span class="math">
              <var>w</var> · (<var>k</var>/<var>n</var>)<sup>γ</sup>
            </span>
            , and that for <var>k</var> ≥ {LEAST_LEMMA_K} the share of branches that reach twice as
            much is below{' '}
            <span class="math">
              2
              <sup>
                −<var>k</var>/10
              </sup>
            </span>
            . Only those heavy ones go to brute force. The proof covers the worst formula, so most
            lie far to the left.
          </Caption>
        </>
      )}
    </>
  );
}

export function Concentration(view: ViewProps) {
  const unfit = concentration.unfit!(view);
  const sampling = useLoad(concentration, !unfit && view);
  if (unfit) return nothing(unfit);
  return (
    <>
      <Controls>
        <NumberField
          label="Variables left, k"
          value={concentration.settings(view).k}
          min={1}
          max={view.reading.variables}
          onChange={(value) => view.setState({ k: String(value) })}
        />
        <SamplesField view={view} />
        <SeedField view={view} />
      </Controls>
      <Growing run={sampling} doing="Walking random branches">
        {(result) => <Distribution result={result} view={view} />}
      </Growing>
    </>
  );
}
