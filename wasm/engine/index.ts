// Runs the core's queries in workers.
export { fromBase64, inflate, TEXT_LIMIT, tooLarge } from './bytes.ts';
export { type Options, type PartialOf, prepare, type Query, type Result, run } from './engine.ts';
export { type ErrorKind, PereborError, timedOut, warning } from './error.ts';
export { LONGEST_TIMER, Pool } from './pool.ts';
