import type { QbfResult } from '../../types/index.ts';
import { layoutChart } from '../layout/chart.ts';
import { power } from '../scene/label.ts';
import type { Point, Scene } from '../scene/scene.ts';

const MOST_POINTS = 400;
// Enough doublings above the peak to show 2^depth leaving it behind, and few enough to see it.
const HEADROOM = 8;

/** The most subproblems at any one depth, and the first depth that has them. */
export function widestLevel(subproblems: readonly number[]): { depth: number; count: number } {
  const count = subproblems.reduce((a, b) => Math.max(a, b), 0);
  return { depth: subproblems.indexOf(count), count };
}

/** Each point is the widest of a run of depths, so that no peak is lost. */
function thinned(subproblems: readonly number[]): Point[] {
  const run = Math.ceil(subproblems.length / MOST_POINTS);
  const points: Point[] = [];
  for (let first = 0; first < subproblems.length; first += run) {
    const { depth, count } = widestLevel(subproblems.slice(first, first + run));
    points.push([first + depth, count]);
  }
  return points;
}

/** Distinct subproblems by depth, beside the 2^depth nodes that brute force may have there. */
export function bottleneckScene({ variables, stats }: QbfResult, width?: number): Scene {
  const peak = Math.ceil(Math.log2(Math.max(1, widestLevel(stats.subproblems).count)));
  const top = Math.max(1, Math.min(variables, peak + HEADROOM));
  return layoutChart({
    title: 'Distinct subproblems at each depth, beside two to the power of the depth',
    width,
    x: { label: 'depth: variables set', integer: true, min: 0, max: Math.max(1, variables) },
    y: { label: 'subproblems', log: 2, min: 0.7, max: 2 ** top },
    series: [
      {
        kind: 'line',
        label: [power(2, 'depth'), ' nodes of the whole tree'],
        color: 'muted',
        dash: 'dashed',
        guide: true,
        points: [
          [0, 1],
          [top, 2 ** top],
        ],
      },
      {
        kind: 'line',
        label: 'distinct subproblems',
        color: 'accent',
        marker: stats.subproblems.length <= 24 ? 'circle' : undefined,
        points: thinned(stats.subproblems),
      },
    ],
  });
}
