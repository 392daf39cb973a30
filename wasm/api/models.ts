// The functions that look at models, which the core sends as rows of 0s and 1s.
import { MODELS, READING, SAMPLE } from '../options/index.ts';
import type {
  Control,
  Input,
  MarginalsOptions,
  MarginalsResult,
  ModelsOptions,
  ModelsResult,
  RowsResult,
  SampleOptions,
} from '../types/index.ts';
import { checked } from './checked.ts';
import { run } from './run.ts';

function byName({ names, rows, warnings }: RowsResult): ModelsResult {
  // Not by assignment, which would swallow a variable named __proto__.
  const model = (row: string) =>
    Object.fromEntries(names.map((name, at) => [name, row[at] === '1']));
  return { models: rows.map(model), warnings };
}

/** Models in the order of the truth table: the first variable is the highest bit. */
export async function models(
  input: Input,
  options?: ModelsOptions & Control,
): Promise<ModelsResult> {
  const { offset = 0, ...rest } = checked('models', MODELS, options);
  return byName(await run('models', input, { ...rest, offset: String(offset) }));
}

/** Models drawn independently: exactly uniformly, or by weight. */
export async function sample(
  input: Input,
  options?: SampleOptions & Control,
): Promise<ModelsResult> {
  return byName(await run('sample', input, checked('sample', SAMPLE, options)));
}

/** For each variable, the count with that variable true. */
export async function marginals(
  input: Input,
  options?: MarginalsOptions & Control,
): Promise<MarginalsResult> {
  const result = await run('marginals', input, checked('marginals', READING, options));
  return { marginals: result.marginals, warnings: result.warnings };
}
