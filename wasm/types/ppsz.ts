// Variables and clauses count from 1, and a literal is a variable's number with a sign.
import type { CHANCE, OptionsOf, PPSZ_VIEW, SOLVE, TRACE } from '../options/index.ts';
import type { ExerciseOptions, Marked } from './exercise.ts';

export type SolveAlgorithm = (typeof SOLVE.algorithm.choices)[number];

export type SolveOptions = OptionsOf<typeof SOLVE>;

export interface SolveResult {
  /** Only `ppsz` answers `unknown`, and it never answers `unsat`. */
  status: 'sat' | 'unsat' | 'unknown';
  /** A value for each variable of the input, or null unless the status is `sat`. */
  assignment: Record<string, boolean> | null;
  algorithm: SolveAlgorithm;
  /** Absent for `auto`. */
  tau?: number;
  /** Present for `dppsz` and `dppsz-general`. */
  independence?: number;
  /** The try with which `ppsz` or `dppsz` succeeded, as `trace` takes it. */
  order?: number[];
  bits?: string;
  stats: {
    /** Runs of Modify. Absent for `auto`. */
    tries?: number;
    /** The round in which dPPSZ ended, which is how many guesses it allowed. */
    round?: number;
    /** The instance of `dppsz-general` that ended the run. */
    instance?: number;
  };
}

export type TraceOptions = OptionsOf<typeof TRACE>;

/** A clause of the reason less its false literals, or the resolvent of two earlier lines, from 0. */
export type ProofLine =
  { clause: number[]; source: number } | { clause: number[]; from: [number, number] };

export interface TraceStep {
  variable: number;
  name: string;
  value: boolean;
  forced: boolean;
  /** A smallest set of clauses that implies the value. Empty for a guess. */
  reason: number[];
  /** Of a forced step: a derivation by resolution, whose last line is the forced literal. */
  proof?: ProofLine[];
}

/** The input has an empty clause, or the next variable is forced both ways. */
export type TraceConflict =
  | { emptyClause: number }
  | { variable: number; name: string; reasonForTrue: number[]; reasonForFalse: number[] };

export interface TraceResult {
  steps: TraceStep[];
  outcome: 'solution' | 'conflict' | 'out-of-bits';
  /** Null unless the outcome is `conflict`. */
  conflict: TraceConflict | null;
  /** Null unless the outcome is `solution`. */
  assignment: Record<string, boolean> | null;
  tau: number;
  order: number[];
  /** The bits that were used. */
  bits: string;
}

export type ChanceOptions = OptionsOf<typeof CHANCE>;

export interface ChanceResult {
  /** True for up to 12 variables. */
  exact: boolean;
  /** In lowest terms. Present when the result is exact. */
  numerator?: bigint;
  denominator?: bigint;
  /** The probability as a number. */
  estimate: number;
  /** Wilson's 95% interval. Both ends are the probability when the result is exact. */
  interval: [low: number, high: number];
  /** Present for an estimate. */
  samples?: number;
  successes?: number;
  tau: number;
}

// The rest is internal. A solution there is a 0 or 1 for each variable, such as `0110`.

/** The clauses that PPSZ runs on. */
export interface PpszFormula {
  /** By variable. Those that an encoding added come last. */
  names: string[];
  clauseCount: number;
  /** k, which is at least 3. */
  width: number;
  lambda: number;
}

export interface NumberedClause {
  number: number;
  literals: number[];
}

export interface TryOptions extends TraceOptions {
  /** A solution that every guess agrees with, in place of `bits`. */
  follow?: string;
}

/** A trace with what it takes to draw it. */
export interface PpszTry extends TraceResult, PpszFormula {
  /** The first clauses and those of every reason, in order. */
  clauses: NumberedClause[];
  /** β in full: the bits that were used and those that were left. */
  allBits: string;
  /** Of a variable that is forced both ways, the derivations of 1 and of 0. An exercise has none. */
  conflictProofs: ProofLine[][];
}

/** What becomes of the solutions in a try. A field is null where it would take too long. */
export interface Survivors {
  /** The step whose guess lost the last solution, 0 if there never was one, or -1 if none did. */
  lostAt: number | null;
  /** How many solutions are left at the start and after each step. */
  counts: bigint[] | null;
}

export interface Solutions {
  /** Up to 16 of them. */
  solutions: string[];
}

export interface Frozen extends Solutions, PpszFormula {
  /** The frozen variables' literals, or null without a solution. */
  frozen: number[] | null;
}

export interface FrozenVertex {
  /** An index into the vertices. The root is its own parent. */
  parent: number;
  /** The label's literal in the solution, or null for κ. */
  literal: number | null;
  /** C(v), or null at a leaf. */
  clause: number | null;
}

export interface FrozenTree extends PpszFormula {
  vertices: FrozenVertex[];
  clauses: NumberedClause[];
  depth: number;
  /** ⌊log_k τ⌋. */
  paperDepth: number;
  tau: number;
  order: number[];
  /** The highest cut that comes before the root's variable, and the clauses above it. */
  cut: { vertices: number[]; reason: number[] } | null;
  /** Without a cut, a path to a leaf whose variables all come after the root's. */
  escape: number[] | null;
  /** The step of the root's variable on the way to the solution. */
  step: TraceStep;
}

export interface Guesses extends PpszFormula {
  /** By number of guesses: how many random orders need that many to reach the solution. */
  histogram: number[];
  tau: number;
}

/** A run of `dppsz` or `dppsz-general` in detail. While it goes on, its status is `unknown`. */
export interface Derandomized extends SolveResult, PpszFormula {
  solution: string | null;
  /** The literals that the last search started from, and its last round, order and bits. */
  search: {
    start: number[];
    triesByRound: number[];
    prime: number;
    /** |Σ|. */
    orders: bigint;
    /** The hash function, constant term first. */
    coefficients: number[];
    order: number[];
    /** Of the variables, as `order` lists them. */
    placements: number[];
    bits: string;
  };
  /** Of `dppsz-general`: the last round that the search was allowed, and the tries in a turn. */
  cutoff: number;
  slice: number;
}

/** Construct-a, and Theorem 1 for this formula. */
export interface Halving extends PpszFormula {
  solutions: bigint;
  /** Each literal of the first loop, with the solutions that it leaves. */
  halvings: { literal: number; left: bigint }[];
  /** The literals of the second loop. */
  padding: number[];
  /** Theorem 1's exponent at (log₂ S) / n, or null without a solution. */
  bound: [delta: number, exponent: number] | null;
  curve: [delta: number, exponent: number][];
}

/** One run of Modify within dPPSZ. Its round is the length of `allBits`. */
export interface RoundTry extends PpszTry {
  coefficients: number[];
  prime: number;
  /** Whether the search ends with it. */
  last: boolean;
}

/** Lemma 3.12, by depth: R_d(y) at evenly spaced y from 0 to 1, and its integral. */
export interface Recurrence {
  k: number;
  lambda: number;
  curves: number[][];
  areas: number[];
}

/** The steps that a student has made. The outcome is `out-of-bits` until the try ends. */
export interface TryTask extends PpszTry {
  /** The value that has been shown, of a variable that is forced both ways. */
  forcedTo: boolean | null;
}

export interface TryWhy {
  kind:
    | 'forced'
    | 'guessed'
    | 'wrong-bit'
    | 'not-guessed'
    | 'not-implied'
    | 'contradictory'
    | 'too-many'
    | 'no-clauses'
    | 'repeated'
    | 'force-hint'
    | 'guess-hint';
  literal: number;
  clauses: number[];
  /** Of `not-implied`: literals that satisfy the clauses, the opposite one first. */
  model: number[];
}

/** Likewise. The variables that are not placed yet end the order. */
export interface OrderTask extends PpszTry {
  goal: number;
  solution: string;
}

export interface OrderWhy {
  kind: 'placed' | 'too-early' | 'absent' | 'hint';
  step: TraceStep | null;
  /** The fewest guesses of an order that goes on with this step. */
  least: number;
}

export interface PpszQueries {
  /** `step` counts the runs of Modify before this one. */
  ppszRound: {
    options: Pick<SolveOptions, 'tau' | 'independence'> & { step: number };
    result: RoundTry;
  };
  ppszRecurrence: { options: { k: number }; result: Recurrence };
  tryExercise: { options: TryOptions & ExerciseOptions; result: Marked<TryTask, TryWhy> };
  orderExercise: {
    options: Pick<TryOptions, 'tau' | 'follow'> & ExerciseOptions & { goal?: number };
    result: Marked<OrderTask, OrderWhy>;
  };
  solve: { options: SolveOptions; result: SolveResult };
  trace: { options: TraceOptions; result: TraceResult };
  chance: { options: ChanceOptions; result: ChanceResult };
  /** The size of the formula as clauses, and its default τ. */
  ppszFormula: { options: object; result: { variables: number; tau: number } };
  ppszTry: { options: TryOptions; result: PpszTry };
  ppszSurvivors: { options: TryOptions; result: Survivors };
  ppszSolutions: { options: object; result: Solutions };
  ppszFrozen: { options: object; result: Frozen };
  ppszTree: {
    options: TryOptions & { follow: string; variable: number | string; depth: number };
    result: FrozenTree;
  };
  ppszGuesses: { options: ChanceOptions & { follow: string }; result: Guesses };
  ppszDerandomized: {
    options: Pick<SolveOptions, 'tau' | 'independence'> & {
      algorithm: (typeof PPSZ_VIEW.values.algorithm)[number];
    };
    result: Derandomized;
    partial: Derandomized;
  };
  ppszHalving: { options: object; result: Halving };
}
