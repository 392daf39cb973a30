import { hierarchy, stratify, tree } from 'd3-hierarchy';
import { toDot } from '../formats/dot.ts';
import type { DiagramNode } from '../scene/diagram.ts';
import { type Extent, extentOf, overlap, union } from '../scene/extent.ts';
import { widthOf } from '../scene/label.ts';
import type { Item, Mark, Point, Scene } from '../scene/scene.ts';
import {
  bounds,
  HALF_HEIGHT,
  nodeItem,
  NOTE_LINE,
  NOTE_SIZE,
  overEdges,
  type Placed,
  reach,
} from './tree-node.ts';
import { regionLabels, regionShade } from './tree-region.ts';

const GAP = 12;
const MARGIN = 14;
const MOST_STRETCH = 1.7;
/** How far down its edge a label is, at least. Siblings are set apart for labels at this height. */
const ALONG = 0.55;
const CLEARANCE = 2;
const LOW = HALF_HEIGHT + NOTE_LINE;

function edgeLine({ data, x, y }: Placed, parent: Placed): Mark {
  const { dash, strong, color = 'muted' } = data.edge ?? {};
  // Other nodes cover the end of their edge.
  const points: Point[] = [
    [parent.x, parent.y],
    [x, data.shape === 'bare' ? y - 11 : y],
  ];
  return { kind: 'path', points, stroke: color, dash, weight: strong ? 2.4 : 1.1 };
}

function edgeLabels(row: readonly Placed[], along: number): Mark[] {
  return row.flatMap(({ data, x, y, parent }) => {
    const { label, color = 'muted' } = data.edge ?? {};
    if (!label || !parent) return [];
    const between = (from: number, to: number) => from + along * (to - from);
    return overEdges(label, between(parent.x, x), between(parent.y, y), color);
  });
}

/** What a node needs to one side, with the label of its edge. */
const room = (node: Placed, side: 'left' | 'right') =>
  Math.max(reach(node)[side], widthOf(node.data.edge?.label ?? '', NOTE_SIZE) / 2 / ALONG);

/** Sets each node's x, and gives the nodes by rows. */
function placeAcross(nodes: readonly DiagramNode[], width: number): Placed[][] {
  // The prefix keeps an empty id, such as the root's path, from reading as none.
  const root = stratify<DiagramNode>()
    .id(({ id }) => `#${id}`)
    .parentId(({ parent }) => (parent === undefined ? undefined : `#${parent}`))([
    ...nodes,
  ]) as Placed;
  const order = new Map<Placed, number>();
  root.eachBefore((node) => order.set(node, order.size));

  // A leaf that hangs low keeps the place under it too, or a neighbour's edge would cross its notes.
  const places = hierarchy(
    { node: root, spare: false },
    ({ node, spare }) =>
      node.children?.map((child) => ({ node: child, spare })) ??
      (!spare && reach(node).down > LOW ? [{ node, spare: true }] : []),
  );
  tree<typeof places.data>()
    .nodeSize([1, 0])
    .separation((a, b) => {
      const [first, second] = [a.data.node, b.data.node].sort(
        (c, d) => order.get(c)! - order.get(d)!,
      );
      return (
        room(first, 'right') + room(second, 'left') + (a.parent === b.parent ? GAP : 1.5 * GAP)
      );
    })(places)
    .each(({ data, x }) => Object.assign(data.node, { x, y: 0 }));

  const placed = root.descendants();
  const tight = bounds(placed);
  const stretch = Math.min(MOST_STRETCH, (width - 2 * MARGIN) / (tight.right - tight.left));
  if (stretch > 1) for (const node of placed) node.x *= stretch;
  const left = placed.reduce((least, node) => Math.min(least, node.x - room(node, 'left')), 0);
  const rows: Placed[][] = [];
  for (const node of placed) {
    node.x += MARGIN - left;
    (rows[node.depth] ??= []).push(node);
  }
  return rows;
}

const extentsOf = (items: readonly Item[]) => items.flatMap(({ marks }) => marks.map(extentOf));

function meet(upper: readonly Extent[], lower: readonly Extent[]): boolean {
  const { top } = lower.length > 0 ? union(lower) : { top: Infinity };
  return upper.some((a) => a.bottom > top && lower.some((b) => overlap(a, b)));
}

/**
 * Sets a row `level` below the one above, whose ink is `above`. If anything would then cover
 * anything, the row goes lower, so that its edges' labels have a band to themselves.
 */
function placeBelow(row: readonly Placed[], above: readonly Extent[], level: number) {
  const from = row[0].parent!.y;
  const at = (drop: number, along: number) => {
    for (const node of row) node.y = from + drop;
    return { items: row.map(nodeItem), labels: edgeLabels(row, along) };
  };
  const usual = at(level, ALONG);
  const [own, labels] = [extentsOf(usual.items), usual.labels.map(extentOf)];
  const [down, up] = [union(above).bottom - from, from + level - union(own).top];
  if (down <= level && !meet(above, own) && !meet(above, labels) && !meet(labels, own))
    return usual;

  if (labels.length === 0) return at(down + CLEARANCE + up, ALONG);
  const half = NOTE_LINE / 2 + CLEARANCE;
  const drop = Math.max(level, down + 2 * half + up, (up + half) / (1 - ALONG));
  return at(drop, 1 - (up + half) / drop);
}

/**
 * Draws a tree from the top down, so that no label covers another. `nodes` has one root, and
 * `level` is the usual distance of rows. A narrow tree spreads out towards `width`.
 */
export function layoutTree(
  nodes: readonly DiagramNode[],
  title: string,
  level = 68,
  width = 0,
): Scene {
  const rows = placeAcross(nodes, width);
  const placed = rows.flat();
  const regions = placed.filter(({ data }) => data.region);
  const [root] = placed;
  // Several notes beside the root rise above it.
  root.y = MARGIN + Math.max(HALF_HEIGHT, -union(extentsOf([nodeItem(root)])).top - NOTE_LINE / 2);

  let above: Extent[] = [];
  let bottom = 0;
  const drawn = rows.map((row, depth) => {
    const { items, labels } =
      depth === 0 ? { items: [nodeItem(root)], labels: [] } : placeBelow(row, above, level);
    const under = regionLabels(regions, depth);
    above = [...extentsOf(items), ...under.map(extentOf)];
    bottom = Math.max(bottom, union(above).bottom);
    return { items, labels: [...labels, ...under] };
  });
  return {
    title,
    width: placed.reduce((most, node) => Math.max(most, node.x + room(node, 'right')), 0) + MARGIN,
    height: bottom + MARGIN,
    shapes: [
      ...regions.flatMap(regionShade),
      ...placed.slice(1).map((node) => edgeLine(node, node.parent!)),
      ...drawn.flatMap(({ labels }) => labels),
      ...drawn.flatMap(({ items }) => items),
    ],
    dot: (cluster) => toDot(nodes, title, cluster),
  };
}
