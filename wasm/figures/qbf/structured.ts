// A structured family beside one without structure (Santhanam, Definition 14 and Theorem 15).
import { layoutChart } from '../layout/chart.ts';
import { power, variable } from '../scene/label.ts';
import type { Point, Scene } from '../scene/scene.ts';

export const STRUCTURED = { step: 4, most: 32, seeds: 5, occurrences: 3 };

/** The nodes that the bottleneck method visits on each family with n variables. */
export interface StructuredRow {
  n: number;
  chain: number;
  /** The most over the seeds. */
  random: number;
}

export function structuredScene(rows: readonly StructuredRow[], width: number): Scene {
  const line = (key: 'chain' | 'random') =>
    ({ kind: 'line', points: rows.map((row): Point => [row.n, row[key]]) }) as const;
  const brute = [0, STRUCTURED.most].map((n): Point => [n, 2 ** n]);
  return layoutChart({
    title: 'Nodes that the bottleneck method visits, on a structured family and on random formulas',
    width,
    height: 220,
    x: { label: ['variables ', variable('n')], integer: true, min: 0, max: STRUCTURED.most },
    y: { label: 'nodes', log: 2, min: 1, max: 2 ** 20 },
    series: [
      {
        kind: 'line',
        color: 'muted',
        dash: 'dashed',
        guide: true,
        label: power(2, 'n'),
        points: brute,
      },
      { ...line('random'), color: 'series-3', marker: 'square', label: 'random' },
      { ...line('chain'), color: 'accent', marker: 'circle', label: 'chain of equalities' },
    ],
  });
}
