import { stratify, tree, type HierarchyPointNode } from 'd3-hierarchy';
import type { DiagramNode } from '../scene/diagram.ts';
import { toDot } from '../formats/dot.ts';
import { plainText, widthOf, type Label } from '../scene/label.ts';
import type { Color, Item, Mark, Point, Scene, Style } from '../scene/scene.ts';

const LABEL_SIZE = 16;
const NOTE_SIZE = 12;
const NOTE_LINE = 14;
const NOTE_GAP = 8;
const HALF_HEIGHT = 15;
const FOLD_HEIGHT = 14;
const GAP = 12;
const MARGIN = 14;
const REGION_PADDING = 4;
const MOST_STRETCH = 1.7;

type Placed = HierarchyPointNode<DiagramNode>;

function halfWidth({ label, shape }: DiagramNode): number {
  const padding = shape === 'diamond' ? 14 : shape === 'hexagon' ? 11 : shape === 'bare' ? 2 : 6;
  return Math.max(shape === 'square' ? 13 : HALF_HEIGHT, widthOf(label, LABEL_SIZE) / 2 + padding);
}

/** Away from the edge that comes from the parent. */
const noteSide = (node: Placed) => (node.parent?.children?.[0] === node ? 'left' : 'right');

/** How far a node with its notes reaches to the left, to the right and down. */
function reach(node: Placed) {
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
function overEdges(label: Label, x: number, y: number, color: Color): Mark[] {
  const width = widthOf(label, NOTE_SIZE) + 5;
  return [
    { kind: 'box', x: x - width / 2, y: y - 7, width, height: 14, radius: 6, fill: 'paper' },
    { kind: 'text', x, y, label, size: NOTE_SIZE, color },
  ];
}

function nodeItem(node: Placed): Item {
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

function edgeLine({ data, x, y }: Placed, parent: Placed): Mark {
  const { dash, strong, color = 'muted' } = data.edge ?? {};
  // Other nodes cover the end of their edge.
  const points: Point[] = [
    [parent.x, parent.y],
    [x, data.shape === 'bare' ? y - 11 : y],
  ];
  return { kind: 'path', points, stroke: color, dash, weight: strong ? 2.4 : 1.1 };
}

function edgeLabel(node: Placed, parent: Placed): Mark[] {
  const { label, color = 'muted' } = node.data.edge ?? {};
  if (!label) return [];
  const [x, y] = [0.55 * node.x + 0.45 * parent.x, 0.55 * node.y + 0.45 * parent.y];
  return overEdges(label, x, y, color);
}

function bounds(nodes: Placed[]) {
  let [left, right, bottom] = [Infinity, -Infinity, 0];
  for (const node of nodes) {
    const extent = reach(node);
    left = Math.min(left, node.x - extent.left);
    right = Math.max(right, node.x + extent.right);
    bottom = Math.max(bottom, node.y + extent.down);
  }
  return { left, right, bottom };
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
function regionMarks(top: Placed): Mark[] {
  const { region } = top.data;
  if (!region) return [];
  const levels: Placed[][] = [];
  for (const node of top.descendants()) (levels[node.depth - top.depth] ??= []).push(node);
  const sides = (['left', 'right'] as const).map((side) =>
    levels.flatMap((level): Point[] => {
      const x = bounds(level)[side] + (side === 'left' ? -REGION_PADDING : REGION_PADDING);
      return [
        [x, level[0].y - HALF_HEIGHT - REGION_PADDING],
        [x, level[0].y + HALF_HEIGHT + REGION_PADDING],
      ];
    }),
  );
  const points = smoothed([...sides[0], ...sides[1].reverse()]);
  const marks: Mark[] = [{ kind: 'path', points, closed: true, fill: region.color, opacity: 0.12 }];
  if (region.label) {
    const { left, right, bottom } = bounds(levels[levels.length - 1]);
    const place = { x: (left + right) / 2, y: bottom + REGION_PADDING + 7 };
    marks.push({
      kind: 'text',
      label: region.label,
      size: NOTE_SIZE,
      color: region.color,
      ...place,
    });
  }
  return marks;
}

/**
 * Draws a tree from the top down. `nodes` has one root, and `level` is the distance of rows. A
 * narrow tree spreads out towards `width`.
 */
export function layoutTree(
  nodes: readonly DiagramNode[],
  title: string,
  level = 68,
  width = 0,
): Scene {
  // The prefix keeps an empty id, such as the root's path, from reading as none.
  const hierarchy = stratify<DiagramNode>()
    .id(({ id }) => `#${id}`)
    .parentId(({ parent }) => (parent === undefined ? undefined : `#${parent}`))([...nodes]);
  const order = new Map<DiagramNode, number>();
  hierarchy.eachBefore(({ data }) => order.set(data, order.size));
  const room = (node: Placed, side: 'left' | 'right') =>
    Math.max(reach(node)[side], widthOf(node.data.edge?.label ?? '', NOTE_SIZE) * 0.9);
  const root = tree<DiagramNode>()
    .nodeSize([1, level])
    .separation((a, b) => {
      const [first, second] = order.get(a.data)! < order.get(b.data)! ? [a, b] : [b, a];
      return (
        room(first, 'right') + room(second, 'left') + (a.parent === b.parent ? GAP : 1.5 * GAP)
      );
    })(hierarchy);

  const placed = root.descendants();
  const tight = bounds(placed);
  const stretch = Math.min(MOST_STRETCH, (width - 2 * MARGIN) / (tight.right - tight.left));
  if (stretch > 1) for (const node of placed) node.x *= stretch;
  const { left, right, bottom } = bounds(placed);
  const top = MARGIN + HALF_HEIGHT;
  for (const node of placed) [node.x, node.y] = [node.x - left + MARGIN, node.y + top];
  const links = root.links();
  return {
    title,
    width: right - left + 2 * MARGIN,
    height: top + bottom + MARGIN + (nodes.some(({ region }) => region?.label) ? NOTE_LINE : 0),
    shapes: [
      ...placed.flatMap(regionMarks),
      ...links.map(({ source, target }) => edgeLine(target, source)),
      ...links.flatMap(({ source, target }) => edgeLabel(target, source)),
      ...placed.map(nodeItem),
    ],
    dot: () => toDot(nodes, title),
  };
}
