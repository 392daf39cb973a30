// The resolution proofs of a step: a reason's clauses on the left, resolvents on the right.
import type { ProofLine } from '../../types/index.ts';
import { type Label, widthOf } from '../scene/label.ts';
import type { Mark, Point } from '../scene/scene.ts';
import { clauseOf, type Derivation, nameOf, reasonStyle } from './trace-moment.ts';

const SIZE = 15;
const SMALL = 12;
const BOX = 22;
const PADDING = 7;
const ROW = 29;
const HEADING = 20;
const GAP = 36;
const DETOUR = 12;

interface Box {
  x: number;
  y: number;
  width: number;
}

/** The variable that a resolvent's parents hold with opposite signs. */
function pivotOf(proof: readonly ProofLine[], [i, j]: readonly number[]): number {
  return Math.abs(proof[i].clause.find((one) => proof[j].clause.includes(-one))!);
}

function edge(from: Box, to: Box): Point[] {
  if (from.x !== to.x) {
    return [
      [from.x + from.width, from.y],
      [to.x, to.y],
    ];
  }
  const middle = from.x + from.width / 2;
  if (to.y - from.y <= ROW) {
    return [
      [middle, from.y + BOX / 2],
      [middle, to.y - BOX / 2],
    ];
  }
  // Around the resolvents that stand between them.
  return [
    [from.x, from.y + BOX / 4],
    [from.x - DETOUR, from.y + ROW / 2],
    [to.x - DETOUR, to.y - ROW / 2],
    [to.x, to.y - BOX / 4],
  ];
}

function derivation(
  { proof, side }: Derivation,
  names: readonly string[],
  left: number,
  top: number,
) {
  const shapes: Mark[] = [];
  const note = (x: number, y: number, label: Label, anchor?: 'start') =>
    shapes.push({ kind: 'text', x, y, label, size: SMALL, color: 'muted', anchor });
  const labels = proof.map(({ clause }) => clauseOf(names, clause));
  const widest = (lines: number[]) =>
    Math.max(0, ...lines.map((at) => widthOf(labels[at], SIZE))) + 2 * PADDING;

  // Clauses stand in the order of their first use, so that few edges cross.
  const resolvents = [...proof.keys()].filter((at) => 'from' in proof[at]);
  const used = proof.flatMap((line) => ('from' in line ? line.from : []));
  const sources = [...new Set([...used, 0])].filter((at) => 'source' in proof[at]);
  const numbers = proof.map((line) => ('source' in line ? String(line.source) : ''));
  const numberWidth = Math.max(...numbers.map((number) => widthOf(number, SMALL))) + PADDING;
  const boxes: Box[] = [];
  const column = (lines: number[], x: number, firstRow: number) => {
    const width = widest(lines);
    lines.forEach((at, row) => {
      boxes[at] = { x, y: top + HEADING + BOX / 2 + (firstRow + row) * ROW, width };
    });
    return x + width;
  };
  const second = column(sources, left + numberWidth, 0) + GAP;
  const pivots = column(resolvents, second, 1) + PADDING;

  const heading =
    side === undefined
      ? 'The derivation, by resolution'
      : ['The derivation of ', labels[proof.length - 1]];
  note(left, top + SMALL / 2 + 2, heading, 'start');
  let right = Math.max(second - GAP + 2, left + widthOf(heading, SMALL));
  proof.forEach((line, at) => {
    const { x, y, width } = boxes[at];
    if ('source' in line) note(left + (numberWidth - PADDING) / 2, y, numbers[at]);
    else {
      for (const parent of line.from) {
        shapes.push({ kind: 'path', points: edge(boxes[parent], boxes[at]), stroke: 'muted' });
      }
      const pivot = ['on ', nameOf(names, pivotOf(proof, line.from))];
      note(pivots, y, pivot, 'start');
      right = Math.max(right, pivots + widthOf(pivot, SMALL) + 2);
    }
    const last = at === proof.length - 1;
    const style = reasonStyle(side);
    const fill = 'source' in line || last ? style.fill : 'paper';
    const outline = { x, y: y - BOX / 2, width, height: BOX, radius: 3 };
    shapes.push(
      { kind: 'box', ...outline, ...style, fill, weight: last ? 2.2 : 1 },
      { kind: 'text', x: x + width / 2, y, label: labels[at], size: SIZE },
    );
  });
  return { shapes, right, bottom: Math.max(...boxes.map(({ y }) => y)) + BOX / 2 + 2 };
}

/** One under another. */
export function derivations(
  all: readonly Derivation[],
  names: readonly string[],
  left = 0,
  top = 0,
) {
  const drawn = { shapes: [] as Mark[], right: left, bottom: top };
  for (const one of all) {
    const { shapes, right, bottom } = derivation(one, names, left, top);
    drawn.shapes.push(...shapes);
    drawn.right = Math.max(drawn.right, right);
    drawn.bottom = bottom;
    top = bottom + PADDING;
  }
  return drawn;
}
