// The exercise of building a decision tree by hand.
import type { Options } from '../../engine/index.ts';
import { builtTreeScene, type Label, type Procedure, procedureOf } from '../../figures/index.ts';
import { formatNumber, plural } from '../../numbers/index.ts';
import type { Branching, BuiltTree, TreeWhy } from '../../types/index.ts';
import {
  bold,
  formula,
  ifQuantified,
  joined,
  markedBy,
  name,
  NO_NUMBER,
  say,
  setTo,
  type Task,
  term,
  terms,
  twoTo,
  weight,
  weightOf,
} from '../common/index.ts';
import { exerciseAlgorithmOf, taskOptions } from './tasks.ts';

const MOST_OPTIONS_HINTED = 8;

const leaves = ({ variable, children }: Branching) =>
  say`${name(variable)} leaves ${formula(children[0])} and ${formula(children[1])}`;

function countWhy({ kind, free, constant, parts }: Extract<TreeWhy, { free: number }>): Label {
  const counted = kind === 'counted';
  const variables = `${plural(free, 'variable')} still free`;
  if (parts) {
    return counted
      ? say`The halves add up: ${parts[0]} + ${parts[1]} = ${parts[0] + parts[1]}.`
      : say`Each assignment that gets here goes to exactly one child, and the children have
          ${parts[0]} and ${plural(parts[1], 'model')}.`;
  }
  if (!constant) {
    return counted
      ? 'The formula is 0, so there is no model.'
      : 'The formula here is 0 whatever the rest of the assignment is.';
  }
  return counted
    ? say`The formula is 1 with ${variables}: ${twoTo(free)} = ${plural(2 ** free, 'model')}.`
    : say`The formula here is 1 with ${variables}. Every way of setting what is free is a model, and
        a variable counts although it no longer occurs.`;
}

function explain(why: TreeWhy, { algorithm }: BuiltTree): Label {
  if ('free' in why) return countWhy(why);
  if (why.kind === 'no-number') return NO_NUMBER;
  if (why.kind === 'absent') return say`That is not a variable of ${formula(why.formula)}.`;
  if (why.kind === 'variable-hint') {
    if (algorithm === 'santhanam')
      return `Count each variable’s leaves, negated or not. The most that any has is ${why.best.leaves}.`;
    const options = why.options.slice(0, MOST_OPTIONS_HINTED).map((one) => say` ${leaves(one)}.`);
    return say`Weigh what 0 and 1 leave. The best saves ${weight(why.best)} in all.${options}`;
  }
  const { kind, variable, merit, best, ties } = why;
  const tied = ties > 0 && ` It ties with ${plural(ties, 'other')}.`;
  if (algorithm === 'santhanam') {
    const others =
      kind === 'chosen'
        ? say`and no variable more often.${tied}`
        : `but another variable occurs ${plural(best.leaves, 'time')}.`;
    return say`${name(variable)} occurs ${plural(merit.leaves, 'time')} in ${formula(why.formula)}, ${others}`;
  }
  const others =
    kind === 'chosen'
      ? say`No variable saves more.${tied}`
      : `Another variable saves ${formatNumber(weightOf(best))}.`;
  return say`${leaves(why)}, which saves ${weight(merit)} ≈ ${formatNumber(weightOf(merit))} in all.
    ${others}`;
}

const nodeAt = ({ nodes }: BuiltTree, path: string) => nodes.find((node) => node.path === path)!;

function questionOf(position: BuiltTree): Label {
  const { nodes, at, asks, algorithm, variables } = position;
  const node = nodeAt(position, at);
  if (!asks) {
    const leaves = nodes.filter(({ constant }) => constant).length;
    return say`The formula has ${bold(plural(node.count!, 'model'))}. The tree found that with
      ${plural(leaves, 'leaf', 'leaves')}, where brute force has ${2 ** variables}.`;
  }
  const answers = [...at].map((answer, depth) =>
    setTo(name(nodeAt(position, at.slice(0, depth)).question!), answer === '1'),
  );
  const where = say`${at === '' ? 'At the root' : say`After ${joined(answers, ', ')},`} the
    simplified formula is ${formula(node.formula)}`;
  return asks === 'count'
    ? say`${where}. How many of the assignments to the ${plural(variables, 'variable')} get here and
        are models?`
    : say`${where}${algorithm === 'cks' && [', of weight ', weight(node.weight)]}. Which variable is
        asked?`;
}

function procedureAt(position: BuiltTree): Procedure {
  const { algorithm, at, asks } = position;
  const { lines, ...procedure } = procedureOf(algorithm);
  const counted = nodeAt(position, at).constant ? 'constant' : 'add';
  return {
    ...procedure,
    // The exercise has no cut.
    lines: lines.filter(({ id }) => id !== 'table' && id !== 'brute'),
    current: asks === 'variable' ? 'choose' : asks ? counted : undefined,
  };
}

export const build: Task<Options<'treeExercise'>, BuiltTree, TreeWhy> = {
  unfit: ifQuantified,
  ...markedBy('treeExercise', taskOptions),
  task: (subject) =>
    exerciseAlgorithmOf(subject) === 'cks'
      ? say`Build the tree of Chen, Kabanets and Saurabh. At each node ask a variable whose two
          values have the largest ${term(terms.savings)} in ${term(terms.weight)}, and count the
          models on the way back.`
      : say`Build Santhanam’s tree. At each node ask a variable that occurs most often, and count
          the models on the way back.`,
  explain,
  sight: ({ position, score }) => ({
    sentence: questionOf(position),
    pictures: [
      { name: 'my-tree', scene: (width) => builtTreeScene(position, width), selected: position.at },
    ],
    procedure: procedureAt(position),
    score,
  }),
};
