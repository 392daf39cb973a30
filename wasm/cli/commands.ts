// The commands that take a text: each runs its function and says how the result reads.
import { run } from '../engine/index.ts';
import * as api from '../api/index.ts';
import { type FunctionName, readingOf } from '../options/index.ts';
import type { Control, Input, Warned } from '../types/index.ts';
import * as answers from './answers.ts';
import { marginalLines, modelLines } from './models.ts';
import * as reports from './reports.ts';

export type Options = Control & Record<string, unknown>;

export interface Outcome {
  result: Warned;
  /** The plain output: lines for a terminal, or a file's exact content. */
  plain: () => Promise<string[] | string> | string[] | string;
  code?: number;
}

export type Command = (input: Input, options: Options) => Promise<Outcome>;

const TRUE = 10;
const FALSE = 20;

const reported =
  <R extends Warned>(
    call: (input: Input, options: Options) => Promise<R>,
    plain: (result: R) => string[] | string,
  ): Command =>
  async (input, options) => {
    const result = await call(input, options);
    return { result, plain: () => plain(result) };
  };

const fileText = ({ text }: api.TextResult) => (text.endsWith('\n') ? text : `${text}\n`);

async function isDimacs(input: Input, options: Options): Promise<boolean> {
  return (await run('read', input, readingOf(options))).format.endsWith('dimacs');
}

const listed =
  (call: (input: Input, options: Options) => Promise<api.ModelsResult>): Command =>
  async (input, options) => {
    const result = await call(input, options);
    async function plain() {
      const shown = await run('models', input, { ...readingOf(options), limit: 0 });
      return modelLines(result, shown, await isDimacs(input, options));
    }
    return { result, plain };
  };

export const COMMANDS = {
  async count(input, options) {
    const result = await api.count(input, options);
    async function plain() {
      if (!(await isDimacs(input, options))) return answers.countLines(result);
      const satisfiable =
        result.count !== 0n ||
        (answers.isWeighted(result) &&
          (await api.solve(input, { ...readingOf(options), timeout: options.timeout })).status ===
            'sat');
      return answers.dimacsCountLines(result, satisfiable);
    }
    return { result, plain };
  },

  models: listed(api.models),
  sample: listed(api.sample),
  marginals: reported(api.marginals, marginalLines),

  analyze: reported(api.analyze, reports.analyzeLines),
  tree: reported(api.tree, reports.treeLines),
  shrinkage: reported(api.shrinkage, reports.shrinkageLines),

  async solve(input, options) {
    const result = await api.solve(input, options);
    const plain = async () =>
      ((await isDimacs(input, options)) ? answers.dimacsSolveLines : answers.solveLines)(result);
    return { result, plain, code: { sat: TRUE, unsat: FALSE, unknown: 0 }[result.status] };
  },

  trace: reported(api.trace, reports.traceLines),
  chance: reported(api.chance, reports.chanceLines),

  async qbf(input, options) {
    const result = await api.qbf(input, options);
    async function plain() {
      const reading = await run('read', input, readingOf(options));
      return reading.format.endsWith('dimacs')
        ? answers.qdimacsLines(result, reading)
        : answers.qbfLines(result);
    }
    return { result, plain, code: result.value ? TRUE : FALSE };
  },

  convert: reported(api.convert, fileText),
  generate: reported(
    (family, options) => api.generate(family as api.FamilyName, options),
    fileText,
  ),
  link: reported(api.link, ({ url }) => [url]),
  figure: reported((link, options) => api.figure(link as string, options), fileText),
} satisfies Record<FunctionName, Command>;
