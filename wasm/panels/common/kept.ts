import { type Options, type Query, type Result, run } from '../../engine/index.ts';
import type { Control } from './panel.ts';

/** A query on the text alone, with its latest result kept: a change of state need not ask again. */
export function kept<Q extends Query>(query: Q, options?: Options<Q>) {
  let latest: { text: string; result: Result<Q> } | undefined;
  return async (text: string, control: Control): Promise<Result<Q>> => {
    if (latest?.text !== text)
      latest = { text, result: await run(query, text, { ...options!, ...control }) };
    return latest.result;
  };
}
