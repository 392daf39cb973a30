// A board of squares, with its rows and columns numbered.
import { type Label, widthOf } from '../scene/label.ts';
import type { Mark, Scene } from '../scene/scene.ts';

export interface Square {
  piece?: boolean;
  /** Written if the square has room for it. */
  label?: Label;
  /** From 0 to 1. A board with no tints is chequered. */
  tint?: number;
  /** Whether its value was chosen, and not found. */
  ringed?: boolean;
}

export interface BoardOf {
  name: Label;
  rows: readonly number[];
  columns: readonly number[];
  /** By row and column. A board may have gaps. */
  squares: readonly (readonly (Square | undefined)[])[];
}

const SQUARE = { least: 5, labelled: 18, most: 32 };
const [SIZE, TOP, MARGIN] = [12, 20, 3];
const STRONGEST_TINT = 0.55;

/** Its squares shrink until it is at most `room` wide and high. */
export function layoutBoard({ name, rows, columns, squares }: BoardOf, room: number): Scene {
  const widest = (labels: Label[]) => Math.max(...labels.map((label) => widthOf(label, SIZE)));
  const left = MARGIN + 6 + widest([name, ...rows.map(String)]);
  const fitting = Math.floor(Math.min((room - left - MARGIN) / columns.length, room / rows.length));
  const side = Math.max(SQUARE.least, Math.min(SQUARE.most, fitting));
  const chequered = squares.flat().every((square) => square?.tint === undefined);
  const [ground, marks]: Mark[][] = [[], []];
  const text = { kind: 'text', size: SIZE, color: 'muted' } as const;

  squares.forEach((row, down) =>
    row.forEach((square, across) => {
      if (!square) return;
      const box = {
        kind: 'box',
        x: left + across * side,
        y: TOP + down * side,
        width: side,
        height: side,
      } as const;
      const [x, y] = [box.x + side / 2, box.y + side / 2];
      const { piece, label, tint, ringed } = square;
      const dark = chequered && (down + across) % 2 === 1;
      ground.push({
        ...box,
        stroke: 'rule',
        weight: 0.6,
        ...(dark && { fill: 'rule', opacity: 0.55 }),
        ...(!!tint && { fill: 'accent', opacity: Math.round(100 * STRONGEST_TINT * tint) / 100 }),
      });
      if (piece) marks.push({ kind: 'circle', x, y, radius: 0.3 * side, fill: 'true' });
      if (label && side >= SQUARE.labelled) marks.push({ ...text, x, y, label, color: 'ink' });
      if (ringed) marks.push({ ...box, stroke: 'accent', weight: 2 });
    }),
  );

  /** Every number if there is room, and else every fifth or tenth. */
  const numbered = (indices: readonly number[], needed: number) => {
    const every = needed <= side ? 1 : 5 * Math.ceil(needed / (5 * side));
    return indices.flatMap((index, at) =>
      (at + 1) % every ? [] : { label: String(index), at: (at + 0.5) * side },
    );
  };
  const across = widest(columns.map(String));
  return {
    title: '',
    width: left + columns.length * side + MARGIN + Math.max(0, across - side) / 2,
    height: TOP + rows.length * side + MARGIN + Math.max(0, SIZE - side) / 2,
    shapes: [
      ...ground,
      ...marks,
      { ...text, x: left - 6, y: TOP / 2, label: name, anchor: 'end', color: 'ink' },
      ...numbered(columns, across + 3).map(({ label, at }) => ({
        ...text,
        x: left + at,
        y: TOP / 2,
        label,
      })),
      ...numbered(rows, SIZE + 1).map(({ label, at }): Mark => ({
        ...text,
        x: left - 6,
        y: TOP + at,
        label,
        anchor: 'end',
      })),
    ],
  };
}
