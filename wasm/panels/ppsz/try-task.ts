// The exercise of running a try by hand.
import type { Options } from '../../engine/index.ts';
import {
  clauseNumbers,
  counted,
  type Label,
  lastStepOf,
  listed,
  momentOf,
  nameOf,
  sentenceOf,
  taskScene,
} from '../../figures/index.ts';
import { inflected } from '../../numbers/index.ts';
import type { TryTask, TryWhy } from '../../types/index.ts';
import { joined, markedBy, say, type Task, term } from '../common/index.ts';
import { modifyAt } from './procedures.ts';
import { tryOptions, unfit, withTau } from './shared.ts';
import { terms } from './terms.ts';

function explain({ kind, literal, clauses, model }: TryWhy, { names, tau }: TryTask): Label {
  const name = nameOf(names, Math.abs(literal));
  const setting = (one: number) => [nameOf(names, Math.abs(one)), ` = ${Number(one > 0)}`];
  const which = clauseNumbers(clauses);
  const none = tau === 1 ? 'No single clause' : `No set of at most ${tau} clauses`;
  const leave = inflected(clauses.length, ' leaves ', ' leave ');
  return {
    forced: [setting(literal), ' is forced by ', which, '.'],
    guessed: [`${none} settles `, name, `, so it takes the next bit, ${Number(literal > 0)}.`],
    'wrong-bit': [name, ` is guessed, but the next bit is ${Number(literal > 0)}.`],
    'not-guessed': [name, ' is not guessed: ', which, leave, 'it only one value.'],
    'not-implied': ['You can satisfy ', which, ' with ', listed(model.map(setting)), '.'],
    contradictory: [
      'After the steps so far, nothing satisfies ',
      which,
      ' together, and a reason must be satisfiable.',
    ],
    'too-many': ['That is ', counted(clauses.length, 'clause'), `, and τ is ${tau}.`],
    'no-clauses': ['A forced step needs its clauses, by their numbers in the figure.'],
    repeated: ['You have shown ', setting(literal), '. Now show the other value.'],
    'force-hint': [
      'Start from ',
      which,
      '. What follows if ',
      name,
      ' makes its literal there false?',
    ],
    'guess-hint': [
      'Try each value of ',
      name,
      `. Is there a ${tau === 1 ? 'clause' : `set of at most ${tau} clauses`} that allows only one of them?`,
    ],
  }[kind];
}

function questionAt({ names, order, steps, bits, allBits, forcedTo }: TryTask): Label {
  const name = nameOf(names, order[steps.length]);
  return forcedTo === null
    ? say`It is the turn of ${name}, and the next bit is ${allBits[bits.length]}.`
    : say`${name} is forced to ${Number(forcedTo)}, but the other value is forced too. By which
        clauses?`;
}

const orderIn = ({ names, order }: TryTask): Label =>
  order.length > 1
    ? say` in the order ${joined(
        order.map((one) => nameOf(names, one)),
        ', ',
      )}`
    : '';

export const tryTask: Task<Options<'tryExercise'>, TryTask, TryWhy> = {
  unfit,
  ...markedBy('tryExercise', tryOptions),
  task: (subject, position) =>
    say`Run ${withTau(subject, position?.tau)}${position && orderIn(position)}. Say of each variable whether it is ${term(terms.forced)},
      and by which clauses, or ${term(terms.guessed)}.`,
  explain,
  sight({ position, score }) {
    const moment = momentOf(position, lastStepOf(position));
    return {
      sentence: score.done ? sentenceOf(moment) : questionAt(position),
      pictures: [{ name: 'my-try', scene: (width) => taskScene(position, width, false) }],
      procedure: modifyAt(moment, position.outcome === 'out-of-bits'),
      score,
    };
  },
};
