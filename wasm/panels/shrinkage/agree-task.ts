// The exercise of counting where a formula agrees with a hard function.
import type { Options } from '../../engine/index.ts';
import type { Label } from '../../figures/index.ts';
import { plural } from '../../numbers/index.ts';
import type { AgreeQuiz, AgreeWhy } from '../../types/index.ts';
import {
  formula,
  ifQuantified,
  markedBy,
  NO_NUMBER,
  say,
  type Task,
  term,
} from '../common/index.ts';
import { againstOf, HARD_TITLES, signed } from './agreement.ts';
import { shrinkageTerms } from './terms.ts';

function explain({ kind, asks, detail }: AgreeWhy): Label {
  if (kind === 'unread') return NO_NUMBER;
  if (asks === 'advantage' && kind !== 'right')
    return 'The advantage is the number of assignments where they agree, less the number where they differ.';
  if (!detail)
    return `They agree on ${kind === 'too-low' ? 'more' : 'fewer'}. Count where both are 1, and where both are 0.`;
  const [neither, other, own, both] = detail;
  if (kind === 'hint')
    return `The formula has ${plural(own + both, 'model')} and the function has ${other + both}. Find those that they share.`;
  const [agree, differ] = [neither + both, own + other];
  return asks === 'advantage'
    ? `The advantage is ${agree} − ${differ} = ${signed(BigInt(agree - differ))}.`
    : `Both are 1 on ${plural(both, 'assignment')}, and both are 0 on ${neither}, so they agree on ${agree}.`;
}

export const agreeTask: Task<Options<'agreeExercise'>, AgreeQuiz, AgreeWhy> = {
  unfit: (subject) =>
    againstOf(subject.state) === 'generalized-andreev'
      ? 'The generalized Andreev function is too large to work out by hand.'
      : ifQuantified(subject),
  ...markedBy('agreeExercise', ({ state }) => ({ against: againstOf(state), symbols: true })),
  task: ({ state }) =>
    say`Find the formula’s ${term(shrinkageTerms.advantage)} on ${HARD_TITLES[againstOf(state)]}.`,
  explain,
  sight: ({ position: { given, asks }, score }, { reading }) => ({
    sentence:
      asks === 'agreements'
        ? say`On how many of the ${2 ** reading.variables} assignments does the formula agree with
            ${formula(given)}?`
        : asks
          ? say`What is its advantage on ${formula(given)}?`
          : 'A coin has the advantage 0 on average.',
    pictures: [],
    score,
  }),
};
