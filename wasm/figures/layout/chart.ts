import { widthOf } from '../scene/label.ts';
import { EXPORT_WIDTH, type Mark, type Point, type Scene } from '../scene/scene.ts';
import { scaleOf, type Axis, type Scale } from './axis.ts';
import { extentPoints, legend, type Series, seriesMarks, SIZE, spreadTags } from './series.ts';

export type { Marker, Series } from './series.ts';

export interface Chart {
  title: string;
  /** Of the whole figure; EXPORT_WIDTH by default. */
  width?: number;
  /** Of the plot, without its legend and axes. */
  height?: number;
  x: Axis;
  y: Axis;
  /** From back to front. */
  series: readonly Series[];
}

/** Every tick, or every second or third, so that their labels stay apart along `length`. */
function thinned({ ticks, share }: Scale, length: number): Scale['ticks'] {
  const apart = (a: (typeof ticks)[0], b: (typeof ticks)[0]) =>
    Math.abs(share(a.value) - share(b.value)) * length >=
    (widthOf(a.label, SIZE) + widthOf(b.label, SIZE) + SIZE) / 2;
  for (let every = 1; ; every++) {
    const kept = ticks.filter((_, at) => at % every === 0);
    if (kept.every((tick, at) => at === 0 || apart(kept[at - 1], tick))) return kept;
  }
}

export function layoutChart(chart: Chart): Scene {
  const {
    title,
    series,
    width = EXPORT_WIDTH,
    height = Math.min(280, Math.max(190, 0.45 * width)),
  } = chart;
  const data = series.flatMap(extentPoints);
  const [xs, ys] = [0, 1].map((axis) => data.map((point) => point[axis]));
  // Bars reach past their whole numbers, where moving out to a tick would only add emptiness.
  const tight = series.some(({ kind }) => kind === 'bars') && xs.length > 0;
  const ends = tight
    ? {
        min: xs.reduce((a, b) => Math.min(a, b)) - 0.2,
        max: xs.reduce((a, b) => Math.max(a, b)) + 0.2,
      }
    : {};
  const x = scaleOf({ ...ends, ...chart.x }, xs, width / 70);
  const y = scaleOf(chart.y, [...ys, 0], height / 36);

  const left = 34 + Math.max(0, ...y.ticks.map(({ label }) => widthOf(label, SIZE)));
  const right = width - (series.some((one) => 'tag' in one) ? 38 : 18);
  const key = legend(series, width < 480 ? 8 : left, width);
  const top = key.height + 12;
  const bottom = top + height;
  const place = ([across, up]: Point): Point => [
    left + across * (right - left),
    bottom - up * height,
  ];
  const share = (point: Point): Point => [x.share(point[0]), y.share(point[1])];
  const tick = { kind: 'text', size: SIZE, color: 'muted' } as const;

  const shapes: Mark[] = [
    ...y.ticks.flatMap(({ value, label }): Mark[] => {
      const [, at] = place([0, y.share(value)]);
      return [
        {
          kind: 'path',
          points: [
            [left, at],
            [right, at],
          ],
          stroke: 'rule',
          weight: 0.7,
        },
        { ...tick, x: left - 7, y: at, label, anchor: 'end' },
      ];
    }),
    ...thinned(x, right - left).flatMap(({ value, label }): Mark[] => {
      const [at] = place([x.share(value), 0]);
      return [
        {
          kind: 'path',
          points: [
            [at, bottom],
            [at, bottom + 4],
          ],
          stroke: 'muted',
        },
        { ...tick, x: at, y: bottom + 15, label },
      ];
    }),
    {
      kind: 'path',
      points: [
        [left, top],
        [left, bottom],
        [right, bottom],
      ],
      stroke: 'muted',
    },
    { kind: 'text', x: (left + right) / 2, y: bottom + 36, label: chart.x.label },
    { kind: 'text', x: 11, y: (top + bottom) / 2, label: chart.y.label, upright: true },
    ...spreadTags(series.flatMap((one) => seriesMarks(one, share, place))),
    ...key.marks,
  ];
  const taller = (by: number) =>
    layoutChart({ ...chart, height: Math.min(height + by, 1.2 * width) });
  return { title, width, height: bottom + 50, shapes, taller };
}
