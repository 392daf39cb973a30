// The shading of a subtree, and its label.
import { extentOf, overlap } from '../scene/extent.ts';
import type { Mark, Point, Text } from '../scene/scene.ts';
import { bounds, HALF_HEIGHT, NOTE_LINE, NOTE_SIZE, type Placed } from './tree-node.ts';

const PADDING = 4;

function levelsUnder(top: Placed): Placed[][] {
  const levels: Placed[][] = [];
  for (const node of top.descendants()) (levels[node.depth - top.depth] ??= []).push(node);
  return levels;
}

/** The polygon with every corner rounded. */
function smoothed(corners: Point[]): Point[] {
  const RADIUS = 16;
  return corners.flatMap((corner, at) => {
    const [from, to] = [corners.at(at - 1)!, corners[(at + 1) % corners.length]].map((other) => {
      const [dx, dy] = [other[0] - corner[0], other[1] - corner[1]];
      const part = Math.min(0.5, RADIUS / Math.hypot(dx, dy));
      return [dx * part, dy * part];
    });
    return [0, 0.2, 0.4, 0.6, 0.8, 1].map((t): Point => [
      corner[0] + (1 - t) ** 2 * from[0] + t ** 2 * to[0],
      corner[1] + (1 - t) ** 2 * from[1] + t ** 2 * to[1],
    ]);
  });
}

/** A rounded outline that follows the subtree's left and right contours, level by level. */
export function regionShade(top: Placed): Mark[] {
  const { region } = top.data;
  if (!region) return [];
  const levels = levelsUnder(top);
  const sides = (['left', 'right'] as const).map((side) =>
    levels.flatMap((level): Point[] => {
      const x = bounds(level)[side] + (side === 'left' ? -PADDING : PADDING);
      return [
        [x, level[0].y - HALF_HEIGHT - PADDING],
        [x, level[0].y + HALF_HEIGHT + PADDING],
      ];
    }),
  );
  const points = smoothed([...sides[0], ...sides[1].reverse()]);
  return [{ kind: 'path', points, closed: true, fill: region.color, opacity: 0.12 }];
}

/** The labels of the regions that end in the row at `depth`. Those that would meet are stacked. */
export function regionLabels(regions: readonly Placed[], depth: number): Text[] {
  const labels: Text[] = [];
  for (const top of regions.filter((one) => one.depth + one.height === depth).reverse()) {
    const { label, color } = top.data.region!;
    if (!label) continue;
    const { left, right, bottom } = bounds(levelsUnder(top).at(-1)!);
    const place = { x: (left + right) / 2, y: bottom + PADDING + NOTE_LINE / 2 };
    const text: Text = { kind: 'text', label, size: NOTE_SIZE, color, ...place };
    while (labels.some((other) => overlap(extentOf(other), extentOf(text)))) text.y += NOTE_LINE;
    labels.push(text);
  }
  return labels;
}
