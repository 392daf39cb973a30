// What --to writes: the same files as the page's Export.
import { run } from '../api/engine.ts';
import type { Input, Warned } from '../api/types/common.ts';
import type { ShrinkageResult } from '../api/types/shrinkage.ts';
import { decisionTreeScene } from '../export/decision_tree.ts';
import type { Scene } from '../export/scene.ts';
import { shrinkageScene } from '../export/shrinkage_charts.ts';
import { toSvg } from '../export/svg.ts';
import { toTikz } from '../export/tikz.ts';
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

export const FIGURES: Partial<Record<string, Record<string, Command>>> = {
  tree: formats((input, options) => run('tree', input, options), trees(decisionTreeScene)),
  shrinkage: formats(
    besideRandom,
    pictures(({ runs }: { runs: ShrinkageResult[] } & Warned) => shrinkageScene(runs, 'size')),
  ),
};
