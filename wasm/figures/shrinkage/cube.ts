// The whole cube as a square. Each question halves its part, upright and level in turn, with 0 to
// the left or above. So a leaf's tile has its share of the area.
import { titleOf } from '../../options/index.ts';
import { extentOf, moved, within } from '../scene/extent.ts';
import { type Label, numeral, plainText, widthOf } from '../scene/label.ts';
import type { Box, Mark, Point, Scene, Style } from '../scene/scene.ts';
import { questionLabel } from './decision-tree.ts';
import { childrenAt, countAt, kindAt, type Outline, questionAt } from './outline.ts';
import type { RunMoment, TreeRun } from './tree-run.ts';

type Tile = Pick<Box, 'x' | 'y' | 'width' | 'height'>;

/** A part smaller than this many pixels is not divided: it is dust. */
const GRAIN = 2.4;
/** TeX has no memory for finer dust. */
const EXPORT_GRAIN = 6;
const EXPORT_SIDE = 384;
/** Room for the outer half of the frame, and of a ring at the edge. */
const MARGIN = 2;
const LEVELS_NAMED = 4;
const SHADES = 4;
const TRUE_OPACITY = 0.8;
const DOTS = { size: 8, most: 100, share: 0.01 };
const LABELLED = { tile: 20, count: 62, question: 76 };

/** The tile of a node, by the answers that lead to it from the top of the outline. */
export function tileAt(path: string, side: number): Tile {
  return [...path].reduce((tile, answer) => halfOf(tile, Number(answer)), {
    x: 0,
    y: 0,
    width: side,
    height: side,
  });
}

function halfOf({ x, y, width, height }: Tile, answer: number): Tile {
  return width >= height
    ? { x: x + (answer * width) / 2, y, width: width / 2, height }
    : { x, y: y + (answer * height) / 2, width, height: height / 2 };
}

/** Visits the nodes whose tiles are `least` wide or more, and says which are not divided. */
function visitTiles(
  outline: Outline,
  side: number,
  least: number,
  visit: (node: number, tile: Tile, undivided: boolean) => void,
) {
  for (const stack = [{ node: 0, tile: tileAt('', side) }]; stack.length > 0;) {
    const { node, tile } = stack.pop()!;
    const children = Math.max(tile.width, tile.height) < 2 * least ? [] : childrenAt(outline, node);
    visit(node, tile, children.length === 0);
    children.forEach((child, answer) => stack.push({ node: child, tile: halfOf(tile, answer) }));
  }
}

/** The answers that lead to the tile under a point. */
export function pathUnder(outline: Outline, side: number, x: number, y: number): string {
  let [node, path, tile] = [0, '', tileAt('', side)];
  for (let children; (children = childrenAt(outline, node)).length > 0;) {
    if (Math.max(tile.width, tile.height) < 2 * GRAIN) break;
    const high = halfOf(tile, 1);
    const answer = Number(tile.width >= tile.height ? x >= high.x : y >= high.y);
    [node, path, tile] = [children[answer], path + answer, halfOf(tile, answer)];
  }
  return path;
}

const LEAF_STYLES: Record<'true' | 'false' | 'cut', Style> = {
  true: { fill: 'true', opacity: TRUE_OPACITY, stroke: 'paper', weight: 0.7 },
  false: { fill: 'false', opacity: 0.17, stroke: 'paper', weight: 0.7 },
  cut: { fill: 'accent', opacity: 0.3, stroke: 'paper', weight: 0.7 },
};
const UNKNOWN_STYLE: Style = { fill: 'muted', opacity: 0.4, stroke: 'paper', weight: 0.7 };
/** Dust is greener the more models it has. */
const DUST_STYLES = Array.from({ length: SHADES + 1 }, (_, shade): Style => {
  const opacity = 0.3 + ((TRUE_OPACITY - 0.3) * shade) / SHADES;
  return { ...UNKNOWN_STYLE, fill: shade === 0 ? 'muted' : 'true', opacity };
});

function styleAt(outline: Outline, node: number): Style {
  const kind = kindAt(outline, node);
  if (kind === 'true' || kind === 'false') return LEAF_STYLES[kind];
  if (kind !== 'question' && kind !== 'unreached') return LEAF_STYLES.cut;
  return DUST_STYLES[Math.round(outline.shares[node] * SHADES)] ?? UNKNOWN_STYLE;
}

/** The tiles of each style. With a grain of 0, each leaf has its own. */
export function cubeTiles(outline: Outline, side: number, grain = GRAIN): Map<Style, Tile[]> {
  const tiles = new Map<Style, Tile[]>();
  visitTiles(outline, side, grain, (node, tile, undivided) => {
    if (!undivided) return;
    const style = styleAt(outline, node);
    if (!tiles.has(style)) tiles.set(style, []);
    tiles.get(style)!.push(tile);
  });
  return tiles;
}

export interface CubeState {
  /** Covers what is not settled at this moment of the run. */
  played?: { run: TreeRun; moment: RunMoment };
  /** The path of the tile to ring. */
  selected?: string;
}

function tileLabels(outline: Outline, node: number, tile: Tile): Mark[] {
  const kind = kindAt(outline, node);
  if (kind === 'question' || kind === 'unreached') return [];
  const names = { true: '1', false: '0', hit: 'table', miss: 'table', brute: 'brute' };
  const labels: Label[] = [{ text: names[kind], bold: kind === 'true' }];
  if (kind !== 'false' && tile.width >= LABELLED.count)
    labels.push(['#', numeral(countAt(outline, node))]);
  if (widthOf(labels[0], 14) + 6 > tile.width) return [];
  return labels.map((label, line) => ({
    kind: 'text',
    x: tile.x + tile.width / 2,
    y: tile.y + tile.height / 2 + (line - (labels.length - 1) / 2) * 17,
    label,
    size: line === 0 ? 14 : 12,
    color: kind === 'true' ? 'paper' : 'ink',
  }));
}

/** A dot for each speck that holds models, where those are so rare that the square looks all false. */
function dotsOf(outline: Outline, side: number, covers: readonly Box[]): Mark[] {
  if (!(outline.shares[0] < DOTS.share)) return [];
  const dots: Mark[] = [];
  const stack = [{ node: 0, tile: tileAt('', side) }];
  while (stack.length > 0 && dots.length <= DOTS.most) {
    const { node, tile } = stack.pop()!;
    if (outline.shares[node] === 0) continue;
    if (tile.width > DOTS.size) {
      const children = childrenAt(outline, node);
      stack.push(...children.map((node, answer) => ({ node, tile: halfOf(tile, answer) })));
      continue;
    }
    if (uncovered([{ kind: 'box', ...tile }], covers).length === 0) continue;
    const start = (at: number, length: number) =>
      Math.max(0, Math.min(side - DOTS.size, at + (length - DOTS.size) / 2));
    const [x, y] = [start(tile.x, tile.width), start(tile.y, tile.height)];
    const shape = { x, y, width: DOTS.size, height: DOTS.size, radius: DOTS.size / 2 };
    dots.push({ kind: 'box', ...shape, fill: 'true', stroke: 'paper', weight: 0.7 });
  }
  return dots.length > DOTS.most ? [] : dots;
}

/** On the line that the question draws. */
function questionMarks(label: Label, tile: Tile): Mark[] {
  const width = Math.max(20, widthOf(label, 13) + 10);
  const [x, y] = [tile.x + tile.width / 2, tile.y + tile.height / 2];
  if (width > tile.width / 2) return [];
  const style: Style = { fill: 'paper', stroke: 'ink', weight: 0.8 };
  const high = halfOf(tile, 1);
  const upright = tile.width >= tile.height;
  const end: Point = upright ? [x, tile.y + tile.height] : [tile.x + tile.width, y];
  return [
    { kind: 'path', points: [[high.x, high.y], end], stroke: 'ink', weight: 0.8 },
    { kind: 'box', x: x - width / 2, y: y - 10, width, height: 20, radius: 10, ...style },
    { kind: 'text', x, y, label, size: 13 },
  ];
}

/** The paths of the parts that a run has not settled. */
function unsettled({ path, finished }: RunMoment, side: number): string[] {
  const visible = path.slice(0, 2 * Math.ceil(Math.log2(side)));
  const later = [...visible].flatMap((answer, at) =>
    answer === '0' ? [`${path.slice(0, at)}1`] : [],
  );
  return finished ? later : [...later, visible];
}

const coversOf = ({ played }: CubeState, side: number): Box[] =>
  (played ? unsettled(played.moment, side) : []).map((path) => ({
    kind: 'box',
    ...tileAt(path, side),
    fill: 'paper',
    stroke: 'rule',
  }));

/** What is still to come stays out of a file, where a search for text would find it. */
const uncovered = (marks: readonly Mark[], covers: readonly Box[]) =>
  marks.filter((mark) => !covers.some((cover) => within(extentOf(mark), extentOf(cover))));

/** All that is drawn over the tiles. It is small, so that a step of the run redraws little. */
export function cubeOverlay(outline: Outline, side: number, state: CubeState): Mark[] {
  const { played, selected } = state;
  const covers = coversOf(state, side);
  const labels: Mark[] = [];
  const questions: Mark[] = [];
  visitTiles(outline, side, LABELLED.tile, (node, tile, undivided) => {
    if (undivided) return labels.push(...tileLabels(outline, node, tile));
    const asked = !played || played.run.firsts[node] <= played.moment.step;
    if (asked && tile.width >= LABELLED.question && outline.depths[node] < LEVELS_NAMED)
      questions.push(
        ...questionMarks(questionLabel({ question: questionAt(outline, node) }), tile),
      );
  });
  const box = (path: string, style: Style): Box => ({
    kind: 'box',
    ...tileAt(path, side),
    ...style,
  });
  const ring = (path: string): Box => {
    const tile = box(path, { stroke: 'accent', weight: 2.5 });
    const [dx, dy] = [tile.width, tile.height].map((length) => Math.max(0, 3 - length / 2));
    const [width, height] = [tile.width + 2 * dx, tile.height + 2 * dy];
    return { ...tile, x: tile.x - dx, y: tile.y - dy, width, height };
  };
  return [
    ...uncovered(labels, covers),
    ...covers,
    box('', { stroke: 'muted' }),
    ...(selected === undefined ? [] : [ring(selected)]),
    // Lines first, so that no line crosses a name.
    ...questions.filter(({ kind }) => kind === 'path'),
    ...questions.filter(({ kind }) => kind !== 'path'),
    ...dotsOf(outline, side, covers),
  ];
}

export function cubeTitle({ algorithm, free }: Outline): string {
  const all = plainText(['2', { text: String(free), script: 'sup' }]);
  return `The ${all} assignments as a square, divided by a tree: ${titleOf(algorithm)}`;
}

export function cubeScene(outline: Outline, state: CubeState = {}, width = Infinity): Scene {
  const side = Math.min(EXPORT_SIDE, width - 2 * MARGIN);
  const tiles = [...cubeTiles(outline, side, EXPORT_GRAIN)].flatMap(([style, all]) =>
    all.map((tile): Box => ({ kind: 'box', ...tile, ...style })),
  );
  return {
    title: cubeTitle(outline),
    width: side + 2 * MARGIN,
    height: side + 2 * MARGIN,
    shapes: [...uncovered(tiles, coversOf(state, side)), ...cubeOverlay(outline, side, state)].map(
      (mark) => moved(mark, MARGIN, MARGIN),
    ),
  };
}
