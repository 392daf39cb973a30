import type { Diagnostic, Warned } from './common.ts';

/** The detail of an embed's `perebor-score` event. */
export interface Score {
  /** The student's own moves that stand. */
  right: number;
  wrong: number;
  /** Hints taken and moves shown. */
  hints: number;
  done: boolean;
}

export interface ExerciseOptions {
  /** Moves in turn, among them `?` (a hint), `<` (undo), `<<` (start again), `!` (show one) and `*` (show the rest). */
  answers?: string[];
}

/** An exercise after its answers. `Why` explains a mark or a hint. */
export interface Marked<Position, Why> {
  score: Score;
  position: Position;
  /** On the last answer. */
  feedback: { kind: 'right' | 'wrong' | 'unread' | 'hint' | 'shown'; why: Why } | null;
  /** The moves that stand. */
  history: { move: string; why: Why; shown: boolean }[];
}

/** The variables to write with. Nothing else of the hidden formula is told. */
export interface WritePosition {
  names: string[];
}

/** `doubts` are about the student's text, and `formula` is how it was read. */
export type WriteWhy =
  /** Any doubts, and then why it is refused. */
  | { kind: 'unread'; problems: Diagnostic[] }
  | { kind: 'equivalent'; doubts: Diagnostic[]; formula: string }
  | {
      kind: 'differs';
      doubts: Diagnostic[];
      formula: string;
      /** The assignments that it accepts and should not, and those that it should and does not. */
      extra: bigint;
      missing: bigint;
      /** The first of the extra ones, or else of the missing ones, as a 0 or a 1 for each name. */
      row: string;
      /** The variables that it does not mention. */
      unused: string[];
    }
  /** Null if the hidden formula is too hard to count. */
  | { kind: 'hint'; models: bigint | null };

export interface ExerciseQueries {
  /** A move is a formula. */
  writeExercise: { options: ExerciseOptions; result: Marked<WritePosition, WriteWhy> & Warned };
}
