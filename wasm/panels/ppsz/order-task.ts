// The exercise of finding an order with few guesses.
import type { Options } from '../../engine/index.ts';
import {
  clauseNumbers,
  counted,
  type Label,
  nameOf,
  taskScene,
  variable,
} from '../../figures/index.ts';
import { plural } from '../../numbers/index.ts';
import type { OrderTask, OrderWhy } from '../../types/index.ts';
import { bold, joined, markedBy, numberOf, say, type Task, term } from '../common/index.ts';
import { unfit, withTau } from './shared.ts';
import { terms } from './terms.ts';

function explain({ kind, step, least }: OrderWhy): Label {
  if (!step) return 'That is not a variable that is still to be placed.';
  const name = variable(step.name);
  const guesses = counted(least, 'guess', 'guesses');
  if (kind === 'hint') {
    return step.forced
      ? ['A forced variable costs nothing. Look at ', clauseNumbers(step.reason), '.']
      : 'No variable is forced now. Guess one whose value helps to force others.';
  }
  if (kind === 'too-early') {
    return [
      name,
      ' would be guessed here, and then even the best order needs ',
      guesses,
      ' in all.',
    ];
  }
  return step.forced
    ? [name, ' is forced by ', clauseNumbers(step.reason), '.']
    : [name, ' is guessed, and ', guesses, ' in all can still be enough.'];
}

function questionAt({ names, order, steps, bits, goal, solution }: OrderTask): Label {
  const guesses = (count: number) => plural(count, 'guess', 'guesses');
  if (steps.length === order.length) {
    return say`This order reaches the solution with ${bold(guesses(bits.length))}.`;
  }
  const values = [...solution].map((value, at) => [nameOf(names, at + 1), `\u00a0=\u00a0${value}`]);
  const allowed = goal === 0 ? 'no guess' : `at most ${guesses(goal)}`;
  return say`Reach ${joined(values, ', ')} with ${bold(allowed)}. Which variable comes next?`;
}

function fewOf(goal: number | undefined): string {
  if (goal === undefined) return 'few variables are';
  return goal === 0 ? 'no variable is' : `at most ${plural(goal, 'variable is', 'variables are')}`;
}

export const orderTask: Task<Options<'orderExercise'>, OrderTask, OrderWhy> = {
  unfit,
  ...markedBy('orderExercise', ({ state }) => ({
    tau: numberOf(state.tau),
    goal: numberOf(state.goal),
    follow: state.follow,
  })),
  task: (subject, position) =>
    say`Choose the order for ${withTau(subject, position?.tau)}, so that ${fewOf(position?.goal)}
      ${term(terms.guessed)}. Every guess will be lucky.`,
  explain,
  sight: ({ position, score }) => ({
    sentence: questionAt(position),
    pictures: [{ name: 'my-try', scene: (width) => taskScene(position, width, true) }],
    score,
  }),
};
