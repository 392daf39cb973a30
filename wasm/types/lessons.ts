// What the page asks of the counting algorithms to play them, and to set exercises on them.
import type { Warned } from './common.ts';
import type { ExerciseOptions, Marked } from './exercise.ts';
import type {
  FormulaNode,
  PaperAlgorithm,
  SimplifyOptions,
  StyleOptions,
  TreeOptions,
  TreeResult,
  WeightPair,
} from './shrinkage.ts';

/** The subtree at `path`, as far as `depth`, 2¹⁹ nodes and the work in `walking` allow. */
export type OutlineOptions = Pick<TreeOptions, 'algorithm' | 'k' | 'small' | 'path' | 'depth'> & {
  walking?: number;
};

export interface OutlineResult extends Omit<TreeResult, 'nodes'> {
  /** The variables that are free at the top. */
  free: number;
  depth: number;
  /**
   * A word for each node, each before its children and 0 before 1. `3` asks variable 3, and `3^5`
   * an xor. `T` and `F` are constants. `h5/3` is a table hit with 5 models over its 3 variables,
   * and `m` and `b` stand likewise for a table miss and for brute force.
   */
  words: string;
  /** Of the variables that are asked, by number. */
  names: Record<string, string>;
}

export type ExerciseAlgorithm = 'santhanam' | 'cks';

export interface BuiltNode {
  path: string;
  formula: string;
  free: number;
  weight: WeightPair;
  constant: boolean;
  /** Null until the student has given them. */
  question: string | null;
  count: bigint | null;
}

export interface BuiltTree {
  algorithm: ExerciseAlgorithm;
  variables: number;
  nodes: BuiltNode[];
  /** The path of the node in hand, and what is asked there. */
  at: string;
  asks: 'variable' | 'count' | null;
  choices: string[];
}

/** A variable with the formulas that its 0 and its 1 leave. */
export interface Branching {
  variable: string;
  children: [string, string];
}

/** A merit is a variable's savings, or its occurrences as so many leaves. */
export type TreeWhy =
  | { kind: 'absent'; formula: string }
  | { kind: 'no-number' }
  | (Branching & {
      kind: 'chosen' | 'outdone';
      formula: string;
      merit: WeightPair;
      best: WeightPair;
      ties: number;
    })
  | { kind: 'variable-hint'; best: WeightPair; options: Branching[] }
  | {
      kind: 'counted' | 'miscounted' | 'count-hint';
      free: number;
      /** A leaf's value, or else the children's counts. */
      constant?: boolean;
      parts?: [number, number];
    };

export interface HandSimplified {
  algorithm: PaperAlgorithm;
  /** What was set before the first move. */
  set: { variable: string; value: boolean }[];
  nodes: FormulaNode[];
  /** The subformula at each node. */
  formulas: string[];
}

export type RulesWhy =
  | { kind: 'applied'; rule: string; before: string; after: string }
  /** `nodes` are those of `before`, where `another` rule may apply. */
  | { kind: 'no-match'; rule: string; before: string; nodes: FormulaNode[]; another: boolean }
  | { kind: 'no-gate' }
  /** `places` counts the gates at which a rule applies. */
  | { kind: 'simplified' | 'unfinished'; formula: string; places: number }
  | { kind: 'look'; at: string | null };

export type Goal = 'fewest' | 'most';

export interface GoalPosition {
  algorithm: ExerciseAlgorithm;
  names: string[];
  /** Of the given formula and its tree, and the fewest leaves that its count allows. */
  count: bigint;
  leaves: number;
  fewest: number;
  goal: Goal | null;
}

export type GoalWhy =
  | { kind: 'unread'; message: string }
  | { kind: 'met' | 'missed'; goal: Goal; formula: string; count: bigint; leaves: number }
  | { kind: 'hint'; goal: Goal };

type TreeTaskOptions = ExerciseOptions & StyleOptions & { algorithm?: ExerciseAlgorithm };

export interface LessonQueries {
  outline: { options: OutlineOptions; result: OutlineResult };
  /** A move is a variable's name or a count. */
  treeExercise: { options: TreeTaskOptions; result: Marked<BuiltTree, TreeWhy> & Warned };
  /** A move is a node's index and a rule's label, as in `3:1(c)`, or `done`. */
  rulesExercise: {
    options: ExerciseOptions & Omit<SimplifyOptions, 'step'>;
    result: Marked<HandSimplified, RulesWhy> & Warned;
  };
  /** A move is a formula. */
  goalExercise: { options: TreeTaskOptions; result: Marked<GoalPosition, GoalWhy> & Warned };
}
