import type { ANALYZE, OptionsOf, PAPER_ALGORITHMS, SHRINKAGE, TREE } from '../options/index.ts';
import type { Warned } from './common.ts';
import type { CutOptions } from './counting.ts';

/** The four algorithms that simplify as they branch. */
export type PaperAlgorithm = (typeof PAPER_ALGORITHMS)[number];

/** `auto` is the paper's algorithm for the formula's basis: `santhanam`, `unate` or `finite-basis`. */
export type TreeAlgorithm = (typeof TREE.algorithm.choices)[number];

/** An exact weight or saving: leaves + (√3 − 1) · twigs. */
export interface WeightPair {
  leaves: number;
  twigs: number;
}

export type Basis = 'de-morgan' | `U${number}` | `B${number}`;

export interface Measures {
  /** How many variables the text declares or uses. */
  variables: number;
  /** L, of the formula as written. Approximate above 2^53, which definitions can reach. */
  size: number;
  twigs: number;
  /** The weight that goes with `basis`. */
  weight: number;
  /** The smallest basis that holds the formula. */
  basis: Basis;
  /** The shrinkage exponent that the basis's paper proves: 1.63, Γₖ, or 1 for Bₖ. */
  exponent: number;
}

export interface LiteralSavings {
  variable: string;
  value: boolean;
  /** F_y, the formula that RestrictSimplify gives when the variable has the value. */
  formula: string;
  savings: WeightPair;
}

export type SoloType = 'i' | 'ii' | 'iii' | 'iv' | 'v' | 'vi' | 'vii';

export interface AnalyzeResult extends Measures, Warned {
  /** The formula after the simplification rules of its basis. */
  simplified: string;
  simplifiedSize: number;
  simplifiedTwigs: number;
  simplifiedWeight: number;
  /** σ of the simplified formula. Null outside the de Morgan basis, or for a very large formula. */
  savings: WeightPair | null;
  /** Both literals of each variable of the simplified formula; empty where `savings` is null. */
  literals: LiteralSavings[];
  /** σ/w, which is at least 2γ = 5 − √3 unless the formula is trivial. Null for a constant. */
  ratio: number | null;
  /** The pairs x ⇒ y with F_x = y, and their form. Null for a constant or a literal. */
  solo: { type: SoloType; pairs: { from: string; to: string }[] } | null;
}

export type StyleOptions = OptionsOf<typeof ANALYZE>;

export type TreeOptions = OptionsOf<typeof TREE>;

/** A variable that a rule weighed. The chosen one comes first, and at most five are listed. */
export interface Candidate {
  variable: string;
  occurrences?: number;
  /** σₓ + σₓ̄. */
  savings?: WeightPair;
}

export type Reason =
  /** `brute` takes the variables in order. */
  | { rule: 'order' }
  /** `santhanam` adds r₀ and r₁: the occurrences that remove their sibling when set to 0, or 1. */
  | { rule: 'occurrences'; candidates: Candidate[]; r0?: number; r1?: number }
  | { rule: 'savings'; candidates: Candidate[] }
  | {
      rule: 'case';
      case: '1' | '2' | '3a' | '3b';
      /** Whether the case fired at a node above, and this node carries it on. */
      continued: boolean;
      /** The number of maximal linear nodes, which case 1 compares with 3/4 of `free`. */
      linearNodes: number;
      /** Case 2 compares the first with c + 1/(8c), where c is `size` / `free`. */
      candidates: Candidate[];
      /** Case 3: the variables that are chosen together. */
      chosen: string[];
    };

export interface TreeNode {
  /** The answers from the root; the children's paths add 0 and 1. */
  path: string;
  /** The restricted and simplified formula, cut short with … after about 400 characters. */
  formula: string;
  size: number;
  twigs: number;
  /** The algorithm's own weight; for `brute` and `santhanam`, the size. */
  weight: number;
  /** n minus the questions asked, which is n − rank in a parity tree. 2^free points get here. */
  free: number;
  /** The models among those points. Null if counting them would hold up the drawing. */
  count: bigint | null;
  /** The leaves of the whole subtree, open or not. Null likewise. */
  leaves: number | null;
  /** Null at an inner node. `table` and `brute` leaves lie at the cut. */
  leaf: 'true' | 'false' | 'table' | 'brute' | null;
  /** The variables whose xor is asked: just one, except in case 1. Empty at a leaf. */
  question: string[];
  reason: Reason | null;
  /** `santhanam` only, below the root. */
  quality?: 'good' | 'bad';
  /** Whether the node's children are in the list. */
  open: boolean;
}

export interface TreeResult extends Warned, CutOptions {
  algorithm: Exclude<TreeAlgorithm, 'auto'>;
  variables: number;
  /** The node at `path` and those below it, each before its children, 0 before 1. */
  nodes: TreeNode[];
}

export type ShrinkageOptions = OptionsOf<typeof SHRINKAGE>;

export interface Spread {
  mean: number;
  min: number;
  /** The 10th percentile. */
  low: number;
  median: number;
  /** The 90th percentile. */
  high: number;
  max: number;
}

export interface ShrinkageResult extends Warned {
  algorithm: 'random' | PaperAlgorithm;
  variables: number;
  samples: number;
  seed: number;
  /** The basis of the formula that was walked, after any rewriting. */
  basis: Basis;
  /** The exponents known for that basis. */
  exponents: { value: number; source: string }[];
  /** From depth 0 until every branch is constant. `share` is the share of variables left. */
  depths: { depth: number; share: number; size: Spread; weight: Spread }[];
}

export interface ProfileResult extends Warned {
  algorithm: Exclude<TreeAlgorithm, 'auto'>;
  variables: number;
  count: bigint;
  /** Of the whole tree, with no cut. */
  leaves: number;
  leavesByDepth: number[];
  /** Agreements with parity minus disagreements. A parity tree's can exceed its leaves. */
  advantage: bigint;
}

/** The leaves that a walk has met so far. */
export type PartialProfile = Omit<ProfileResult, 'count' | 'advantage'>;

/** The weights of `cks` at the root, and with k variables left on each random branch. */
export interface Concentration extends Warned {
  variables: number;
  k: number;
  weight: number;
  weights: number[];
}

export type HardFunction = 'inner-product' | 'generalized-andreev';

export interface Agreement extends Warned {
  variables: number;
  /** The assignments on which the formula equals the function of all its variables, in order. */
  agreements: bigint;
}

export interface SimplifyOptions extends StyleOptions {
  algorithm?: 'auto' | PaperAlgorithm;
  /** The variables to set, in turn: 3 sets the third true, and −3 sets it false. */
  set?: number[];
  /** The step to draw; the last if absent or too large. */
  step?: number;
}

export interface SimplifyStep {
  /** Step 0 is the formula in the algorithm's basis. Each later one sets a variable or applies a rule. */
  kind: 'start' | 'set' | 'rule';
  /** For `set`, its index in the option. */
  index?: number;
  /** The rule's label in its paper, such as `2(a)`; for Santhanam, `0-simplification` and so on. */
  rule?: string;
  /** The rule as an equation, such as `y ∨ G → y ∨ G|y=0`. */
  pattern?: string;
  /** The subformula that the rule replaced, and its replacement. */
  before?: string;
  after?: string;
  /** The whole formula after the step, cut short with … where long, and its measures. */
  formula: string;
  size: number;
  /** Null for `cks` while a constant is a leaf. */
  weight: number | null;
}

export interface FormulaNode {
  /** The parent's index; −1 for the root. */
  parent: number;
  kind: 'constant' | 'literal' | 'and' | 'or' | 'xor' | 'table';
  /** A literal's name, and its variable's number from 1. */
  name?: string;
  variable?: number;
  /** A constant's value, or false for a negated literal. */
  value?: boolean;
  /** A table gate's truth table in hexadecimal. */
  table?: string;
  twig: boolean;
  /** Whether this is a maximal linear node. */
  linear: boolean;
  /** Whether the next step acts here: the top of the rule's subformula, or a leaf that is set. */
  next: boolean;
}

export interface SimplifyResult extends Warned {
  algorithm: PaperAlgorithm;
  /** The variables of the formula at step 0, with their numbers from 1. */
  variables: { name: string; variable: number }[];
  steps: SimplifyStep[];
  step: number;
  /** The formula after `step`, each node before its children, from left to right. */
  nodes: FormulaNode[];
}

export interface ShrinkageQueries {
  /** The cheap part of `analyze`, in linear time: for the editor. */
  measure: { options: object; result: Measures & Warned };
  /** A large formula's partial result lacks `solo`, and has … for each literal's formula. */
  analyze: { options: StyleOptions; result: AnalyzeResult; partial: AnalyzeResult };
  /**
   * `counting` and `walking` are the work that the closed nodes' counts and leaves may take. Nodes
   * that took less work than `ahead` come with one more level, at the end of the list.
   */
  tree: {
    options: TreeOptions & { counting?: number; walking?: number; ahead?: number };
    result: TreeResult;
  };
  shrinkage: { options: ShrinkageOptions; result: ShrinkageResult; partial: ShrinkageResult };
  concentration: {
    options: { k?: number; samples?: number; seed?: number };
    result: Concentration;
    partial: Concentration;
  };
  agreement: { options: { against: HardFunction }; result: Agreement };
  /** Walks the whole tree, for the lower-bound side. */
  profile: {
    options: { algorithm?: TreeAlgorithm };
    result: ProfileResult;
    partial: PartialProfile;
  };
  /** Refuses, as a limit, a formula of more than 300 leaves. */
  simplify: { options: SimplifyOptions; result: SimplifyResult };
}
