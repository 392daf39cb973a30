// The public functions: a query each, behind a check of its options.
import { run, type Options, type Result } from '../engine/index.ts';
import { checked, OPTIONS } from '../options/index.ts';
import type {
  Control,
  ConvertOptions,
  CountOptions,
  CountResult,
  FamilyName,
  GenerateOptions,
  Input,
  QbfOptions,
  QbfResult,
  Timed,
  Warned,
} from '../types/index.ts';
import type * as ppsz from '../types/index.ts';
import type * as shrinking from '../types/index.ts';

type Name = keyof typeof OPTIONS;
type Call<Own, Answer, Text = Input> = (
  input: Text,
  options?: Own & Control,
) => Promise<Answer & Warned>;

export interface TextResult extends Warned {
  text: string;
}

const timed =
  <Q extends Name>(name: Q) =>
  async (input: Input, options?: Options<Q> & Control) =>
    run(name, input, checked(name, OPTIONS[name], options));

/** For the functions whose result depends on the input alone. */
const untimed =
  <Q extends Name>(name: Q) =>
  async (input: Input, options?: Options<Q> & Control): Promise<Result<Q>> => {
    const result: Result<Q> & Partial<Timed> = await timed(name)(input, options);
    delete result.milliseconds;
    return result;
  };

/** The exact number of models: plain, projected or weighted, as the text says. */
export const count: Call<CountOptions, CountResult & Timed> = timed('count');

/** The formula's size, twigs, weight and basis, its simplified form, and each literal's savings. */
export const analyze: Call<shrinking.StyleOptions, shrinking.AnalyzeResult> = untimed('analyze');

/** Part of a counting algorithm's decision tree. */
export const tree: Call<shrinking.TreeOptions, shrinking.TreeResult> = untimed('tree');

/** The formula's size and weight by depth, along random branches. */
export const shrinkage: Call<shrinking.ShrinkageOptions, shrinking.ShrinkageResult> =
  untimed('shrinkage');

/** Whether the formula is satisfiable, with an assignment if it is. */
export const solve: Call<ppsz.SolveOptions, ppsz.SolveResult & Timed> = timed('solve');

/** One try of PPSZ, step by step. */
export const trace: Call<ppsz.TraceOptions, ppsz.TraceResult> = untimed('trace');

/** The probability that one try of PPSZ finds a solution. */
export const chance: Call<ppsz.ChanceOptions, ppsz.ChanceResult> = untimed('chance');

/** The truth value of a quantified formula. */
export const qbf: Call<QbfOptions, QbfResult & Timed> = timed('qbf');

/** The text in another format. DIMACS keeps the count. */
export const convert: Call<ConvertOptions, TextResult> = untimed('convert');

/** An instance of a family, as text. */
export const generate: Call<GenerateOptions, TextResult, FamilyName> = untimed('generate');
