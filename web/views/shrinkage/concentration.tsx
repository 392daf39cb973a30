import { useCallback } from 'preact/hooks';

import { run } from '../../../wasm/engine/index.ts';
import { concentrationScene, cutSummaryOf, LEAST_LEMMA_K } from '../../../wasm/figures/index.ts';
import { formatCount, formatNumber, formatShare, plural } from '../../../wasm/numbers/index.ts';
import { integerOf, seedOf, terms, treeTerms } from '../../../wasm/panels/index.ts';
import type { Concentration as Weights } from '../../../wasm/types/index.ts';
import { concentrationExample } from '../../examples/shrinkage.ts';
import { Figure } from '../../figure/index.tsx';
import {
  Caption,
  Controls,
  Facts,
  Growing,
  NotApplicable,
  NumberField,
  Report,
  Term,
  useGrowing,
  Warnings,
} from '../../ui/index.ts';
import type { ViewProps } from '../../ui/view.ts';
import { SeedField } from '../shared/controls.tsx';
import { SamplesField, samplesOf } from './samples.tsx';

/** Half of the variables, or as many as the lemma needs if the formula has more. */
const usualCut = (n: number) => Math.max(Math.ceil(n / 2), n > LEAST_LEMMA_K ? LEAST_LEMMA_K : 1);

function Distribution(props: { result: Weights; final: boolean; compact: boolean }) {
  const { result, final, compact } = props;
  const { k, variables, weight, weights } = result;
  const scene = useCallback((width: number) => concentrationScene(result, width), [result]);
  const { mean, expected, threshold, heavy, chance } = cutSummaryOf(result);
  const summary =
    `With ${k} of the ${plural(variables, 'variable')} left, the weight is ${formatNumber(threshold)} or more on ` +
    `${formatCount(heavy)} of ${plural(weights.length, 'random branch', 'random branches')}${final ? '' : ' so far'}.`;
  return (
    <>
      {final && <Report summary={summary} />}
      <p>
        {summary}{' '}
        {k < LEAST_LEMMA_K
          ? `Lemma 11 bounds that share only when at least ${LEAST_LEMMA_K} are left.`
          : threshold > weight
            ? 'That is more than the whole formula weighs, so Lemma 11 says nothing new at this cut.'
            : `Lemma 11 keeps that share of all branches below ${formatNumber(100 * chance)}%.`}
      </p>
      <Figure name="weight-at-the-cut" scene={scene} />
      {!compact && (
        <>
          <Facts
            items={[
              [<Term of={terms.weight}>weight at the root</Term>, formatNumber(weight)],
              ['mean at the cut', formatNumber(mean)],
              ['bound on the mean', formatNumber(expected)],
              [
                'constant by then',
                formatShare(weights.filter((one) => !one).length, weights.length),
              ],
            ]}
          />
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

/** The distribution of weight at the cut, beside the bound of Lemma 11. */
export function Concentration(view: ViewProps) {
  const { text, state, setState, reading, compact } = view;
  const n = reading.variables;
  const k = integerOf(state.k, 1, n) ?? usualCut(n);
  const [samples, seed] = [samplesOf(state), seedOf(state)];
  const sampling = useGrowing<Weights>(
    n > 0 &&
      ((control, onPartial) =>
        run('concentration', text, { k, samples, seed, onPartial, ...control })),
    [text, k, samples, seed],
  );
  const constant = (
    <NotApplicable example={concentrationExample}>
      This formula simplifies to a constant, so it has no weight to lose.
    </NotApplicable>
  );
  if (n === 0) return constant;
  return (
    <>
      <Controls>
        <NumberField
          label="Variables left, k"
          value={k}
          min={1}
          max={n}
          onChange={(value) => setState({ k: String(value) })}
        />
        <SamplesField view={view} />
        <SeedField view={view} />
      </Controls>
      <Growing run={sampling} doing="Walking random branches">
        {(result, final) =>
          result.weight === 0 ? (
            constant
          ) : (
            <>
              <Warnings of={result.warnings} />
              <Distribution result={result} final={final} compact={compact} />
            </>
          )
        }
      </Growing>
    </>
  );
}
