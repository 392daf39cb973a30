import { LEAST_LEMMA_K } from '../../../wasm/figures/index.ts';
import { terms, treeTerms } from '../../../wasm/panels/index.ts';
import { concentration, heavyWords, type Weights } from '../../../wasm/panels/shrinkage/index.ts';
import { concentrationExample } from '../../examples/shrinkage.ts';
import { Fields, NotApplicable, Options, Plate } from '../../frame/index.ts';
import { Growing, NumberField, Report, Term, useLoad, useSight } from '../../ui/index.ts';
import type { ViewProps } from '../../ui/view.ts';
import { SeedField } from '../shared/controls.tsx';
import { SamplesField } from './samples.tsx';

function Distribution({ result, view }: { result: Weights; view: ViewProps }) {
  const sight = useSight(concentration, result, view);
  if (sight.pictures.length === 0)
    return <NotApplicable why={sight.sentence} example={concentrationExample} />;
  return (
    <Plate
      sight={sight}
      lean
      legend={
        <>
          Each branch sets the variable with the largest <Term of={terms.savings} /> by a coin, down
          to the <Term of={treeTerms.cut} />. Chen, Kabanets and Saurabh prove that the mean weight
          there is at most{' '}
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
          . Only those heavy ones go to brute force. The proof covers the worst formula, so most lie
          far to the left.
        </>
      }
    >
      {result.final && <Report summary={heavyWords(result)} />}
    </Plate>
  );
}

export function Concentration(view: ViewProps) {
  const sampling = useLoad(concentration, view);
  return (
    <>
      <Fields>
        <NumberField
          label="Variables left, k"
          value={concentration.settings(view).k}
          min={1}
          max={view.reading.variables}
          onChange={(value) => view.setState({ k: String(value) })}
        />
      </Fields>
      <Options keys={['samples', 'seed']}>
        <SamplesField view={view} />
        <SeedField view={view} />
      </Options>
      <Growing run={sampling} doing="Walking random branches">
        {(result) => <Distribution result={result} view={view} />}
      </Growing>
    </>
  );
}
