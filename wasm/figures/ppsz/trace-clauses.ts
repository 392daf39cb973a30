// The clauses as a step finds them: false literals struck out, satisfied clauses ticked off.
import type { NumberedClause } from '../../types/index.ts';
import { numeral, plainText, spansOf, widthOf, type Label } from '../scene/label.ts';
import type { Color, Item, Mark, Shape } from '../scene/scene.ts';
import { clauseOf, literalOf, type Moment, reasonStyle } from './trace-moment.ts';

const LARGE = { size: 18, small: 13, line: 32, or: 24 };
const DENSE = { size: 15, small: 12, line: 24, or: 18 };
const FEW_CLAUSES = 24;
const GUTTER = 14;
const ALIGNED_EMS = 2.9;
const LEAST_CUT = 300;
const MOST_SLOTS = 6;
const MOST_ROWS = 14;
const ROWS_OF_A_PART = 10;
const NOTE_HEIGHT = 18;
/** Past these, a clause is drawn only at a step of whose reason it is part. */
const CANDIDATES = 2000;

/** The reasons, then the open clauses with the current variable, then the shortest open ones. */
function chosen(moment: Moment, room: number): NumberedClause[] {
  const rank = (clause: NumberedClause) => {
    if (clause.literals.some((one) => moment.valueOf(one))) return Infinity;
    const open = clause.literals.filter((one) => moment.valueOf(one) === undefined);
    return open.some((one) => Math.abs(one) === moment.current) ? -1 / open.length : open.length;
  };
  const others = moment.run.clauses
    .slice(0, CANDIDATES)
    .filter(({ number }) => !moment.reasons.has(number))
    .map((clause) => ({ clause, rank: rank(clause) }))
    .sort((a, b) => (a.rank === b.rank ? 0 : a.rank - b.rank))
    .map(({ clause }) => clause);
  const reasons = [...moment.reasons.keys()].map((number) => moment.clause(number));
  return [...reasons, ...others].slice(0, room);
}

/** At most `slots` literals, those that matter most, with a 0 for any that are left out. */
function fitted(moment: Moment, literals: number[], slots: number): number[] {
  if (literals.length <= slots) return literals;
  const kept = new Set<number>();
  const keep = (test: (one: number) => boolean) => {
    for (const one of literals) if (kept.size < slots - 1 && test(one)) kept.add(one);
  };
  keep((one) => Math.abs(one) === moment.current);
  keep((one) => moment.valueOf(one) !== false);
  keep(() => true);
  return [...literals.filter((one) => kept.has(one)), 0];
}

/** The room that each clause gets. */
interface Cell {
  type: typeof LARGE;
  numberWidth: number;
  width: number;
  /** Of a literal, or of the ellipsis 0. */
  roomOf: (signed: number) => number;
  needs: (literals: number[]) => number;
}

function cellOf({ run, picking }: Moment, available: number): Cell {
  const dense = picking ? { ...DENSE, line: LARGE.line } : DENSE;
  const type = run.clauseCount <= FEW_CLAUSES && available >= 500 ? LARGE : dense;
  const widths = new Map([[0, type.size]]);
  function measure(signed: number): number {
    const number = Math.abs(signed);
    // At its widest, which also leaves room for a wider face than ours.
    if (!widths.has(number))
      widths.set(number, widthOf(emboldened(literalOf(run.names, -number)), type.size));
    return widths.get(number)!;
  }
  const starts = run.clauses
    .slice(0, CANDIDATES)
    .map(({ literals }) => literals.slice(0, MOST_SLOTS));
  // Short names line up in columns, and long ones take what they need.
  const short = starts
    .flat()
    .map(measure)
    .filter((width) => width <= ALIGNED_EMS * type.size);
  const aligned = short.reduce((a, b) => Math.max(a, b), type.size);
  const roomOf = (signed: number) => Math.max(aligned, measure(signed));
  const numberWidth = widthOf(String(run.clauseCount), type.small) + type.size;
  const needs = (literals: number[]) =>
    literals.reduce((sum, one) => sum + roomOf(one) + type.or, numberWidth - type.or + 6);
  // A few wide clauses are cut short rather than leave room for only one column.
  const sorted = [[0, 0], ...starts].map(needs).sort((a, b) => a - b);
  const usual = sorted[Math.ceil(0.8 * (sorted.length - 1))];
  const allowed = Math.max(usual, (available - GUTTER) / 2 - 2, LEAST_CUT);
  const width = Math.min(available - 2, allowed, sorted[sorted.length - 1]);
  return { type, numberWidth, width, roomOf, needs };
}

const emboldened = (label: Label) => spansOf(label).map((span) => ({ ...span, bold: true }));

const strike = (x: number, y: number, reach: number): Mark => ({
  kind: 'path',
  points: [
    [x - reach, y + 6],
    [x + reach, y - 4],
  ],
  stroke: 'false',
  weight: 1.3,
});

function clauseMarks(moment: Moment, clause: NumberedClause, cell: Cell, left: number, y: number) {
  const { number, literals } = clause;
  const { type } = cell;
  const marks: Mark[] = [];
  const text = (x: number, label: Label, color: Color, size = type.size) =>
    marks.push({ kind: 'text', x, y, label, color, size });

  const isReason = moment.reasons.has(number);
  if (isReason || moment.picking) {
    const box = {
      x: left,
      y: y - type.line / 2 + 2,
      width: cell.width,
      height: type.line - 4,
      radius: 3,
    };
    const style = isReason
      ? { ...reasonStyle(moment.reasons.get(number)), weight: 1.3 }
      : ({ fill: 'paper', stroke: 'rule' } as const);
    marks.push({ kind: 'box', ...box, ...style });
  }
  const middle = left + cell.numberWidth / 2 - 1;
  text(middle, { text: String(number), bold: isReason }, 'muted', type.small);

  let x = left + cell.numberWidth;
  const satisfier = literals.find((one) => moment.valueOf(one));
  if (satisfier !== undefined) {
    const label = ['✓ ', literalOf(moment.run.names, satisfier)];
    const size = type.small + 2;
    return [
      ...marks,
      { kind: 'text', x, y, label, size, color: 'muted', anchor: 'start' } as const,
    ];
  }
  if (literals.length === 0) text(x + type.size / 2, '⊥', 'ink');
  let drawn = fitted(moment, literals, MOST_SLOTS);
  while (drawn.length > 2 && cell.needs(drawn) > cell.width) {
    drawn = fitted(moment, literals, drawn.length - 1);
  }
  drawn.forEach((one, slot) => {
    if (slot > 0) text(x - type.or / 2, '∨', 'muted', type.small);
    const label = one === 0 ? '…' : literalOf(moment.run.names, one);
    const room = cell.roomOf(one);
    const centre = x + room / 2;
    x += room + type.or;

    if (Math.abs(one) === moment.current) text(centre, emboldened(label), 'accent');
    else if (moment.valueOf(one) === undefined) text(centre, label, 'ink');
    else {
      text(centre, label, 'muted');
      marks.push(strike(centre, y, widthOf(label, type.size) / 2));
    }
  });
  return marks;
}

function clauseItem(
  { run }: Moment,
  clause: NumberedClause,
  x: number,
  y: number,
  marks: Mark[],
): Item {
  const { number, literals } = clause;
  const description = `Clause ${number}: ${plainText(clauseOf(run.names, literals)) || 'empty'}`;
  return { kind: 'item', id: `clause-${number}`, x, y, description, marks };
}

/** It ends above `limit`, unless the reasons alone need more. */
export function clauseList(moment: Moment, top: number, width: number, limit: number) {
  const { clauses, clauseCount } = moment.run;
  const cell = cellOf(moment, width);
  const columns = Math.max(1, Math.floor((width + GUTTER) / (cell.width + GUTTER)));
  const fitting = (bottom: number) => columns * Math.floor((bottom - top) / cell.type.line);
  const whole = clauseCount <= Math.min(Math.max(columns * MOST_ROWS, 32), fitting(limit));
  // Even one column must hold both reasons of a conflict.
  const wanted = Math.max(columns * ROWS_OF_A_PART, 16);
  const room = Math.min(wanted, Math.max(fitting(limit - NOTE_HEIGHT), moment.reasons.size, 1));
  const shown = whole ? clauses : chosen(moment, room);
  const rows = Math.ceil(shown.length / columns);
  const pitch = Math.min((width - 2 + GUTTER) / columns, cell.width + 3 * GUTTER);

  const shapes = shown.flatMap((clause, at): Shape[] => {
    const [left, y] = [
      1 + Math.floor(at / rows) * pitch,
      top + ((at % rows) + 0.5) * cell.type.line,
    ];
    const marks = clauseMarks(moment, clause, cell, left, y);
    return moment.picking ? [clauseItem(moment, clause, left + cell.width / 2, y, marks)] : marks;
  });
  const note: Label | undefined = whole
    ? undefined
    : [`Showing ${shown.length} of `, numeral(clauseCount), ' clauses, those of this step first.'];
  let bottom = top + rows * cell.type.line;
  if (note) {
    const y = bottom + NOTE_HEIGHT / 2 + 2;
    shapes.push({ kind: 'text', x: 0, y, label: note, size: 12, color: 'muted', anchor: 'start' });
    bottom += NOTE_HEIGHT;
  }
  return { shapes, bottom };
}
