// The figures of many tries and of the derandomization.
import { log2 } from '../../numbers/index.ts';
import type { ChanceResult, Derandomized, Guesses, Halving } from '../../types/index.ts';
import { layoutChart, type Series } from '../layout/chart.ts';
import { power, variable, widthOf, type Label } from '../scene/label.ts';
import type { Mark, Point, Scene } from '../scene/scene.ts';
import { nameOf } from './trace-moment.ts';

const HEIGHT = 190;
const HALF_BAR = 0.4;

export const meanGuesses = ({ histogram }: Guesses): number =>
  histogram.reduce((sum, orders, guesses) => sum + orders * guesses, 0) /
  histogram.reduce((sum, orders) => sum + orders);

/** (1 − λₖ)n. */
export const limitGuesses = ({ lambda, names }: Guesses): number => (1 - lambda) * names.length;

const outline = ([x, y]: Point): Point[] => [
  [x - HALF_BAR, 0],
  [x - HALF_BAR, y],
  [x + HALF_BAR, y],
  [x + HALF_BAR, 0],
];

export function guessesScene(guesses: Guesses, width: number): Scene {
  const points = guesses.histogram.flatMap((orders, x): Point[] => (orders ? [[x, orders]] : []));
  const limit: Label = [
    '(1 − λ',
    { text: String(guesses.width), script: 'sub' },
    ')',
    variable('n'),
  ];
  // Where all counts fit, the axis stays still and the bars move as τ changes.
  const n = guesses.names.length;
  const range = n <= 30 ? { min: -0.6, max: n + 0.6 } : {};
  return layoutChart({
    title: 'How many guesses random orders need on the way to the solution',
    width,
    height: HEIGHT,
    x: { label: 'guesses', integer: true, ...range },
    y: { label: 'orders', integer: true, min: 0 },
    series: [
      { kind: 'bars', color: 'guessed-wash', points, width: 2 * HALF_BAR },
      { kind: 'line', color: 'guessed', guide: true, points: points.flatMap(outline) },
      { kind: 'rule', color: 'ink', x: meanGuesses(guesses), label: 'mean' },
      { kind: 'rule', color: 'accent', dash: 'dashed', x: limitGuesses(guesses), label: limit },
    ],
  });
}

/** The base c of a bound cⁿ. It is rounded up, so that the bound stays true. */
export const baseOf = (exponent: number): number => Math.ceil(1000 * 2 ** exponent - 1e-6) / 1000;

export const percent = (share: number): string => `${Number((100 * share).toPrecision(3))}%`;

export function chanceScene(chances: readonly ChanceResult[], width: number): Scene {
  const { exact } = chances[0];
  const interval: Series = {
    kind: 'band',
    color: 'accent',
    label: '95% interval',
    points: chances.map(({ tau, interval }) => [tau, ...interval]),
  };
  const line: Series = {
    kind: 'line',
    color: 'accent',
    marker: 'circle',
    label: exact ? 'exact' : 'estimate',
    points: chances.map(({ tau, estimate }) => [tau, estimate]),
  };
  return layoutChart({
    title: 'The probability that one try succeeds, as τ grows',
    width,
    height: HEIGHT,
    x: { label: 'τ', ticks: chances.map(({ tau }) => tau), min: 0.7, max: chances.length + 0.3 },
    y: { label: 'success', min: 0, format: percent },
    series: exact ? [line] : [interval, line],
  });
}

/** Each variable stands on its placement. Read from the left and upwards, they are the order. */
export function placementScene({ search, names }: Derandomized, width: number): Scene {
  const [SIZE, LEVEL, MARGIN] = [15, 22, 4];
  const AXIS = 'hash value';
  const labels = search.order.map((number) => nameOf(names, number));
  const least = Math.max(20, ...labels.map((label) => widthOf(label, SIZE) + 6));
  const perRow = Math.max(1, Math.floor((width - 2 * MARGIN) / least));
  const columns = Math.ceil(search.prime / Math.ceil(search.prime / perRow));
  const pitch = Math.min((width - 2 * MARGIN) / columns, least + 36);

  const shapes: Mark[] = [];
  let top = MARGIN;
  for (let first = 0; first < search.prime; first += columns) {
    const count = Math.min(columns, search.prime - first);
    const stacks = Array.from({ length: count }, (_, column) =>
      labels.filter((_, at) => search.placements[at] === first + column),
    );
    const floor = top + LEVEL * Math.max(1, ...stacks.map(({ length }) => length)) + 4;
    stacks.forEach((stack, column) => {
      const x = MARGIN + (column + 0.5) * pitch;
      const points: Point[] = [
        [x - pitch / 2 + 3, floor],
        [x + pitch / 2 - 3, floor],
      ];
      shapes.push(
        { kind: 'path', points, stroke: stack.length > 0 ? 'accent' : 'rule', weight: 2 },
        { kind: 'text', x, y: floor + 13, label: String(first + column), size: 12, color: 'muted' },
      );
      stack.forEach((label, level) => {
        shapes.push({ kind: 'text', x, y: floor - (level + 0.7) * LEVEL, label, size: SIZE });
      });
    });
    top = floor + 28;
  }
  const title = 'Where the hash function places each variable';
  const across = Math.max(widthOf(AXIS, 13), columns * pitch) + 2 * MARGIN;
  shapes.push({ kind: 'text', x: across / 2, y: top + 4, label: AXIS, size: 13, color: 'muted' });
  return { title, width: across, height: top + 16, shapes };
}

export function halvingScene({ solutions, halvings }: Halving, width: number): Scene {
  const start = log2(solutions);
  const left = [start, ...halvings.map((halving) => log2(halving.left))];
  const half: Point[] = [
    [0, start],
    [start, 0],
  ];
  const format = (exponent: number) => (exponent < 11 ? String(2 ** exponent) : power(2, exponent));
  return layoutChart({
    title: 'The solutions left as Construct-a fixes variables',
    width,
    height: HEIGHT,
    x: { label: 'variables fixed', integer: true, min: 0, max: Math.ceil(start) },
    y: { label: 'solutions left', integer: true, min: 0, format },
    series: [
      { kind: 'line', color: 'muted', dash: 'dashed', guide: true, label: 'halving', points: half },
      {
        kind: 'line',
        color: 'accent',
        marker: 'circle',
        label: 'Construct-a',
        points: left.map((exponent, fixed) => [fixed, exponent]),
      },
    ],
  });
}

export function theoremScene({ curve, bound }: Halving, width: number): Scene {
  const bruteForce: Point[] = [
    [0, 2],
    [1, 2],
  ];
  const points = curve.map(([delta, exponent]): Point => [delta, 2 ** exponent]);
  const series: Series[] = [
    { kind: 'line', color: 'muted', dash: 'dashed', label: 'brute force', points: bruteForce },
    { kind: 'line', color: 'accent', label: 'Theorem 1', points },
  ];
  if (bound) series.push({ kind: 'rule', color: 'ink', label: 'this formula', x: bound[0] });
  return layoutChart({
    title: 'The base of the running time in Theorem 1, against δ',
    width,
    height: HEIGHT,
    x: { label: ['δ, for ', power(2, 'δn'), ' solutions'], min: 0, max: 1 },
    y: { label: [variable('c'), ', for time ', power(variable('c'), 'n')], min: 1 },
    series,
  });
}
