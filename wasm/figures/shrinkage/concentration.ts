// Lemma 11 of Chen, Kabanets and Saurabh: the weight that is left at the cut.
import type { Concentration } from '../../types/index.ts';
import { layoutChart, type Series } from '../layout/chart.ts';
import type { Point, Scene } from '../scene/scene.ts';

const GAMMA = (5 - Math.sqrt(3)) / 2;
const MOST_BINS = 40;
/** The lemma speaks of no smaller k. */
export const LEAST_LEMMA_K = 10;

export interface CutSummary {
  mean: number;
  /** w · (k/n)^γ, which Lemma 8 puts above the expected weight. */
  expected: number;
  /** Twice that. A formula of this weight or more is heavy. */
  threshold: number;
  /** How many of the samples are. */
  heavy: number;
  /** 2^(−k/10), above the chance of a heavy formula. */
  chance: number;
}

export function cutSummaryOf({ variables, k, weight, weights }: Concentration): CutSummary {
  const expected = weight * (k / variables) ** GAMMA;
  return {
    mean: weights.reduce((a, b) => a + b, 0) / weights.length,
    expected,
    threshold: 2 * expected,
    heavy: weights.filter((one) => one >= 2 * expected).length,
    chance: 2 ** (-k / 10),
  };
}

export function concentrationScene(result: Concentration, width?: number): Scene {
  const { weights } = result;
  const { expected, threshold } = cutSummaryOf(result);
  const most = weights.reduce((a, b) => Math.max(a, b), threshold);
  // Bins meet at the threshold, so that none holds both kinds of formula.
  const bin = threshold / Math.ceil(threshold / Math.max(1, most / MOST_BINS));
  const counts = new Map<number, number>();
  for (const weight of weights) {
    const at = Math.floor(weight / bin);
    counts.set(at, (counts.get(at) ?? 0) + 1);
  }
  const points = [...counts].map(([at, count]): Point => [
    (at + 0.5) * bin,
    (100 * count) / weights.length,
  ]);
  const bars = { kind: 'bars', width: 0.9 * bin } as const;
  const series: Series[] = [
    { ...bars, color: 'series-1', points: points.filter(([x]) => x < threshold) },
    { ...bars, color: 'series-3', points: points.filter(([x]) => x >= threshold) },
    { kind: 'rule', color: 'muted', dash: 'dotted', label: 'bound on the mean', x: expected },
    { kind: 'rule', color: 'series-3', dash: 'dashed', label: 'heavy from here', x: threshold },
  ];
  return layoutChart({
    title: `The formula’s weight with ${result.k} variables left, over random branches`,
    width,
    height: 220,
    x: { label: 'weight at the cut', min: 0, max: 1.05 * most + bin },
    y: { label: '% of branches' },
    series,
  });
}
