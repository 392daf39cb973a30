// The clauses as a step finds them: false literals struck out, satisfied clauses faded.
import type { NumberedClause } from '../api/types/ppsz.ts';
import { numeral, spansOf, widthOf, type Label } from './label.ts';
import type { Color, Mark } from './scene.ts';
import { literalOf, type Moment } from './trace_moment.ts';

const LARGE = { size: 18, small: 13, line: 32, or: 22 };
const DENSE = { size: 15, small: 11, line: 26, or: 16 };
const FEW_CLAUSES = 24;
const GUTTER = 14;
const MOST_SLOTS = 6;
const MOST_ROWS = 14;
const ROWS_OF_A_PART = 10;
/** Past these, a clause is drawn only at a step of whose reason it is part. */
const CANDIDATES = 2000;

const isSatisfied = (moment: Moment, { literals }: NumberedClause) =>
  literals.some((one) => moment.valueOf(one));

/** The reasons, then the open clauses with the current variable, then the shortest open ones. */
function chosen(moment: Moment, room: number): NumberedClause[] {
  const rank = (clause: NumberedClause) => {
    if (isSatisfied(moment, clause)) return Infinity;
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

interface Cell {
  type: typeof LARGE;
  numberWidth: number;
  slotWidth: number;
  slots: number;
  width: number;
}

function cellOf({ run }: Moment, width: number): Cell {
  const type = run.clauseCount <= FEW_CLAUSES && width >= 500 ? LARGE : DENSE;
  let [widest, longest] = [0, 1];
  for (const { literals } of run.clauses.slice(0, CANDIDATES)) {
    longest = Math.max(longest, literals.length);
    for (const one of literals.slice(0, MOST_SLOTS)) {
      widest = Math.max(widest, widthOf(literalOf(run.names, -Math.abs(one)), type.size));
    }
  }
  const numberWidth = widthOf(String(run.clauseCount), type.small) + type.size;
  const slotWidth = Math.max(widest, type.size) + type.or;
  const room = Math.max(2, Math.floor((width - numberWidth) / slotWidth));
  const slots = Math.min(longest, MOST_SLOTS, room);
  return {
    type,
    numberWidth,
    slotWidth,
    slots,
    width: numberWidth + slots * slotWidth - type.or + 6,
  };
}

function clauseMarks(moment: Moment, clause: NumberedClause, cell: Cell, left: number, y: number) {
  const { number, literals } = clause;
  const { type } = cell;
  const satisfied = isSatisfied(moment, clause);
  const marks: Mark[] = [];
  const text = (x: number, label: Label, color: Color, size = type.size) =>
    marks.push({ kind: 'text', x, y, label, color, size });

  const isReason = moment.reasons.has(number);
  if (isReason) {
    const side = moment.reasons.get(number);
    const tone = side === undefined ? 'forced' : side ? 'true' : 'false';
    const box = {
      x: left,
      y: y - type.line / 2 + 2,
      width: cell.width,
      height: type.line - 4,
      radius: 3,
    };
    const dash = side === false ? 'dashed' : undefined;
    marks.push({ kind: 'box', ...box, fill: `${tone}-wash`, stroke: tone, weight: 1.3, dash });
  }
  const middle = left + cell.numberWidth / 2 - 1;
  text(middle, satisfied ? '✓' : { text: String(number), bold: isReason }, 'muted', type.small);

  const half = (cell.slotWidth - type.or) / 2;
  if (literals.length === 0) text(left + cell.numberWidth + half, '⊥', 'ink');
  fitted(moment, literals, cell.slots).forEach((one, slot) => {
    const x = left + cell.numberWidth + slot * cell.slotWidth + half;
    if (slot > 0) text(x - cell.slotWidth / 2, '∨', satisfied ? 'rule' : 'muted', type.small);
    if (one === 0) return text(x, '…', satisfied ? 'rule' : 'muted');
    const label = literalOf(moment.run.names, one);
    if (satisfied) return text(x, label, 'rule');
    if (Math.abs(one) === moment.current) {
      const heavy = spansOf(label).map((span) => ({ ...span, bold: true }));
      return text(x, heavy, 'accent');
    }
    if (moment.valueOf(one) === undefined) return text(x, label, 'ink');
    const reach = widthOf(label, type.size) / 2;
    text(x, label, 'muted');
    return marks.push({
      kind: 'path',
      points: [
        [x - reach, y + 6],
        [x + reach, y - 4],
      ],
      stroke: 'false',
      weight: 1.3,
    });
  });
  return marks;
}

export function clauseList(moment: Moment, top: number, width: number) {
  const { clauses, clauseCount } = moment.run;
  const cell = cellOf(moment, width);
  const columns = Math.max(1, Math.floor((width + GUTTER) / (cell.width + GUTTER)));
  const whole = clauseCount <= Math.max(columns * MOST_ROWS, 32);
  // Even one column must hold both reasons of a conflict.
  const room = Math.max(columns * ROWS_OF_A_PART, 16);
  const shown = whole ? clauses : chosen(moment, room);
  const rows = Math.ceil(shown.length / columns);
  const pitch = Math.min((width - 2 + GUTTER) / columns, cell.width + 3 * GUTTER);

  const shapes = shown.flatMap((clause, at) => {
    const y = top + ((at % rows) + 0.5) * cell.type.line;
    return clauseMarks(moment, clause, cell, 1 + Math.floor(at / rows) * pitch, y);
  });
  const note: Label | undefined = whole
    ? undefined
    : [`Showing ${shown.length} of `, numeral(clauseCount), ' clauses, those of this step first.'];
  let bottom = top + rows * cell.type.line;
  if (note) {
    const y = bottom + 14;
    shapes.push({ kind: 'text', x: 0, y, label: note, size: 12, color: 'muted', anchor: 'start' });
    bottom += DENSE.line;
  }
  return { shapes, bottom };
}
