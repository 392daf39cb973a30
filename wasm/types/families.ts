export type FamilyName =
  | 'demorgan'
  | 'parity'
  | 'majority'
  | 'tribes'
  | 'andreev'
  | 'xor'
  | 'xor-chain'
  | 'threshold'
  | 'table'
  | 'kcnf'
  | 'planted'
  | 'pigeonhole'
  | 'bounded-qbf'
  | 'equality-chain'
  | 'take-away';

/** Every family takes `n`. One that has no use for `size` or `k` refuses it. */
export interface GenerateOptions {
  /** Variables, or the holes, rounds or stones of a family that counts those. */
  n?: number;
  /** Leaves of a formula, or clauses of a CNF. By default it grows with `n`. */
  size?: number;
  /** The width of a clause, gate or tribe, or the number of blocks or occurrences. */
  k?: number;
  /** 1 by default. */
  seed?: number;
}

export interface FamilyParameter {
  name: keyof GenerateOptions;
  label: string;
  least: number;
  most: number;
  /** The default while the other parameters have theirs. */
  initial: number;
}

export interface Family {
  name: FamilyName;
  title: string;
  description: string;
  /** The view that shows it best. */
  view: string;
  parameters: FamilyParameter[];
}

export interface FamilyQueries {
  /** The text is the family's name. */
  generate: { options: GenerateOptions; result: { text: string } };
  families: { options: object; result: { families: Family[] } };
}
