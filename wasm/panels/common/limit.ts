import { PereborError } from '../../engine/index.ts';

/** Whether a query was merely too large, which may leave the rest of a panel standing. */
export const isLimit = (error: unknown): error is PereborError =>
  error instanceof PereborError && error.kind === 'limit';
