// How an exercise stands in a link: docs/teaching.md.
import type { ViewState } from './state.ts';

/** The task that the key `exercise` names. As a bare flag it means the view's first. */
export function taskOf<T extends string>(
  { exercise }: ViewState,
  tasks: readonly [T, ...T[]],
): T | undefined {
  if (exercise === undefined || /^(false|0)$/i.test(exercise)) return undefined;
  return tasks.find((task) => task === exercise) ?? tasks[0];
}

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
