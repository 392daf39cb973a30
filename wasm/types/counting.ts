import type { COUNT, CUTS, MODELS, OptionsOf, READING, SAMPLE } from '../options/index.ts';
import type { Warned } from './common.ts';

export type CountAlgorithm = (typeof COUNT.algorithm.choices)[number];

/** Where `cks` and `unate` stop branching. The other algorithms ignore these. */
export type CutOptions = OptionsOf<typeof CUTS>;

export type CountOptions = OptionsOf<typeof COUNT>;

export interface CountStats {
  /** Leaves of the search tree. For `brute`, assignments tried. */
  leaves: number;
  /** All nodes of the search tree, leaves included. */
  nodes: number;
  /** `cks` and `unate`: leaves whose formula was in the table already. */
  tableHits?: number;
  /** `cks` and `unate`: leaves whose formula was counted and put in the table. */
  tableMisses?: number;
  /** `cks`: leaves whose formula was too large for the table. */
  bruteLeaves?: number;
}

export interface CountResult extends Warned, CutOptions {
  count: bigint;
  /** 1 unless the count is weighted. The fraction is in lowest terms. */
  denominator: bigint;
  type: 'mc' | 'pmc' | 'wmc' | 'pwmc';
  /** How many variables the text declares or uses. */
  variables: number;
  /** For a projected count, how many of them are shown. */
  projected?: number;
  algorithm: CountAlgorithm;
  /** Which counter `auto` chose. Later releases may add routes. */
  route?: 'truth-table' | 'formula' | 'cnf' | 'diagram';
  stats: CountStats;
}

export type ModelsOptions = OptionsOf<typeof MODELS>;
export type SampleOptions = OptionsOf<typeof SAMPLE>;
export type MarginalsOptions = OptionsOf<typeof READING>;

export interface ModelsResult extends Warned {
  /** Each by name, over the shown variables. */
  models: Record<string, boolean>[];
}

/** Models as the core gives them. */
export interface RowsResult extends Warned {
  /** Of the shown variables, in order. */
  names: string[];
  /** Their numbers, from 1. */
  variables: number[];
  /** One 0 or 1 for each of them. */
  rows: string[];
}

export interface Marginal {
  name: string;
  /** The count with this variable true. */
  count: bigint;
  /** 1 unless the count is weighted. The fraction is in lowest terms. */
  denominator: bigint;
}

export interface MarginalsResult extends Warned {
  /** One for each shown variable, in order. */
  marginals: Marginal[];
}

export interface Assuming {
  /** Literals to make true: each a name after + or -. */
  assume?: readonly string[];
}

export interface TruthTableResult extends Warned {
  names: string[];
  /** One 0 or 1 a row, in textbook order: the first name is the row number's highest bit. */
  values: string;
}

export interface CountingQueries {
  count: { options: CountOptions & Assuming; result: CountResult };
  models: { options: ModelsOptions & Assuming & { offset?: string }; result: RowsResult };
  sample: { options: SampleOptions & Assuming; result: RowsResult };
  marginals: { options: MarginalsOptions & Assuming; result: MarginalsResult };
  /** For at most 12 variables. */
  truthTable: { options: object; result: TruthTableResult };
}
