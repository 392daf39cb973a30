// The exercise of writing formulas whose trees are as small, and as large, as can be.
import type { Options } from '../../engine/index.ts';
import {
  type Color,
  type Column,
  type Label,
  layoutTable,
  math,
  shortened,
} from '../../figures/index.ts';
import { formatCount, plural } from '../../numbers/index.ts';
import { titleOf } from '../../options/index.ts';
import type { Goal, GoalPosition, GoalWhy, Marked } from '../../types/index.ts';
import { formula, ifQuantified, markedBy, say, type Subject, type Task } from '../common/index.ts';
import { exerciseAlgorithmOf, taskOptions } from './tasks.ts';

const LONGEST_FORMULA = 240;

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

/** The given formula over the two that are sought, each a ? until it has been found. */
function goalsScene(
  { position, history }: Marked<GoalPosition, GoalWhy>,
  { reading }: Subject,
  width: number,
) {
  const row = (
    title: string,
    text: string | undefined,
    models: bigint | undefined,
    leaves: number,
    fill?: Color,
  ) =>
    [
      title,
      text ? math(shortened(text, LONGEST_FORMULA)) : '?',
      models === undefined ? 'any' : formatCount(models),
      formatCount(leaves),
    ].map((label) => ({ label, fill }));
  const sought = (goal: Goal, models: bigint | undefined, leaves: number) => {
    const [met] = history.flatMap(({ why }) =>
      why.kind === 'met' && why.goal === goal ? why : [],
    );
    // A given formula that has the fewest leaves already leaves only the second goal.
    if (goal === 'fewest' && !met && position.goal !== goal) return [];
    const fill = goal === position.goal ? 'accent-wash' : undefined;
    return [row(`${goal} leaves`, met?.formula, met?.count ?? models, leaves, fill)];
  };
  const columns: Column[] = [
    { head: '', anchor: 'start' },
    { head: 'formula', anchor: 'start', wraps: true },
    { head: 'models', anchor: 'end' },
    { head: 'leaves', anchor: 'end' },
  ];
  const rows = [
    row('given', reading.readAs, position.count, position.leaves),
    ...sought('fewest', position.count, position.fewest),
    ...sought('most', undefined, 2 ** position.names.length),
  ];
  return layoutTable('The given formula, and those that are sought', columns, rows, width);
}

export const goal: Task<Options<'goalExercise'>, GoalPosition, GoalWhy> = {
  unfit: ifQuantified,
  ...markedBy('goalExercise', taskOptions),
  task: (subject) =>
    say`Find formulas on which ${titleOf(exerciseAlgorithmOf(subject))} does its best and its worst.
      Any operator will do, and is rewritten with ∧, ∨ and ¬.`,
  explain,
  sight: (marked, subject) => ({
    sentence: questionOf(marked.position),
    pictures: [
      { name: 'goals', scene: (width) => goalsScene(marked, subject, width), inHtml: true },
    ],
    score: marked.score,
  }),
};
