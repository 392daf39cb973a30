// What --to writes: the same files as the page's Export.
import { run, type Result } from '../engine/index.ts';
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
  const own = await run('shrinkage', input, options);
  if (own.algorithm === 'random') return { ...own, runs: [own] };
  return {
    ...own,
    runs: [own, await run('shrinkage', input, { ...options, algorithm: 'random' })],
  };
}

async function tryAtStep(input: Input, { step, ...options }: Options) {
  const result = await run('ppszTry', input, options);
  const last = lastStepOf(result);
  if (typeof step !== 'number') return { ...result, step: last };
  if (step < 0 || step > last) throw usageError(`--step must be from 0 to ${last} for this try.`);
  return { ...result, step };
}

export const FIGURES: Partial<Record<string, Record<string, Command>>> = {
  tree: formats((input, options) => run('tree', input, options), trees(decisionTreeScene)),
  shrinkage: formats(
    besideRandom,
    pictures(({ runs }: { runs: ShrinkageResult[] } & Warned) => shrinkageScene(runs, 'size')),
  ),
  trace: formats(tryAtStep, {
    ...pictures((result: Awaited<ReturnType<typeof tryAtStep>>) => traceScene(result, result.step)),
    latex: traceTable,
    slides: (result) => toSlides(traceFrames(result)),
  }),
  qbf: formats(
    (input, options) => run('gameTree', input, options),
    trees(({ nodes }: Result<'gameTree'>) => gameTreeScene(nodes)),
  ),
};
