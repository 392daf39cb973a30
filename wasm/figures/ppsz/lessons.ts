// The figures of the exercises, and of the recurrence for λₖ.
import type { PpszTry, Recurrence } from '../../types/index.ts';
import { layoutChart, type Series } from '../layout/chart.ts';
import { type Label, variable } from '../scene/label.ts';
import type { Point, Scene } from '../scene/scene.ts';
import { lastStepOf, momentOf } from './trace-moment.ts';
import { stepScene } from './trace.ts';

const HEIGHT = 190;

/** A try as far as a student has taken it. If they choose the order, the rest of it is not drawn. */
export function taskScene(run: PpszTry, width: number, choosing: boolean): Scene {
  const moment = momentOf(run, lastStepOf(run));
  const chosen = { ...run, order: run.order.slice(0, run.steps.length) };
  const shown = choosing
    ? { ...moment, current: undefined, run: chosen }
    : { ...moment, picking: run.outcome === 'out-of-bits' };
  const title = 'The steps so far, and the clauses that they leave';
  return stepScene(shown, width, undefined, Infinity, title);
}

const indexed = (name: Label, index: number | string): Label => [
  name,
  { text: String(index), script: 'sub' },
];

/** R_d(y) with the area under it, over the curves of the depths before. */
export function recurrenceScene({ curves }: Recurrence, depth: number, width: number): Scene {
  const [current, ...earlier] = curves
    .slice(0, depth + 1)
    .reverse()
    .map((curve) => curve.map((value, at): Point => [at / (curve.length - 1), value]));
  const name = indexed(variable('R'), depth);
  return layoutChart({
    title: `The recurrence of Lemma 3.12 at depth ${depth}`,
    width,
    height: HEIGHT,
    x: { label: [variable('y'), ': the root’s place in the order'], min: 0, max: 1 },
    y: { label: 'chance of a cut', min: 0, max: 1 },
    series: [
      { kind: 'band', color: 'accent', points: current.map(([y, value]) => [y, 0, value]) },
      ...earlier.map((points): Series => ({ kind: 'line', color: 'muted', guide: true, points })),
      { kind: 'line', color: 'accent', label: [name, '(', variable('y'), ')'], points: current },
    ],
  });
}

export function convergenceScene({ areas, lambda, k }: Recurrence, depth: number, width: number) {
  const deepest = areas.length - 1;
  const points = areas.slice(0, depth + 1).map((area, at): Point => [at, area]);
  const limit = [0, deepest].map((at): Point => [at, lambda]);
  return layoutChart({
    title: 'The area under the curve approaches λ as the depth grows',
    width,
    height: HEIGHT,
    x: { label: ['depth ', variable('d')], integer: true, min: 0, max: deepest },
    y: { label: 'area', min: 0 },
    series: [
      { kind: 'line', color: 'ink', dash: 'dashed', label: indexed('λ', k), points: limit },
      {
        kind: 'line',
        color: 'accent',
        marker: 'circle',
        label: indexed(variable('R'), 'd'),
        points,
      },
    ],
  });
}
