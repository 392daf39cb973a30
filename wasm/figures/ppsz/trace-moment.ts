// A try of PPSZ at one of its steps, and what there is to say about it.
import { inflected } from '../../numbers/index.ts';
import type { NumberedClause, PpszTry, ProofLine } from '../../types/index.ts';
import { bold, joined, type Label, literal, numeral, power, variable } from '../scene/label.ts';

const KEPT = 7;

/** Long names often differ only at one end, so both are kept. */
function brief(name: string): string {
  const characters = [...name];
  if (characters.length <= 2 * KEPT + 1) return name;
  return [...characters.slice(0, KEPT), '…', ...characters.slice(-KEPT)].join('');
}

export const nameOf = (names: readonly string[], number: number): Label =>
  variable(brief(names[number - 1]));

export const literalOf = (names: readonly string[], signed: number): Label =>
  literal(brief(names[Math.abs(signed) - 1]), signed > 0);

export const clauseOf = (names: readonly string[], literals: readonly number[]): Label =>
  joined(
    literals.map((signed) => literalOf(names, signed)),
    ' ∨ ',
  );

/** a, b and c. */
export const listed = (parts: readonly Label[]): Label =>
  parts.length < 2 ? parts : [joined(parts.slice(0, -1), ', '), ' and ', parts[parts.length - 1]];

export const clauseNumbers = (numbers: readonly number[]): Label => [
  `${inflected(numbers.length, 'clause')} `,
  listed(numbers.map(String)),
];

export const counted = (count: number, one: string, many?: string): Label => [
  numeral(count),
  ` ${inflected(count, one, many)}`,
];

/** Step 0 is the start, each variable that is set has a step, and the outcome has the last. */
export const lastStepOf = (run: PpszTry): number => run.steps.length + 1;

interface Index {
  /** By variable: its step, or 0 if the try did not set it. */
  stepOf: Int32Array;
  clauses: Map<number, NumberedClause>;
}

// Stepping through a long try would otherwise pass over all of it at each step.
const indexes = new WeakMap<PpszTry, Index>();

function indexOf(run: PpszTry): Index {
  let index = indexes.get(run);
  if (!index) {
    const stepOf = new Int32Array(run.order.length + 1);
    run.steps.forEach((step, at) => (stepOf[step.variable] = at + 1));
    index = { stepOf, clauses: new Map(run.clauses.map((clause) => [clause.number, clause])) };
    indexes.set(run, index);
  }
  return index;
}

export interface Derivation {
  proof: readonly ProofLine[];
  /** In a conflict, the value that it argues for. */
  side?: boolean;
}

/** The derivations to draw at a step. Reasons of one clause need none. */
export function derivationsAt(run: PpszTry, step: number): Derivation[] {
  const all =
    step === lastStepOf(run)
      ? run.conflictProofs.map((proof, at) => ({ proof, side: at === 0 }))
      : [{ proof: run.steps[step - 1]?.proof ?? [] }];
  return all.some(({ proof }) => proof.length > 1) ? all : [];
}

/** The formula as a step finds it, before its own variable is set. */
export interface Moment {
  run: PpszTry;
  step: number;
  /** The variable whose turn it is, if any. */
  current: number | undefined;
  /** The clauses that force it, or that end the try, with the value that each argues for. */
  reasons: Map<number, boolean | undefined>;
  derivations: Derivation[];
  /** Whether a student is to pick clauses, which are then items. */
  picking?: boolean;
  /** Undefined for a literal that is not set yet. */
  valueOf(signed: number): boolean | undefined;
  clause(number: number): NumberedClause;
}

export function momentOf(run: PpszTry, step: number): Moment {
  const { stepOf, clauses } = indexOf(run);
  const reasons: Moment['reasons'] = new Map();
  const argue = (numbers: number[], value?: boolean) => {
    for (const number of numbers) reasons.set(number, reasons.has(number) ? undefined : value);
  };
  const { conflict } = run;
  const ended = step === lastStepOf(run);
  if (step > 0 && !ended) argue(run.steps[step - 1].reason);
  if (ended && conflict && 'emptyClause' in conflict) argue([conflict.emptyClause]);
  else if (ended && conflict && 'variable' in conflict) {
    argue(conflict.reasonForTrue, true);
    argue(conflict.reasonForFalse, false);
  }
  const stillborn = conflict !== null && 'emptyClause' in conflict;
  return {
    run,
    step,
    current: step === 0 || stillborn ? undefined : run.order.at(step - 1),
    reasons,
    derivations: derivationsAt(run, step),
    valueOf(signed) {
      const set = stepOf[Math.abs(signed)];
      return set > 0 && set < step ? run.steps[set - 1].value === signed > 0 : undefined;
    },
    clause: (number) => clauses.get(number)!,
  };
}

/** The colour and dash of a reason: in a conflict, those of the value that it argues for. */
export const reasonStyle = (side: boolean | undefined) => {
  const tone = side === undefined ? 'forced' : side ? 'true' : 'false';
  return {
    fill: `${tone}-wash`,
    stroke: tone,
    dash: side === false ? 'dashed' : undefined,
  } as const;
};

const digit = (value: boolean) => (value ? '1' : '0');

/** What is left of a clause, without the variable whose turn it is. */
function restOf(moment: Moment, number: number): Label {
  const rest = moment
    .clause(number)
    .literals.filter(
      (one) => moment.valueOf(one) === undefined && Math.abs(one) !== moment.current,
    );
  return ['(', clauseOf(moment.run.names, rest), ')'];
}

/** Why the variable whose turn it is must have this value. */
export function forcedSentence(moment: Moment, value: boolean, reason: readonly number[]): Label {
  const { names } = moment.run;
  const number = moment.current!;
  const name = nameOf(names, number);
  const head = [name, ' is ', bold('forced'), ` to ${digit(value)} by `, clauseNumbers(reason)];
  if (reason.length === 1) {
    return [head, ', of which only ', literalOf(names, value ? number : -number), ' is left.'];
  }
  return [
    [head, '. With ', name, ` = ${digit(!value)} they would read `],
    listed(reason.map((clause) => restOf(moment, clause))),
    `, which cannot ${reason.length === 2 ? 'both' : 'all'} hold.`,
  ];
}

function stepSentence(moment: Moment): Label {
  const { names, steps, tau } = moment.run;
  const { variable: number, value, forced, reason } = steps[moment.step - 1];
  if (forced) return forcedSentence(moment, value, reason);
  const none = tau === 1 ? 'No single clause' : `No set of at most τ = ${tau} clauses`;
  const guess = `${none} settles it, so it takes the next bit, ${digit(value)}.`;
  return [nameOf(names, number), ' is ', bold('guessed'), '. ', guess];
}

function outcomeSentence({ run, current = 0 }: Moment): Label {
  const { names, conflict, steps, bits } = run;
  if (conflict && 'emptyClause' in conflict) {
    return [
      bold('Conflict.'),
      ` Clause ${conflict.emptyClause} is empty, so nothing satisfies it.`,
    ];
  }
  if (conflict) {
    return [
      [bold('Conflict.'), ' ', nameOf(names, current), ' is forced to 1 by '],
      [clauseNumbers(conflict.reasonForTrue), ', and to 0 by '],
      [clauseNumbers(conflict.reasonForFalse), '. The try fails.'],
    ];
  }
  if (run.outcome === 'out-of-bits') {
    const why = ' has to be guessed, and no bit is left. The try fails.';
    return [bold('Out of bits.'), ' ', nameOf(names, current), why];
  }
  const odds = bits.length < 10 ? String(2 ** bits.length) : power(2, bits.length);
  return [
    [bold('A solution,'), ' after ', counted(bits.length, 'guess', 'guesses'), ' and '],
    [counted(steps.length - bits.length, 'forced step'), '. '],
    bits.length > 0
      ? ['With this order, random bits reach it with probability 1/', odds, '.']
      : 'With this order, any bits reach it.',
  ];
}

/** What happens at this step, and why. */
export function sentenceOf(moment: Moment): Label {
  const { run, step } = moment;
  if (step === lastStepOf(run)) return outcomeSentence(moment);
  if (step > 0) return stepSentence(moment);
  const few = run.tau === 1 ? 'a single clause leaves' : `at most τ = ${run.tau} clauses leave`;
  return [
    `PPSZ sets the variables one by one, in the order σ. If ${few} a variable no choice, it is `,
    [bold('forced'), '. Otherwise it is ', bold('guessed'), ', with the next bit of β.'],
  ];
}
