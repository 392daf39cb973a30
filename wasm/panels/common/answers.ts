// How an exercise stands in a link: docs/teaching.md.
import type { Label } from '../../figures/index.ts';
import { type Control, loaded, type Subject, type Task } from './panel.ts';
import type { ViewState } from './state.ts';

/** The answer that takes back every move, and keeps the record of wrong moves and hints. */
export const AGAIN = '<<';
/** The answers that ask for a hint, for one move and for all that remain. */
export const HELP: readonly string[] = ['?', '!', '*'];

export const isMove = (answer: string): boolean => !['', '<', AGAIN, ...HELP].includes(answer);

export const NO_NUMBER = 'The answer is a whole number, written in digits.';

export const unreadIn = (numeric: boolean): Label =>
  numeric ? NO_NUMBER : 'That is not one of the variables.';

/** The student's answers so far, for the query that marks them. */
export function answersOf({ answers }: ViewState): string[] {
  return (answers ? answers.split(',') : []).map((answer) =>
    answer.replace(/%(2[C5]|[01][\dA-F])/g, (escape) => decodeURIComponent(escape)),
  );
}

/** The value of the key `answers` after one more. It is one line of well-formed text. */
export function withAnswer({ answers }: ViewState, answer: string): string {
  const escaped = answer
    .replace(/\p{Cs}/gu, '\ufffd')
    .replace(/[,%]|[^ -\uffff]/g, encodeURIComponent);
  return answers ? `${answers},${escaped}` : escaped;
}

/** Why a typed answer is no move at all, if that is so. It must then stay out of the answers. */
export async function refusalOf(
  task: Task,
  subject: Subject,
  answer: string,
  control: Control,
): Promise<Label | undefined> {
  if (!answer) return 'Write an answer first.';
  // It would ask for help, or undo.
  if (!isMove(answer)) return `${answer} alone is not an answer.`;
  const state = { ...subject.state, answers: withAnswer(subject.state, answer) };
  const { feedback, position } = await loaded(task, { ...subject, state }, control);
  return feedback?.kind === 'unread' ? task.explain(feedback.why, position) : undefined;
}
