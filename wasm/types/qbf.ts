import type { OptionsOf, QBF, QBF_VIEW } from '../options/index.ts';
import type { ExerciseOptions, Marked } from './exercise.ts';

export type QbfAlgorithm = (typeof QBF.algorithm.choices)[number];

export type QbfOptions = OptionsOf<typeof QBF>;

export interface QbfMove {
  /** Its number, from 1. */
  variable: number;
  name: string;
  value: boolean;
}

export interface QbfResult {
  value: boolean;
  /** Winning values for the outermost block of variables, or null if its player loses. */
  move: QbfMove[] | null;
  algorithm: QbfAlgorithm;
  /** How many there are, used or not. */
  variables: number;
  /** The paper's k: the most leaves that hold one variable. It stops at 2^53. */
  occurrenceBound: number;
  stats: {
    /** Positions visited, with leaves and table hits. */
    nodes: number;
    /** Positions that the table answered. */
    hits: number;
    /** How often the table was full and emptied. */
    evictions: number;
    /** Entry d counts the distinct formulas, constants aside, met with d variables set. */
    subproblems: number[];
  };
}

export type Player = (typeof QBF_VIEW.values.side)[number];

export interface Turn {
  name: string;
  player: Player;
}

export interface GamePosition {
  /** The first variable of the prefix that is still in the formula; null at a constant. */
  turn: Turn | null;
  /** What is left of the matrix, cut short if it is long. */
  formula: string;
}

export interface GameNode extends GamePosition {
  /** The moves that lead here, as 0s and 1s. */
  path: string;
  /** Equal for the nodes of one tree that have the same formula. */
  subproblem: number;
  /** Null off the strategy, where it would take long to find. */
  value: boolean | null;
  /** Whether play can come here while the winner follows the strategy. */
  onStrategy: boolean;
  /** What the bottleneck method did here; `unknown` if it does not finish quickly. */
  visit: 'unknown' | 'searched' | 'hit' | 'skipped';
  open: boolean;
}

/** A game against the solver, stopped where the reader is to move or the formula is constant. */
export interface Match extends GamePosition {
  moves: (Turn & { value: boolean })[];
  /** Under best play from here. */
  value: boolean;
  /** A winning move, if the reader has one. */
  advice: boolean | null;
}

export interface WinTask extends GamePosition {
  moves: Match['moves'];
  /** The student's, once it is taken. */
  side: Player | null;
}

/** A move with the solver's replies, and the position that they lead to. */
export interface WinWhy extends GamePosition {
  kind: 'side' | 'wrong-side' | 'wins' | 'loses' | 'absent' | 'hint';
  moves: Match['moves'];
  /** Of a hint: what 0 and 1 leave. */
  children?: GamePosition[];
}

export interface QbfQueries {
  /** The first levels, at once and without values. */
  gameSketch: { options: object; result: { nodes: GameNode[] } };
  /** What the bottleneck method visits, in its order. If it is cut short, the root has no value. */
  gameRun: { options: object; result: { nodes: GameNode[] } };
  winExercise: { options: ExerciseOptions; result: Marked<WinTask, WinWhy> };
  qbf: { options: QbfOptions; result: QbfResult };
  /** `open` lists paths to open all the way. Without it, the top of the search is open. */
  gameTree: { options: { open?: string[] }; result: { nodes: GameNode[] } };
  /** `moves` are both players' so far, and `side` is the reader's. */
  play: { options: { side?: Player; moves?: string }; result: Match };
}
