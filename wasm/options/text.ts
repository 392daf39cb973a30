import { integer, type OptionTable, SEED } from './option.ts';

/** How to read the text. Every function that reads one has these, and so has every query. */
export const READING = {
  params: { kind: 'integers', flag: 'param', help: 'a value for a param of the text, as in n=8' },
  output: { kind: 'name', help: 'which output of a circuit, by name or by number from 1' },
} as const satisfies OptionTable;

export const CONVERT = {
  to: { kind: 'string', choices: ['formula', 'dimacs', 'qdimacs', 'latex'], placeholder: 'FORMAT' },
  ...READING,
} as const;

/** Every family takes `n`. One that has no use for `size` or `k` refuses it. */
export const GENERATE = {
  n: integer('variables, or the holes, rounds or stones of a family that counts those'),
  size: integer('leaves of a formula, or clauses of a CNF'),
  k: integer('the width of a clause, gate or tribe, or the number of blocks or occurrences'),
  seed: SEED,
} as const;
