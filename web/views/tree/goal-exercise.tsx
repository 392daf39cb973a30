// The exercise of writing formulas whose trees are as small, and as large, as can be.
import { plural } from '../../../wasm/numbers/index.ts';
import { titleOf } from '../../../wasm/options/index.ts';
import { answersOf } from '../../../wasm/panels/index.ts';
import type { GoalPosition, GoalWhy } from '../../../wasm/types/index.ts';
import { Exercise } from '../../teach/index.ts';
import { Formula, useQuery } from '../../ui/index.ts';
import type { ViewProps } from '../../ui/view.ts';
import { AnswerForm } from './answer-form.tsx';
import { anotherFormula, exerciseAlgorithmOf } from './build-exercise.tsx';

const leavesOf = (leaves: number) => plural(leaves, 'leaf', 'leaves');

const HINTS = {
  fewest:
    'Write the count in binary. In x ∨ G the variable settles half of the assignments as models, and in x ∧ G half as none.',
  most: 'No branch may end early, so the last variable must matter whatever the others are.',
};

function Explanation({ why, position }: { why: GoalWhy; position: GoalPosition | undefined }) {
  if (why.kind === 'unread') return <>{why.message}</>;
  if (why.kind === 'hint') return <>{HINTS[why.goal]}</>;
  const { kind, goal, formula, count, leaves } = why;
  const missed =
    goal === 'most'
      ? 'so some branch ends before every variable is asked'
      : count === position?.count
        ? 'so the count is right but the tree is too large'
        : `but the goal is ${plural(position?.count ?? 0, 'model')}`;
  return (
    <>
      <Formula>{formula}</Formula> has {goal === 'fewest' && `${plural(count, 'model')} and `}a tree
      of {leavesOf(leaves)}
      {kind === 'missed' && `, ${missed}`}.
    </>
  );
}

function Question({ position, move }: { position: GoalPosition; move: (move: string) => void }) {
  const { names, count, leaves, fewest, goal } = position;
  if (!goal) {
    return (
      <p>
        A tree’s size follows from how soon the formula becomes constant, and not from its number of
        models. Only parity and its negation make every branch of every tree ask every variable.
      </p>
    );
  }
  const variables = <Formula>{names.join(', ')}</Formula>;
  return (
    <AnswerForm key={goal} onAnswer={move}>
      {goal === 'fewest' ? (
        <>
          The given formula has {plural(count, 'model')} and a tree of {leavesOf(leaves)}. Write one
          on {variables} with as many models and a tree of only {leavesOf(fewest)}.
        </>
      ) : (
        <>
          Write a formula on {variables} that saves nothing over brute force: its tree must have all{' '}
          {leavesOf(2 ** names.length)}.
        </>
      )}
    </AnswerForm>
  );
}

export function GoalExercise({ view }: { view: ViewProps }) {
  const algorithm = exerciseAlgorithmOf(view);
  const answers = answersOf(view.state);
  const run = useQuery('goalExercise', { algorithm, answers, symbols: true });
  return (
    <Exercise
      view={view}
      run={run}
      task={`Find formulas on which ${titleOf(algorithm)} does its best and its worst. Any operator will do, and is rewritten with ∧, ∨ and ¬.`}
      explain={(why) => <Explanation why={why} position={run.result?.position} />}
      another={anotherFormula}
      ask={(position, move) => <Question position={position} move={move} />}
    />
  );
}
