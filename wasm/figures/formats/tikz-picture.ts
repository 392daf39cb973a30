import {
  baselineOf,
  type Color,
  DASHES,
  type Mark,
  marksOf,
  PALETTE,
  rounded,
  type Scene,
  type Style,
  type Text,
  TEXT_SIZE,
} from '../scene/scene.ts';
import type { Extent } from '../scene/extent.ts';
import { toTex } from './tex.ts';

export const POINTS_PER_PIXEL = 0.75;
const ANCHORS = { start: 'base west', middle: 'base', end: 'base east' };

interface Clipped {
  window: Extent;
  marks: readonly Mark[];
}

const named = (color: Color) => `perebor-${color}`;

/** `unit` is in points per pixel. `clipped` marks are cut to their window. */
export function picture(scene: Scene, unit: number, clipped?: Clipped): string {
  const length = (pixels: number) => `${rounded(pixels * unit)}pt`;
  const at = (x: number, y: number) => `(${rounded(x * unit)},${rounded(y * unit)})`;
  const listed = (options: unknown[]) => options.filter(Boolean).join(', ');

  const styled = ({ fill, opacity, stroke, weight = 1, dash }: Style) => [
    fill && `fill=${named(fill)}`,
    opacity !== undefined && `fill opacity=${opacity}`,
    stroke && `draw=${named(stroke)}, line width=${length(weight)}`,
    dash && `dash pattern=on ${DASHES[dash].map(length).join(' off ')}`,
  ];

  function node(text: Text): string {
    const { x, y, size = TEXT_SIZE, color = 'ink', anchor = 'middle', upright } = text;
    const options = listed([
      `text=${named(color)}, anchor=${ANCHORS[anchor]}`,
      `scale=${((size * unit) / 10).toFixed(3)}`,
      upright && 'rotate=90',
    ]);
    const place = upright ? at(x + baselineOf(text) - y, y) : at(x, baselineOf(text));
    return `\\node[${options}] at ${place} {${toTex(text.label)}};`;
  }

  function command(mark: Mark): string {
    if (mark.kind === 'text') return node(mark);
    const path = (outline: string, extra?: unknown) =>
      `\\path[${listed([...styled(mark), extra])}] ${outline};`;
    if (mark.kind === 'path') {
      // A line a point, since TeX's input lines have a limit.
      const points = mark.points.map((point) => at(...point));
      return path(
        [...points, ...(mark.closed ? ['cycle'] : [])].join(
          points.length > 4 ? '\n    -- ' : ' -- ',
        ),
      );
    }
    const { x, y, radius = 0 } = mark;
    if (mark.kind === 'circle') return path(`${at(x, y)} circle[radius=${length(radius)}]`);
    const corner = Math.min(radius, mark.width / 2, mark.height / 2);
    const outline = `${at(x, y)} rectangle ${at(x + mark.width, y + mark.height)}`;
    return path(outline, corner > 0 && `rounded corners=${length(corner)}`);
  }

  const commands = marksOf(scene).map(command);
  if (clipped) {
    const { left, top, right, bottom } = clipped.window;
    const opening = `\\begin{scope}\\clip ${at(left, top)} rectangle ${at(right, bottom)};`;
    commands.push([opening, ...clipped.marks.map(command), '\\end{scope}'].join('\n  '));
  }
  const colors = Object.entries(PALETTE)
    .filter(([color]) => commands.some((line) => line.includes(named(color as Color))))
    .map(([color, hex]) => `\\definecolor{perebor-${color}}{HTML}{${hex.slice(1).toUpperCase()}}`);
  const lines = [
    ...colors,
    `\\useasboundingbox (0,0) rectangle ${at(scene.width, scene.height)};`,
    ...commands,
  ];
  return [
    '\\begin{tikzpicture}[x=1pt, y=-1pt, line cap=round, line join=round, inner sep=0pt,',
    '    font=\\fontsize{10}{12}\\selectfont]',
    ...lines.map((line) => `  ${line}`),
    '\\end{tikzpicture}',
  ].join('\n');
}
