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
  /** Moves in turn, among them `?` (a hint), `<` (undo), `!` (show one) and `*` (show the rest). */
  answers?: string[];
}

/** An exercise after its answers. `Why` explains a mark or a hint. */
export interface Marked<Position, Why> {
  score: Score;
  position: Position;
  /** On the last answer. */
  feedback: { kind: 'right' | 'wrong' | 'hint' | 'shown'; why: Why } | null;
  /** The moves that stand. */
  history: { move: string; why: Why; shown: boolean }[];
}
