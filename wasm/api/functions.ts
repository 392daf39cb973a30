// The public functions: a query each, behind a check of its options.
import { type Options, type Result, warning } from '../engine/index.ts';
import { type FunctionName, FUNCTIONS } from '../options/index.ts';
import type { Control, FamilyName, Input, Timed, Warned } from '../types/index.ts';
import type * as types from '../types/index.ts';
import { checked } from './checked.ts';
import { run } from './run.ts';

type Name = Exclude<FunctionName, 'link' | 'figure'>;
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
    run(name, input, checked(name, FUNCTIONS[name].options, options));

/** For the functions whose result depends on the input alone. */
const untimed =
  <Q extends Name>(name: Q) =>
  async (input: Input, options?: Options<Q> & Control): Promise<Result<Q>> => {
    const result: Result<Q> & Partial<Timed> = await timed(name)(input, options);
    delete result.milliseconds;
    return result;
  };

/** The exact number of models: plain, projected or weighted, as the text says. */
export const count: Call<types.CountOptions, types.CountResult & Timed> = timed('count');

/** The formula's size, twigs, weight and basis, its simplified form, and each literal's savings. */
export const analyze: Call<types.StyleOptions, types.AnalyzeResult> = untimed('analyze');

/** Part of a counting algorithm's decision tree. */
export const tree: Call<types.TreeOptions, types.TreeResult> = async (input, options) => {
  const result = await untimed('tree')(input, options);
  const listed = new Set(result.nodes.map(({ path }) => path));
  const missing = options?.open?.filter((path) => !listed.has(path)) ?? [];
  if (missing.length > 0) {
    const where = options?.path ? ` below ${options.path}` : '';
    const why = /^[01]*$/.test(missing[0]) ? '' : ': a path is 0s and 1s';
    result.warnings.push(
      warning(`There is no node “${missing[0].slice(0, 40)}” to open${where}${why}.`),
    );
  }
  return result;
};

/** The formula's size and weight by depth, along random branches. */
export const shrinkage: Call<types.ShrinkageOptions, types.ShrinkageResult> = untimed('shrinkage');

/** Whether the formula is satisfiable, with an assignment if it is. */
export const solve: Call<types.SolveOptions, types.SolveResult & Timed> = timed('solve');

/** One try of PPSZ, step by step. */
export const trace: Call<types.TraceOptions, types.TraceResult> = untimed('trace');

/** The probability that one try of PPSZ finds a solution. */
export const chance: Call<types.ChanceOptions, types.ChanceResult> = untimed('chance');

/** The truth value of a quantified formula. */
export const qbf: Call<types.QbfOptions, types.QbfResult & Timed> = timed('qbf');

/** The text in another format. DIMACS keeps the count. */
export const convert: Call<types.ConvertOptions, TextResult> = untimed('convert');

/** An instance of a family, as text. */
export const generate: Call<types.GenerateOptions, TextResult, FamilyName> = untimed('generate');
