import type { Diagnostic, Warned } from './common.ts';
import type { StyleOptions, WeightPair } from './shrinkage.ts';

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

/** A task of fixed questions. `asks` names the present one, which takes a number if it has no choices. */
export interface Quiz<Asks = string, Given = unknown, About = unknown> {
  given: Given;
  asks: Asks | null;
  about: About | null;
  choices: string[];
}

export interface QuizWhy<Asks, Detail, About = null> {
  kind: 'right' | 'wrong' | 'too-low' | 'too-high' | 'unread' | 'hint';
  asks: Asks;
  about: About | null;
  answer: string;
  /** Of the variable that was chosen, or of the right answer. A wrong number has none. */
  detail: Detail | null;
}

interface Weighed {
  formula: string;
  weight: WeightPair;
}
interface Setting {
  variable: string;
  value: boolean;
}
type SavingsAsks = 'frequent' | 'leaves' | 'twigs' | 'best';
export type SavingsQuiz = Quiz<SavingsAsks, Weighed, Setting>;
export type SavingsWhy = QuizWhy<
  SavingsAsks,
  { occurrences: number; left: Weighed[]; savings: WeightPair },
  Setting
>;

/** Given is the hard function. A detail counts the assignments by the formula's value, and then its. */
export type AgreeQuiz = Quiz<'agreements' | 'advantage', string, null>;
export type AgreeWhy = QuizWhy<'agreements' | 'advantage', number[]>;

/** Given is τ, and a detail is a number of guesses. */
export type GuessesQuiz = Quiz<'guesses' | 'first', number, null>;
export type GuessesWhy = QuizWhy<'guesses' | 'first', number>;

export interface ExerciseQueries {
  /** An instance like the text, for the query `of`, whose options it also takes. */
  another: {
    options: { of: string; draw: number };
    /** Clauses have a `solution`. `keeps` says whether `set`, `order` and `goal` still apply. */
    result: { text: string; solution: string; keeps: boolean };
  };
  savingsExercise: {
    options: ExerciseOptions & StyleOptions;
    result: Marked<SavingsQuiz, SavingsWhy>;
  };
  agreeExercise: {
    options: ExerciseOptions & StyleOptions & { against?: string };
    result: Marked<AgreeQuiz, AgreeWhy>;
  };
  guessesExercise: {
    options: ExerciseOptions & { tau?: number };
    result: Marked<GuessesQuiz, GuessesWhy>;
  };
  /** A move is a formula. */
  writeExercise: { options: ExerciseOptions; result: Marked<WritePosition, WriteWhy> & Warned };
}
