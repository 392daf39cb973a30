// The exercise of finding how few guesses an order can need.
import type { Options } from '../../engine/index.ts';
import type { Label } from '../../figures/index.ts';
import { plural } from '../../numbers/index.ts';
import type { GuessesQuiz, GuessesWhy } from '../../types/index.ts';
import { markedBy, name, numberOf, say, type Task, term, unreadIn } from '../common/index.ts';
import { unfit, withTau } from './shared.ts';
import { terms } from './terms.ts';

const QUESTIONS = {
  guesses: 'What is the fewest guesses with which some order reaches a solution?',
  first: 'Which variable can come first in such an order?',
};

function explain({ kind, asks, answer, detail }: GuessesWhy): Label {
  const guesses = plural(detail ?? 0, 'guess', 'guesses');
  if (kind === 'unread') return unreadIn(asks === 'guesses');
  if (kind === 'hint')
    return 'Take every forced variable first, since that costs nothing. Then try each guess, and see how many variables it forces.';
  if (kind === 'too-low') return 'No order gets by with so few.';
  if (kind === 'too-high') return 'Some order needs fewer.';
  return asks === 'guesses'
    ? `The best order needs ${guesses}.`
    : say`The best order that starts with ${name(answer)} needs ${guesses}.`;
}

export const guessesTask: Task<Options<'guessesExercise'>, GuessesQuiz, GuessesWhy> = {
  unfit,
  ...markedBy('guessesExercise', ({ state }) => ({ tau: numberOf(state.tau) })),
  task: (subject, position) =>
    say`Find how few variables need be ${term(terms.guessed)} by ${withTau(subject, position?.given)},
      if every guess is lucky.`,
  explain,
  sight: ({ position: { asks }, score }) => ({
    sentence: asks
      ? QUESTIONS[asks]
      : say`A ${term(terms.round)} that allows fewer guesses must fail, whichever orders it tries.`,
    pictures: [],
    score,
  }),
};
