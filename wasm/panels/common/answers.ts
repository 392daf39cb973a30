// How an exercise stands in a link: docs/teaching.md.
import type { ViewState } from './state.ts';

/** The student's answers so far, for the query that marks them. */
export function answersOf({ answers }: ViewState): string[] {
  return (answers ? answers.split(',') : []).map((answer) =>
    answer.replace(/%2C|%25/g, decodeURIComponent),
  );
}

/** The value of the key `answers` after one more. */
export function withAnswer({ answers }: ViewState, answer: string): string {
  const escaped = answer.replace(/[,%]/g, encodeURIComponent);
  return answers ? `${answers},${escaped}` : escaped;
}
