// Every query of the core, typed. The page uses this directly; users get the functions of wasm/api.
import { host } from 'perebor:host';
import { TEXT_LIMIT, tooLarge } from './bytes.ts';
import { PereborError } from './error.ts';
import { Pool } from './pool.ts';
import type { RunControl } from './protocol.ts';
import type {
  CountingQueries,
  ExerciseQueries,
  FamilyQueries,
  Input,
  LessonQueries,
  PpszQueries,
  QbfQueries,
  ReadingOptions,
  ShrinkageQueries,
  TextQueries,
  Timed,
  Warned,
} from '../types/index.ts';

export type Queries = TextQueries &
  FamilyQueries &
  ExerciseQueries &
  CountingQueries &
  ShrinkageQueries &
  LessonQueries &
  PpszQueries &
  QbfQueries;
export type Query = keyof Queries;
export type Options<Q extends Query> = Queries[Q]['options'] & ReadingOptions;
export type Result<Q extends Query> = Queries[Q]['result'] & Warned;
/** What a query publishes as it goes, if it declares a `partial`. */
export type PartialOf<Q extends Query> = Queries[Q] extends { partial: infer Part } ? Part : never;

const pool = new Pool(host);

/** Starts loading the core, so that the first run need not wait for it. */
export const prepare = (): void => pool.prepare();

function sendable(input: Input): string | Uint8Array {
  const content = input instanceof ArrayBuffer ? new Uint8Array(input) : input;
  if (typeof content !== 'string' && !ArrayBuffer.isView(content)) {
    throw new PereborError('usage', 'The input must be a string, a Uint8Array or an ArrayBuffer.');
  }
  if (content.length > TEXT_LIMIT) throw tooLarge();
  if (typeof content === 'string') return content;
  // A copy: the caller may reuse the buffer, and posting a view would clone all that is behind it.
  return new Uint8Array(content.buffer, content.byteOffset, content.byteLength).slice();
}

/** Runs a query in a worker. Rejects with a PereborError, or with the reason of the signal. */
export async function run<Q extends Query>(
  query: Q,
  input: Input,
  settings?: Options<Q> & RunControl<PartialOf<Q>>,
): Promise<Result<Q> & Timed> {
  const { signal, onProgress, onPartial, timeout, background, batchable, ...options } = (settings ??
    {}) as RunControl;
  const control = { signal, onProgress, onPartial, timeout, background, batchable };
  const task = {
    query,
    input: sendable(input),
    options: structuredClone(options),
    watched: !!onPartial,
  };
  return (await pool.run(task, control)) as Result<Q> & Timed;
}
