import type { GENERATE, OptionsOf } from '../options/index.ts';

export type FamilyName =
  | 'demorgan'
  | 'parity'
  | 'majority'
  | 'tribes'
  | 'andreev'
  | 'generalized-andreev'
  | 'inner-product'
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

export type GenerateOptions = OptionsOf<typeof GENERATE>;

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
