// The room that marks take.
import { widthOf } from './label.ts';
import { type Mark, TEXT_SIZE } from './scene.ts';

export interface Extent {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

const around = (x: number, y: number, across: number, down: number): Extent => ({
  left: x - across,
  right: x + across,
  top: y - down,
  bottom: y + down,
});

export const union = (extents: readonly Extent[]): Extent =>
  extents.reduce((a, b) => ({
    left: Math.min(a.left, b.left),
    right: Math.max(a.right, b.right),
    top: Math.min(a.top, b.top),
    bottom: Math.max(a.bottom, b.bottom),
  }));

export const overlap = (a: Extent, b: Extent): boolean =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

export const within = (a: Extent, b: Extent): boolean =>
  a.left >= b.left && a.right <= b.right && a.top >= b.top && a.bottom <= b.bottom;

export function extentOf(mark: Mark): Extent {
  if (mark.kind === 'path') return union(mark.points.map(([x, y]) => around(x, y, 0, 0)));
  const { x, y } = mark;
  if (mark.kind === 'circle') return around(x, y, mark.radius, mark.radius);
  if (mark.kind === 'box')
    return { left: x, right: x + mark.width, top: y, bottom: y + mark.height };
  const { size = TEXT_SIZE, anchor = 'middle' } = mark;
  const half = widthOf(mark.label, size) / 2;
  const shift = { start: half, middle: 0, end: -half }[anchor];
  return mark.upright ? around(x, y - shift, size / 2, half) : around(x + shift, y, half, size / 2);
}

export const moved = (mark: Mark, dx: number, dy: number): Mark =>
  mark.kind === 'path'
    ? { ...mark, points: mark.points.map(([x, y]) => [x + dx, y + dy]) }
    : { ...mark, x: mark.x + dx, y: mark.y + dy };
