// What --to writes: the same files as the page's Export.
import { shrinkage, tree } from '../api/index.ts';
import { run, type Result } from '../engine/index.ts';
import type { FunctionName } from '../options/index.ts';
import type { Input, ShrinkageResult, Warned } from '../types/index.ts';
import {
  decisionTreeScene,
  gameTreeScene,
  lastStepOf,
  type Scene,
  shrinkageScene,
  toSlides,
  toSvg,
  toTikz,
  traceFrames,
  traceScene,
  traceTable,
} from '../figures/index.ts';
import { usageError } from './arguments.ts';
import type { Command, Options } from './commands.ts';

/** A command for each format, from one query and the ways to write its result. */
function formats<R extends Warned>(
  query: (input: Input, options: Options) => Promise<R>,
  writers: Record<string, (result: R) => string>,
): Record<string, Command> {
  const commands = Object.entries(writers).map(([format, write]): [string, Command] => [
    format,
    async (input, options) => {
      const result = await query(input, options);
      return { result, plain: () => write(result) };
    },
  ]);
  return Object.fromEntries(commands);
}

const pictures = <R>(draw: (result: R) => Scene) => ({
  svg: (result: R) => toSvg(draw(result)),
  tikz: (result: R) => toTikz(draw(result)),
});

const trees = <R>(draw: (result: R) => Scene) => ({
  ...pictures(draw),
  dot: (result: R) => draw(result).dot!(),
});

async function besideRandom(input: Input, options: Options) {
  const own = await shrinkage(input, options);
  if (own.algorithm === 'random') return { ...own, runs: [own] };
  return {
    ...own,
    runs: [own, await shrinkage(input, { ...options, algorithm: 'random' })],
  };
}

async function tryAtStep(input: Input, { step, ...options }: Options) {
  const result = await run('ppszTry', input, options);
  const last = lastStepOf(result);
  if (typeof step !== 'number') return { ...result, step: last };
  if (step < 0 || step > last) throw usageError(`--step must be from 0 to ${last} for this try.`);
  return { ...result, step };
}

/** The game tree is the same whichever algorithm would give the verdict. */
const gameTree = (input: Input, options: Options) => run('gameTree', input, options);

interface Figure {
  /** What the help adds to the list of formats. */
  help?: string;
  formats: Record<string, Command>;
  /** The function's options that the figure has no use for. */
  ignores?: string[];
}

export const FIGURES: Partial<Record<FunctionName, Figure>> = {
  tree: { formats: formats(tree, trees(decisionTreeScene)) },
  shrinkage: {
    formats: formats(
      besideRandom,
      pictures(({ runs }: { runs: ShrinkageResult[] } & Warned) => shrinkageScene(runs, 'size')),
    ),
  },
  trace: {
    help: 'latex is a table, slides a frame a step',
    formats: formats(tryAtStep, {
      ...pictures((result: Awaited<ReturnType<typeof tryAtStep>>) =>
        traceScene(result, result.step),
      ),
      latex: traceTable,
      slides: (result) => toSlides(traceFrames(result)),
    }),
  },
  qbf: {
    help: 'all but json draw the game tree',
    formats: formats(
      gameTree,
      trees(({ nodes }: Result<'gameTree'>) => gameTreeScene(nodes)),
    ),
    ignores: ['algorithm'],
  },
};
