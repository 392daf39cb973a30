// A chart's lines, bands and bars, and their legend.
import { widthOf, type Label } from '../scene/label.ts';
import type { Color, Dash, Mark, Point } from '../scene/scene.ts';

export type Marker = 'circle' | 'square' | 'triangle' | 'diamond';

interface Styled {
  /** Its entry in the legend; it has none without. */
  label?: Label;
  color: Color;
  dash?: Dash;
}

export type Series = Styled &
  (
    | {
        kind: 'line';
        points: readonly Point[];
        marker?: Marker;
        /** A thin reference line, which is cut to the axes instead of stretching them. */
        guide?: boolean;
        /** Written at the line's visible end, in place of an entry in the legend. */
        tag?: Label;
      }
    | { kind: 'band'; points: readonly (readonly [x: number, low: number, high: number])[] }
    /** `width` is in units of x, and 0.8 by default. */
    | { kind: 'bars'; points: readonly Point[]; width?: number }
    /** A vertical line. */
    | { kind: 'rule'; x: number }
  );

export const SIZE = 13;
const LEGEND_LINE = 20;
const SWATCH = 24;
const MOST_MARKERS = 24;
const CORNERS = { square: 4, triangle: 3, diamond: 4 };

function marker(shape: Marker, [x, y]: Point, fill: Color): Mark {
  if (shape === 'circle') return { kind: 'circle', x, y, radius: 3, fill };
  const points = Array.from({ length: CORNERS[shape] }, (_, corner): Point => {
    const angle = (2 * Math.PI * (corner + (shape === 'square' ? 0.5 : 0))) / CORNERS[shape];
    return [x + 4.2 * Math.sin(angle), y - 4.2 * Math.cos(angle)];
  });
  return { kind: 'path', points, closed: true, fill };
}

/** The parts of a line that lie in the unit square. */
function clipped(points: readonly Point[]): Point[][] {
  const parts: Point[][] = [];
  let joined = false;
  points.slice(1).forEach((to, at) => {
    const from = points[at];
    let [enter, leave] = [0, 1];
    for (const axis of [0, 1]) {
      const ends = [-1e-6, 1 + 1e-6].map((edge) => (edge - from[axis]) / (to[axis] - from[axis]));
      [enter, leave] = [Math.max(enter, Math.min(...ends)), Math.min(leave, Math.max(...ends))];
    }
    const along = (t: number): Point => [
      from[0] + t * (to[0] - from[0]),
      from[1] + t * (to[1] - from[1]),
    ];
    if (enter <= leave && !joined) parts.push([along(enter)]);
    if (enter <= leave) parts[parts.length - 1].push(along(leave));
    joined = enter <= leave && leave === 1;
  });
  return parts;
}

export function extentPoints(series: Series): Point[] {
  if (series.kind === 'rule') return [[series.x, NaN]];
  if (series.kind === 'line') return series.guide ? [] : [...series.points];
  if (series.kind === 'band')
    return series.points.flatMap(([x, low, high]): Point[] => [
      [x, low],
      [x, high],
    ]);
  const half = (series.width ?? 0.8) / 2;
  return series.points.flatMap(([x, y]): Point[] => [
    [x - half, y],
    [x + half, y],
  ]);
}

const stroked = (series: Series, points: Point[]): Mark => ({
  kind: 'path',
  points,
  stroke: series.color,
  dash: series.dash,
  weight: series.kind === 'line' && !series.guide ? 2 : 1.2,
});

const filled = ({ kind, color }: Series, points: Point[]): Mark => ({
  kind: 'path',
  points,
  closed: true,
  fill: color,
  opacity: kind === 'band' ? 0.09 : 0.75,
});

const corners = (left: number, right: number, low: number, high: number): Point[] => [
  [left, low],
  [left, high],
  [right, high],
  [right, low],
];

function tagged(label: Label | undefined, end: Point | undefined, right: number): Mark[] {
  if (!label || !end) return [];
  const [x, y] = end;
  return [
    {
      kind: 'text',
      x: x + 4,
      y: x < right - 1 ? y - 10 : y,
      label,
      size: SIZE,
      color: 'muted',
      anchor: 'start',
    },
  ];
}

/** Moves a tag that would cover the one before it down a line. Tags are a series's only text. */
export function spreadTags(marks: Mark[]): Mark[] {
  const tags = marks.filter((mark) => mark.kind === 'text').sort((a, b) => a.y - b.y);
  tags.slice(1).forEach((tag, at) => {
    const above = tags[at];
    if (Math.abs(tag.x - above.x) < widthOf(above.label, SIZE))
      tag.y = Math.max(tag.y, above.y + SIZE + 2);
  });
  return marks;
}

/** `share` takes data into the unit square, and `place` takes that onto the figure. */
export function seriesMarks(
  series: Series,
  share: (point: Point) => Point,
  place: (point: Point) => Point,
): Mark[] {
  const clamp = (part: number) => Math.min(1, Math.max(0, part || 0));
  const inside = (point: Point) => place([clamp(share(point)[0]), clamp(share(point)[1])]);
  switch (series.kind) {
    case 'rule': {
      const across = clamp(share([series.x, 1])[0]);
      return [stroked(series, [place([across, 0]), place([across, 1])])];
    }
    case 'band': {
      const [low, high] = [1, 2].map((end) =>
        series.points.map((point) => inside([point[0], point[end]])),
      );
      return low.length > 0 ? [filled(series, [...low, ...high.reverse()])] : [];
    }
    case 'bars': {
      const half = (series.width ?? 0.8) / 2;
      return series.points
        .filter(([, y]) => y !== 0)
        .map(([x, y]) => filled(series, corners(x - half, x + half, 0, y).map(inside)));
    }
    case 'line': {
      const points = series.points.map(share).filter((point) => point.every(Number.isFinite));
      const shape = series.marker ?? (points.length === 1 ? 'circle' : undefined);
      const every = Math.ceil(points.length / MOST_MARKERS);
      const marked = points.filter(
        (point, at) => at % every === 0 && point.every((part) => Math.abs(part - 0.5) < 0.501),
      );
      const parts = clipped(points).map((part) => part.map(place));
      return [
        ...parts.map((part) => stroked(series, part)),
        ...tagged(series.tag, parts.at(-1)?.at(-1), place([1, 0])[0]),
        ...(shape ? marked.map((point) => marker(shape, place(point), series.color)) : []),
      ];
    }
  }
}

/** Fills lines from the left, and says how tall they came out. */
export function legend(all: readonly Series[], left: number, right: number) {
  const marks: Mark[] = [];
  let [x, y] = [left, 12];
  for (const series of all) {
    if (!series.label) continue;
    const width = SWATCH + 6 + widthOf(series.label, SIZE);
    if (x > left && x + width > right) [x, y] = [left, y + LEGEND_LINE];
    const solid = series.kind === 'band' || series.kind === 'bars';
    marks.push(
      solid
        ? filled(series, corners(x, x + SWATCH, y - 5, y + 5))
        : stroked(series, [
            [x, y],
            [x + SWATCH, y],
          ]),
      { kind: 'text', x: x + SWATCH + 6, y, label: series.label, size: SIZE, anchor: 'start' },
    );
    if (series.kind === 'line' && series.marker)
      marks.push(marker(series.marker, [x + SWATCH / 2, y], series.color));
    x += width + 16;
  }
  return { marks, height: marks.length > 0 ? y + 10 : 0 };
}
