// The distribution of weight at the cut, beside the bound of Lemma 11.
import { run } from '../../engine/index.ts';
import { concentrationScene, cutSummaryOf, LEAST_LEMMA_K } from '../../figures/index.ts';
import { formatCount, formatNumber, formatShare, plural } from '../../numbers/index.ts';
import type { Concentration } from '../../types/index.ts';
import { ifQuantified, integerOf, type Panel, seedOf, term, terms } from '../common/index.ts';
import { samplesOf } from './branches.ts';

const LEMMA = 'Lemma 11 of Chen, Kabanets and Saurabh';
const CONSTANT = 'This formula simplifies to a constant, so it has no weight to lose.';

/** Half of the variables, or as many as the lemma needs if the formula has more. */
const usualCut = (n: number) => Math.max(Math.ceil(n / 2), n > LEAST_LEMMA_K ? LEAST_LEMMA_K : 1);

/** It is partial until every sample has come. */
export type Weights = Concentration & { final?: boolean };

export function heavyWords(result: Weights): string {
  const { k, variables, weights, final } = result;
  const { threshold, heavy } = cutSummaryOf(result);
  return (
    `With ${k} of the ${plural(variables, 'variable')} left, the weight is ${formatNumber(threshold)} or more on ` +
    `${formatCount(heavy)} of ${plural(weights.length, 'random branch', 'random branches')}${final ? '' : ' so far'}.`
  );
}

export const concentration: Panel<{ k: number; samples: number; seed: number }, Weights> = {
  unfit: (subject) =>
    ifQuantified(subject) ?? (subject.reading.variables === 0 ? CONSTANT : undefined),
  settings: ({ state, reading: { variables: n } }) => ({
    k: integerOf(state.k, 1, n) ?? usualCut(n),
    samples: samplesOf(state),
    seed: seedOf(state),
  }),
  load: async (text, settings, control, onPartial) => ({
    ...(await run('concentration', text, { ...settings, onPartial, ...control })),
    final: true,
  }),
  sight(result) {
    const { k, weight, weights, warnings } = result;
    if (weight === 0) return { sentence: CONSTANT, pictures: [], warnings };
    const { mean, expected, threshold, chance } = cutSummaryOf(result);
    const lemma =
      k < LEAST_LEMMA_K
        ? `${LEMMA} bounds that share only when at least ${LEAST_LEMMA_K} are left.`
        : threshold > weight
          ? `That is more than the whole formula weighs, so ${LEMMA} says nothing new at this cut.`
          : `${LEMMA} keeps that share of all branches below ${formatNumber(100 * chance)}%.`;
    return {
      sentence: `${heavyWords(result)} ${lemma}`,
      pictures: [
        { name: 'weight-at-the-cut', scene: (width) => concentrationScene(result, width) },
      ],
      facts: [
        [term(terms.weight, 'weight at the root'), formatNumber(weight)],
        ['mean at the cut', formatNumber(mean)],
        ['bound on the mean', formatNumber(expected)],
        ['constant by then', formatShare(weights.filter((one) => !one).length, weights.length)],
      ],
      warnings,
    };
  },
};
