// The plain output of models, sample and marginals.
import type { MarginalsResult, ModelsResult, RowsResult } from '../types/index.ts';

/** A line for each model: `a=1 b=0`, or on DIMACS input `v 1 -2 0`. */
export const modelLines = (
  { models }: ModelsResult,
  { names, variables }: RowsResult,
  dimacs: boolean,
) =>
  models.map((model) =>
    dimacs
      ? ['v', ...names.map((name, at) => (model[name] ? 1 : -1) * variables[at]), 0].join(' ')
      : names.map((name) => `${name}=${Number(model[name])}`).join(' '),
  );

export const marginalLines = ({ marginals }: MarginalsResult) =>
  marginals.map(
    ({ name, count, denominator }) =>
      `${name} ${count}${denominator === 1n ? '' : `/${denominator}`}`,
  );
