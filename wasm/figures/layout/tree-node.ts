// One node of a tree, with its notes.
import type { HierarchyPointNode } from 'd3-hierarchy';
import type { DiagramNode } from '../scene/diagram.ts';
import { plainText, widthOf, type Label } from '../scene/label.ts';
import type { Color, Item, Mark, Point, Style } from '../scene/scene.ts';

export const NOTE_SIZE = 12;
export const NOTE_LINE = 14;
export const HALF_HEIGHT = 15;
const LABEL_SIZE = 16;
const NOTE_GAP = 8;
const FOLD_HEIGHT = 14;

export type Placed = HierarchyPointNode<DiagramNode>;

function halfWidth({ label, shape }: DiagramNode): number {
  const padding = shape === 'diamond' ? 14 : shape === 'hexagon' ? 11 : shape === 'bare' ? 2 : 6;
  return Math.max(shape === 'square' ? 13 : HALF_HEIGHT, widthOf(label, LABEL_SIZE) / 2 + padding);
}

/** Away from the edge that comes from the parent. */
const noteSide = (node: Placed) => (node.parent?.children?.[0] === node ? 'left' : 'right');

/** How far a node with its notes reaches to the left, to the right and down. */
export function reach(node: Placed) {
  const { data, children } = node;
  const { notes = [] } = data;
  const half = halfWidth(data);
  const widest = Math.max(0, ...notes.map((note) => widthOf(note, NOTE_SIZE)));
  if (children) {
    return {
      left: half,
      right: half,
      [noteSide(node)]: half + (widest && widest + NOTE_GAP),
      down: HALF_HEIGHT,
    };
  }
  const side = Math.max(half, widest / 2);
  const down = HALF_HEIGHT + (data.folded ? FOLD_HEIGHT : 0) + notes.length * NOTE_LINE;
  return { left: side, right: side, down };
}

function outline({ data, x, y }: Placed): Mark {
  const { shape = 'round', tone } = data;
  const [w, h] = [halfWidth(data), shape === 'square' || shape === 'bare' ? 13 : HALF_HEIGHT];
  const style: Style = {
    fill: tone ? `${tone}-wash` : shape === 'bare' ? undefined : 'paper',
    stroke: shape === 'bare' ? undefined : (tone ?? 'ink'),
    weight: data.strong ? 2.4 : 1.1,
    dash: data.dash,
  };
  if (shape !== 'diamond' && shape !== 'hexagon') {
    const radius = shape === 'square' ? 2 : h;
    return { kind: 'box', x: x - w, y: y - h, width: 2 * w, height: 2 * h, radius, ...style };
  }
  const [flat, tall] = shape === 'diamond' ? [Math.max(0, w - 24), h + 3] : [w - 8, h];
  const half: Point[] = [
    [-w, 0],
    [-flat, -tall],
    [flat, -tall],
  ];
  const points = [1, -1].flatMap((turn) =>
    half.map(([dx, dy]): Point => [x + turn * dx, y + turn * dy]),
  );
  return { kind: 'path', points, closed: true, ...style };
}

/** Small text on a patch of paper, which hides any edge behind it. */
export function overEdges(label: Label, x: number, y: number, color: Color): Mark[] {
  const width = widthOf(label, NOTE_SIZE) + 5;
  return [
    { kind: 'box', x: x - width / 2, y: y - 7, width, height: 14, radius: 6, fill: 'paper' },
    { kind: 'text', x, y, label, size: NOTE_SIZE, color },
  ];
}

export function nodeItem(node: Placed): Item {
  const { data, x, y, children } = node;
  const { id, parent, label, notes = [], folded } = data;
  const marks: Mark[] = [
    outline(node),
    { kind: 'text', x, y, label, size: LABEL_SIZE, color: data.tone },
  ];
  let below = y + HALF_HEIGHT;
  if (folded) {
    const points: Point[] = [
      [x, below + 1],
      [x + 11, below + 12],
      [x - 11, below + 12],
    ];
    marks.push({ kind: 'path', points, closed: true, fill: 'rule', stroke: 'muted', weight: 0.8 });
    below += FOLD_HEIGHT;
  }
  notes.forEach((note, line) => {
    if (children) {
      const onLeft = noteSide(node) === 'left';
      marks.push({
        kind: 'text',
        x: x + (onLeft ? -1 : 1) * (halfWidth(data) + NOTE_GAP),
        y: y + (line + 1 - notes.length) * NOTE_LINE - 2,
        label: note,
        size: NOTE_SIZE,
        color: 'muted',
        anchor: onLeft ? 'end' : 'start',
      });
    } else {
      marks.push(...overEdges(note, x, below + (line + 0.6) * NOTE_LINE, 'muted'));
    }
  });
  const description = data.description ?? plainText(label);
  const expanded = children ? true : folded ? false : undefined;
  return { kind: 'item', id, parent, x, y, description, marks, expanded };
}

export function bounds(nodes: Placed[]) {
  let [left, right, bottom] = [Infinity, -Infinity, 0];
  for (const node of nodes) {
    const extent = reach(node);
    left = Math.min(left, node.x - extent.left);
    right = Math.max(right, node.x + extent.right);
    bottom = Math.max(bottom, node.y + extent.down);
  }
  return { left, right, bottom };
}
