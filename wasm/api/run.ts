import { run as runQuery } from '../engine/index.ts';

/** A program may make hundreds of calls at once, and wants all of them soon. The page wants each. */
export const run: typeof runQuery = (query, input, settings) =>
  runQuery(query, input, { ...settings!, batchable: true });
