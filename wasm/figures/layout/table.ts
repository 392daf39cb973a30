// Tables as a book sets them: rules above, under the head and below, and none between columns.
import { type Label, widthOf, wrapped } from '../scene/label.ts';
import { type Color, type Mark, type Scene, type Text, TEXT_SIZE } from '../scene/scene.ts';
import { inRows, sheet } from './sheet.ts';

export interface Cell {
  label?: Label;
  color?: Color;
  fill?: Color;
  /** From 0 to 1, drawn in place of a label. */
  bar?: number;
}

export interface Column {
  head: Label;
  anchor?: Text['anchor'];
  /** Takes the width that the others leave, and breaks its lines. */
  wraps?: boolean;
}

type Row = readonly Cell[];

const [LINE, ROW, PADDING, MARGIN] = [18, 22, 8, 2];
const BAR = { width: 84, height: 9 };
const LEAST_WRAPPED = 120;
/** A table of no more rows is not set in several blocks. */
const FEW_ROWS = 8;

const needs = ({ label = '', bar }: Cell) =>
  2 * PADDING + (bar === undefined ? widthOf(label, TEXT_SIZE) : BAR.width);
const widest = (cells: Row) => Math.max(...cells.map(needs));
const sum = (numbers: readonly number[]) => numbers.reduce((a, b) => a + b, 0);

function cellMarks(
  cell: Cell,
  lines: Label[],
  x: number,
  y: number,
  room: number,
  anchor: Text['anchor'],
) {
  const { color, bar } = cell;
  if (bar !== undefined) {
    const box = { kind: 'box', x: x + PADDING, y: y - BAR.height / 2, ...BAR } as const;
    const filled: Mark = { ...box, width: bar * BAR.width, fill: color ?? 'accent' };
    return [{ ...box, fill: 'wash' } as const, ...(bar > 0 ? [filled] : [])];
  }
  const across = { start: PADDING, middle: room / 2, end: room - PADDING }[anchor ?? 'middle'];
  return lines.map((label, at): Mark => ({
    kind: 'text',
    x: x + across,
    y: y + at * LINE,
    label,
    color,
    anchor,
  }));
}

/** The first row is the head. */
function grid(
  rows: readonly Row[],
  widths: number[],
  columns: readonly Omit<Column, 'head'>[],
): Scene {
  const right = MARGIN + sum(widths);
  const [fills, marks]: Mark[][] = [[], []];
  let y = MARGIN;
  const rule = (stroke: Color) =>
    marks.push({
      kind: 'path',
      points: [
        [MARGIN, y],
        [right, y],
      ],
      stroke,
      weight: 0.8,
    });
  rule('ink');
  rows.forEach((row, number) => {
    const lines = row.map(({ label }, at) =>
      !label
        ? []
        : columns[at]?.wraps
          ? wrapped(label, TEXT_SIZE, widths[at] - 2 * PADDING + 1)
          : [label],
    );
    const height = ROW + LINE * (Math.max(1, ...lines.map(({ length }) => length)) - 1);
    let x = MARGIN;
    row.forEach((cell, at) => {
      if (cell.fill) fills.push({ kind: 'box', x, y, width: widths[at], height, fill: cell.fill });
      marks.push(...cellMarks(cell, lines[at], x, y + ROW / 2, widths[at], columns[at]?.anchor));
      x += widths[at];
    });
    y += height;
    if (number === 0) rule('muted');
  });
  rule('ink');
  return { title: '', width: right + MARGIN, height: y + MARGIN, shapes: [...fills, ...marks] };
}

/** A long and narrow table goes on in further blocks beside itself. */
export function layoutTable(
  title: string,
  columns: readonly Column[],
  rows: readonly Row[],
  width: number,
): Scene {
  const head = columns.map(({ head }) => ({ label: head }));
  const widths = columns.map((_, at) => widest([head, ...rows].map((row) => row[at])));
  const fluid = columns.findIndex(({ wraps }) => wraps);
  if (fluid >= 0) {
    const room = Math.max(LEAST_WRAPPED, width - 2 * MARGIN - sum(widths) + widths[fluid]);
    const lines = rows.flatMap((row) =>
      wrapped(row[fluid].label ?? '', TEXT_SIZE, room - 2 * PADDING),
    );
    widths[fluid] = widest([head[fluid], ...lines.map((label) => ({ label }))]);
  }
  const inBlocks = (count: number) => {
    const length = Math.ceil(rows.length / count);
    return Array.from({ length: Math.ceil(rows.length / length) }, (_, at) =>
      grid([head, ...rows.slice(at * length, (at + 1) * length)], widths, columns),
    );
  };
  let count = 1;
  while (
    fluid < 0 &&
    rows.length > count * FEW_ROWS &&
    inRows(inBlocks(2 * count), width).length === 1
  )
    count *= 2;
  return sheet(title, [inBlocks(count)]);
}

/** A table that runs to the right, with a heading for each row, and goes on below when it must. */
export function layoutStrip(
  title: string,
  headings: readonly Label[],
  columns: readonly Row[],
  width: number,
): Scene {
  const first = headings.map((label): Cell => ({ label, color: 'muted' }));
  const blocks: Row[][] = [];
  for (const column of columns) {
    const block = blocks.at(-1);
    if (block && sum([...block, column].map(widest)) <= width - 2 * MARGIN) block.push(column);
    else blocks.push([first, column]);
  }
  const scenes = blocks.map((block) =>
    grid(
      first.map((_, at) => block.map((column) => column[at])),
      block.map(widest),
      [{ anchor: 'start' }],
    ),
  );
  // All as wide as the widest, so that their headings line up.
  const most = Math.max(...scenes.map((scene) => scene.width));
  return sheet(
    title,
    scenes.map((scene) => [{ ...scene, width: most }]),
  );
}
