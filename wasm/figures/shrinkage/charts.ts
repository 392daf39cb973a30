import { titleOf } from '../../options/index.ts';
import type { PartialProfile, ShrinkageResult } from '../../types/index.ts';
import { layoutChart, type Marker, type Series } from '../layout/chart.ts';
import { power, variable, type Label } from '../scene/label.ts';
import type { Color, Point, Scene } from '../scene/scene.ts';

export type Rule = ShrinkageResult['algorithm'];
export type Measure = 'size' | 'weight';

/** A rule looks the same in every chart. */
export const LOOKS: Record<Rule, { color: Color; marker: Marker }> = {
  santhanam: { color: 'series-1', marker: 'circle' },
  cks: { color: 'series-3', marker: 'square' },
  unate: { color: 'series-4', marker: 'triangle' },
  'finite-basis': { color: 'series-2', marker: 'diamond' },
  random: { color: 'series-5', marker: 'triangle' },
};

const SHARE_TICKS = [
  [1, 0.9, 0.8, 0.7, 0.6, 0.5, 0.4],
  [1, 0.7, 0.5, 0.3, 0.2, 0.1, 0.05],
  [1, 0.3, 0.1, 0.03, 0.01, 0.003, 0.001],
];

/** The axis of shares, down to `reached`. A wide CNF is constant after a few percent of its variables. */
function shareAxis(reached: number): { min: number; ticks: number[] } {
  const step = [0.001, 0.002, 0.005, 0.01, 0.02, 0.05].find((one) => 1 - 5 * one <= reached);
  if (!step || reached === 1) {
    const min = Math.min(0.7, reached);
    return { min, ticks: SHARE_TICKS[min > 0.4 ? 0 : min > 0.04 ? 1 : 2] };
  }
  const ticks = [0, 1, 2, 3, 4, 5].map((at) => Number((1 - at * step).toFixed(3)));
  return { min: ticks[5], ticks };
}

export const exponentText = (value: number) => String(Number(value.toFixed(2)));

/** The ticks 1, 2, 5, 10, … up to the first that holds `most`, or only the powers of ten. */
function sizeTicks(least: number, most: number): number[] {
  const factors = most / least > 2000 ? [1] : [1, 2, 5];
  const ticks: number[] = [];
  for (let unit = least; (ticks.at(-1) ?? 0) < most; unit *= 10)
    ticks.push(...factors.map((factor) => factor * unit));
  return ticks.slice(0, ticks.findIndex((tick) => tick >= most) + 1);
}

/** Each rule's mean and spread, beside L · p^Γ for the exponents known for the first one's basis. */
export function shrinkageScene(
  runs: readonly ShrinkageResult[],
  measure: Measure,
  width?: number,
): Scene {
  const [first] = runs;
  const start = first.depths[0][measure].mean;
  // Below a leaf or so, a mean only says how many branches have ended.
  const floor = start < 20 ? 0.1 : 1;
  const shown = runs.map(({ depths }) =>
    depths.filter(
      ({ share }, at) => share > 0 && (at === 0 || depths[at - 1][measure].mean >= floor),
    ),
  );
  const shares = shareAxis(Math.min(...shown.map((depths) => depths.at(-1)?.share ?? 1)));
  const most = Math.max(1, ...runs.map(({ depths }) => depths[0][measure].max));
  const ticks = sizeTicks(floor, most);

  const guides = first.exponents.map(({ value }, at): Series => ({
    kind: 'line',
    guide: true,
    color: 'muted',
    dash: at % 2 ? 'dashed' : 'dotted',
    tag: power(variable('p'), exponentText(value)),
    points: [
      [1, start],
      [shares.min, start * shares.min ** value],
    ],
  }));
  const bands = runs.map(({ algorithm }, at): Series => ({
    kind: 'band',
    color: LOOKS[algorithm].color,
    points: shown[at].map((depth) => [depth.share, depth[measure].low, depth[measure].high]),
  }));
  const lines = runs.map(({ algorithm }, at): Series => ({
    kind: 'line',
    ...LOOKS[algorithm],
    label: titleOf(algorithm),
    points: shown[at].map((depth) => [depth.share, depth[measure].mean]),
  }));
  return layoutChart({
    title: `The formula’s ${measure} along random branches, against the share of variables left`,
    width,
    height: 300,
    x: {
      label: ['share of variables left, ', variable('p')],
      log: 10,
      reversed: true,
      max: 1,
      ...shares,
    },
    y: { label: measure, log: 10, min: floor, max: most * 1.15, ticks },
    series: [...bands, ...guides, ...lines],
  });
}

/** The Γ with mean = start · p^Γ, when half the variables are set or at the last depth before. */
export function measuredExponent(
  { depths }: ShrinkageResult,
  measure: Measure,
): number | undefined {
  const reached = depths.findLast((depth) => depth.share >= 0.5 && depth[measure].mean > 0);
  if (!reached || reached.share === 1) return undefined;
  return Math.log(reached[measure].mean / depths[0][measure].mean) / Math.log(reached.share);
}

export interface Curve {
  algorithm: Rule;
  /** Variables and leaves. */
  points: Point[];
}

export function growthScene(family: string, curves: readonly Curve[], width?: number): Scene {
  const ns = curves.flatMap(({ points }) => points.map(([n]) => n));
  const ends = [Math.min(...ns), Math.max(...ns)];
  return layoutChart({
    title: `Tree size against the number of variables: ${family}`,
    width,
    height: 300,
    x: { label: ['variables, ', variable('n')], integer: true },
    y: { label: 'leaves of the tree', integer: true, format: (exponent) => power(2, exponent) },
    series: [
      {
        kind: 'line',
        label: ['brute force, ', power(2, 'n')],
        color: 'ink',
        dash: 'dashed',
        points: ends.map((n) => [n, n]),
      },
      ...curves.map(({ algorithm, points }): Series => ({
        kind: 'line',
        ...LOOKS[algorithm],
        label: titleOf(algorithm),
        points: points.map(([n, leaves]) => [n, Math.log2(leaves)]),
      })),
    ],
  });
}

/** The leaves that matter on parity are those at depth n, and on inner product the shallow ones. */
export function leafDepthScene(
  { leavesByDepth, variables }: PartialProfile,
  width?: number,
  onParity = true,
): Scene {
  const points = leavesByDepth.map((leaves, depth): Point => [depth, leaves]);
  const n: Label = variable('n');
  const deep = onParity ? variables : Math.floor(variables / 2);
  return layoutChart({
    title: 'The tree’s leaves by depth',
    width,
    height: 220,
    x: { label: 'depth', integer: true, min: -0.6, max: variables + 0.6 },
    y: { label: 'leaves', integer: true },
    series: [
      {
        kind: 'bars',
        color: 'series-1',
        label: ['above depth ', onParity ? n : String(deep)],
        points: points.slice(0, deep),
      },
      {
        kind: 'bars',
        color: 'series-3',
        label: onParity ? ['at depth ', n, ` = ${deep}`] : `at depth ${deep} or more`,
        points: points.slice(deep),
      },
      { kind: 'rule', color: 'series-3', dash: 'dotted', x: deep },
    ],
  });
}
