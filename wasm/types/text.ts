import type { CONVERT, OptionsOf, READING } from '../options/index.ts';

export type Format = 'formula' | 'dimacs' | 'qdimacs' | 'qcir' | 'dnf' | 'aiger' | 'bench';

/** How a text was read. Cheap enough to ask for at every keystroke. */
export interface Reading {
  format: Format;
  /** In words, the notations of a typed text. It is empty for the standard syntax and for files. */
  notation: string;
  /** How many variables there are, used or not. */
  variables: number;
  /** The first thousand variables' names, in order. */
  names: string[];
  /**
   * The variables of a typed text by stem and number of subscripts: how many values each subscript
   * takes, and how many variables there are. A stray name beside a family, such as `q_i`, has no
   * sizes. It has the first fifty, and none past 50,000 variables.
   */
  families: { name: string; sizes: number[]; variables: number }[];
  /** The prefix and the formula in symbols, with every grouping shown. */
  readAs: string;
  /** Whether `readAs` shows only the start. */
  truncated: boolean;
  /** The same for texts that are read alike, gate by gate and name by name, in every release. */
  digest: string;
  quantified: boolean;
  /** How many variables no quantifier binds. */
  free: number;
  /** `written` is what the text says, given the values of the parameters before it. */
  parameters: { name: string; value: number; written: number }[];
  /** The text with the values of `params` written into it, or null if that changes nothing. */
  settled: string | null;
  /** Whether the formula, or the matrix, is a conjunction of clauses. */
  cnf: boolean;
  /** How many clauses and xor lines there are, or null for a formula of another shape. */
  clauses: number | null;
  projected: boolean;
  weighted: boolean;
  /** Whether the file gives a factor to multiply the count by. */
  multiplied: boolean;
  /** The names of a circuit's outputs, which may be empty, and the place of the one that is read. */
  outputs: string[];
  output: number;
}

export type ReadingOptions = OptionsOf<typeof READING>;
export type ConvertOptions = OptionsOf<typeof CONVERT>;

export interface TextQueries {
  /** A lenient reading passes over the `params` that the text does not have. */
  read: { options: { lenient?: boolean }; result: Reading };
  /** The text that the places in diagnostics refer to. Its line ends are the file's. */
  decode: { options: object; result: { text: string } };
  convert: { options: ConvertOptions; result: { text: string } };
}
