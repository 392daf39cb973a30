// The exercise of writing formulas whose trees are as small, and as large, as can be.
import { run } from '../../engine/index.ts';
import type { Label } from '../../figures/index.ts';
import { plural } from '../../numbers/index.ts';
import { titleOf } from '../../options/index.ts';
import type { GoalPosition, GoalWhy } from '../../types/index.ts';
import { formula, say, type Task } from '../common/index.ts';
import { exerciseAlgorithmOf, type TaskSettings, treeTask } from './tasks.ts';

const leavesOf = (leaves: number) => plural(leaves, 'leaf', 'leaves');

const HINTS = {
  fewest:
    'Write the count in binary. In x ∨ G the variable settles half of the assignments as models, and in x ∧ G half as none.',
  most: 'No branch may end early, so the last variable must matter whatever the others are.',
};

function explain(why: GoalWhy, position: GoalPosition): Label {
  if (why.kind === 'unread') return why.message;
  if (why.kind === 'hint') return HINTS[why.goal];
  const { kind, goal, count, leaves } = why;
  const missed =
    goal === 'most'
      ? 'so some branch ends before every variable is asked'
      : count === position.count
        ? 'so the count is right but the tree is too large'
        : `but the goal is ${plural(position.count, 'model')}`;
  return say`${formula(why.formula)} has ${goal === 'fewest' && `${plural(count, 'model')} and `}a
    tree of ${leavesOf(leaves)}${kind === 'missed' && `, ${missed}`}.`;
}

function questionOf({ names, count, leaves, fewest, goal }: GoalPosition): Label {
  if (!goal) {
    return say`A tree’s size follows from how soon the formula becomes constant, and not from its
      number of models. Only parity and its negation make every branch of every tree ask every
      variable.`;
  }
  const variables = formula(names.join(', '));
  return goal === 'fewest'
    ? say`The given formula has ${plural(count, 'model')} and a tree of ${leavesOf(leaves)}. Write
        one on ${variables} with as many models and a tree of only ${leavesOf(fewest)}.`
    : say`Write a formula on ${variables} that saves nothing over brute force: its tree must have
        all ${leavesOf(2 ** names.length)}.`;
}

export const goal: Task<TaskSettings, GoalPosition, GoalWhy> = {
  ...treeTask,
  load: (text, settings, control) => run('goalExercise', text, { ...settings, ...control }),
  task: (subject) =>
    say`Find formulas on which ${titleOf(exerciseAlgorithmOf(subject))} does its best and its worst.
      Any operator will do, and is rewritten with ∧, ∨ and ¬.`,
  explain,
  sight: ({ position, score }) => ({ sentence: questionOf(position), pictures: [], score }),
};
