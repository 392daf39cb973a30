// A flag that changed nothing is most likely a slip. It is no error, since a script may well give
// the same flags to every algorithm.
import { run } from '../engine/index.ts';
import {
  type AlgorithmName,
  type FunctionName,
  FUNCTIONS,
  type OptionTable,
} from '../options/index.ts';
import type { Input } from '../types/index.ts';
import type { Options } from './commands.ts';
import { FIGURES } from './figures.ts';

/** A sentence for each flag that the run which gave `result` had no use for. */
export async function unusedFlags(
  name: FunctionName,
  options: Options,
  result: object,
  input: Input,
): Promise<string[]> {
  const { algorithm, exact } = result as { algorithm?: AlgorithmName; exact?: boolean };
  const given = (flag: string) => options[flag] !== undefined;
  const reasons = new Map<string, string>();
  for (const [flag, { usedBy }] of Object.entries(FUNCTIONS[name].options as OptionTable)) {
    if (usedBy && algorithm && !usedBy.includes(algorithm)) {
      reasons.set(flag, `on ${algorithm}: it is for --algorithm ${usedBy.join(', ')}`);
    }
  }
  if (given('to') && options.to !== 'json') {
    for (const flag of FIGURES[name]?.ignores ?? []) reasons.set(flag, 'on the figure');
  }
  if (name === 'trace' && given('order') && given('bits')) {
    reasons.set('seed', 'when --order and --bits are both given');
  }
  if (name === 'chance' && exact) {
    for (const flag of ['samples', 'seed']) reasons.set(flag, 'here, as the chance is exact');
  }
  if (name === 'generate' && given('seed')) {
    const family = (await run('families', '')).families.find((one) => one.name === input);
    if (!family?.parameters.some((parameter) => parameter.name === 'seed')) {
      reasons.set('seed', 'on this family, which is not random');
    }
  }
  return [...reasons]
    .filter(([flag]) => given(flag))
    .map(([flag, reason]) => `--${flag} has no effect ${reason}.`);
}
