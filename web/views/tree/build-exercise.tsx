// The exercise of building a decision tree by hand.
import { useCallback } from 'preact/hooks';

import { run } from '../../../wasm/engine/index.ts';
import { builtTreeScene, procedureOf } from '../../../wasm/figures/index.ts';
import { formatNumber, plural } from '../../../wasm/numbers/index.ts';
import { answersOf, type Control, terms, weightOf } from '../../../wasm/panels/index.ts';
import type {
  Branching,
  BuiltTree,
  ExerciseAlgorithm,
  TreeWhy,
} from '../../../wasm/types/index.ts';
import { Figure } from '../../figure/index.tsx';
import { Exercise, ProcedureBox } from '../../teach/index.ts';
import { Aside, Button, Formula, Name, Power, Term, Truth, useQuery } from '../../ui/index.ts';
import type { ViewProps } from '../../ui/view.ts';
import { Weight } from '../shared/weight.tsx';
import { AnswerForm } from './answer-form.tsx';

const MAX_HEIGHT = 300;
const MOST_OPTIONS_HINTED = 8;

export const exerciseAlgorithmOf = ({ state }: ViewProps): ExerciseAlgorithm =>
  state.algorithm === 'cks' ? 'cks' : 'santhanam';

export const anotherFormula = async (seed: number, control: Control) =>
  (await run('generate', 'demorgan', { n: 4, size: 7, seed, ...control })).text;

const Leaves = ({ of: { variable, children } }: { of: Branching }) => (
  <>
    <Name>{variable}</Name> leaves <Formula>{children[0]}</Formula> and{' '}
    <Formula>{children[1]}</Formula>
  </>
);

function CountWhy({ why }: { why: Extract<TreeWhy, { free: number }> }) {
  const { kind, free, constant, parts } = why;
  const variables = `${plural(free, 'variable')} still free`;
  if (parts) {
    return kind === 'counted' ? (
      <>
        The halves add up: {parts[0]} + {parts[1]} = {parts[0] + parts[1]}.
      </>
    ) : (
      <>
        Each assignment that gets here goes to exactly one child, and the children have {parts[0]}{' '}
        and {plural(parts[1], 'model')}.
      </>
    );
  }
  if (!constant) {
    return kind === 'counted' ? (
      <>The formula is 0, so there is no model.</>
    ) : (
      <>The formula here is 0 whatever the rest of the assignment is.</>
    );
  }
  return kind === 'counted' ? (
    <>
      The formula is 1 with {variables}: <Power>{free}</Power> = {plural(2 ** free, 'model')}.
    </>
  ) : (
    <>
      The formula here is 1 with {variables}. Every way of setting what is free is a model, and a
      variable counts although it no longer occurs.
    </>
  );
}

function Explanation({ why, algorithm }: { why: TreeWhy; algorithm: ExerciseAlgorithm }) {
  if ('free' in why) return <CountWhy why={why} />;
  if (why.kind === 'absent') {
    return (
      <>
        That is not a variable of <Formula>{why.formula}</Formula>.
      </>
    );
  }
  if (why.kind === 'variable-hint') {
    if (algorithm === 'santhanam') {
      return (
        <>
          Count each variable’s leaves, negated or not. The most that any has is {why.best.leaves}.
        </>
      );
    }
    return (
      <>
        Weigh what 0 and 1 leave. The best saves <Weight of={why.best} /> in all.
        {why.options.slice(0, MOST_OPTIONS_HINTED).map((option) => (
          <span key={option.variable}>
            {' '}
            <Leaves of={option} />.
          </span>
        ))}
      </>
    );
  }
  const { kind, variable, formula, merit, best, ties } = why;
  const tied = ties > 0 && ` It ties with ${plural(ties, 'other')}.`;
  return algorithm === 'santhanam' ? (
    <>
      <Name>{variable}</Name> occurs {plural(merit.leaves, 'time')} in <Formula>{formula}</Formula>,{' '}
      {kind === 'chosen' ? (
        <>and no variable more often.{tied}</>
      ) : (
        <>but another variable occurs {plural(best.leaves, 'time')}.</>
      )}
    </>
  ) : (
    <>
      <Leaves of={why} />, which saves <Weight of={merit} /> ≈ {formatNumber(weightOf(merit))} in
      all.{' '}
      {kind === 'chosen' ? (
        <>No variable saves more.{tied}</>
      ) : (
        <>Another variable saves {formatNumber(weightOf(best))}.</>
      )}
    </>
  );
}

function Question({ position, move }: { position: BuiltTree; move: (move: string) => void }) {
  const { nodes, at, asks, choices, algorithm, variables } = position;
  const node = nodes.find(({ path }) => path === at)!;
  if (!asks) {
    const leaves = nodes.filter(({ constant }) => constant).length;
    return (
      <p>
        The formula has <strong>{plural(node.count!, 'model')}</strong>. The tree found that with{' '}
        {plural(leaves, 'leaf', 'leaves')}, where brute force has {2 ** variables}.
      </p>
    );
  }
  const answers = [...at].map((answer, depth) => (
    <span key={depth} class="math">
      {depth > 0 && ', '}
      <Name>{nodes.find(({ path }) => path === at.slice(0, depth))!.question!}</Name>&nbsp;=&nbsp;
      <Truth value={answer === '1'} />
    </span>
  ));
  const where = (
    <>
      {at === '' ? 'At the root' : <>After {answers},</>} the simplified formula is{' '}
      <Formula>{node.formula}</Formula>
    </>
  );
  if (asks === 'count') {
    return (
      <AnswerForm key={at} numeric onAnswer={move}>
        {where}. How many of the assignments to the {plural(variables, 'variable')} get here and are
        models?
      </AnswerForm>
    );
  }
  return (
    <div key={at} class="tree-answer-form">
      <p>
        {where}
        {algorithm === 'cks' && (
          <>
            , of weight <Weight of={node.weight} />
          </>
        )}
        . Which variable is asked?
      </p>
      <span class="actions" role="group" aria-label="Variables">
        {choices.map((name) => (
          <Button key={name} aria-label={`Ask ${name}`} onClick={() => move(name)}>
            <span class="math">
              <Name>{name}</Name>
            </span>
          </Button>
        ))}
      </span>
    </div>
  );
}

function Built({ position }: { position: BuiltTree }) {
  const scene = useCallback((width: number) => builtTreeScene(position, width), [position]);
  const { algorithm, nodes, at, asks } = position;
  const { lines, ...procedure } = procedureOf(algorithm);
  const counted = nodes.find(({ path }) => path === at)!.constant ? 'constant' : 'add';
  return (
    <>
      <Figure name="my-tree" scene={scene} selected={at} maxHeight={MAX_HEIGHT} />
      <Aside>
        <ProcedureBox
          of={{
            ...procedure,
            // The exercise has no cut.
            lines: lines.filter(({ id }) => id !== 'table' && id !== 'brute'),
            current: asks === 'variable' ? 'choose' : asks ? counted : undefined,
          }}
        />
      </Aside>
    </>
  );
}

export function BuildExercise({ view }: { view: ViewProps }) {
  const algorithm = exerciseAlgorithmOf(view);
  const answers = answersOf(view.state);
  return (
    <Exercise
      view={view}
      run={useQuery('treeExercise', { algorithm, answers, symbols: true })}
      task={
        algorithm === 'cks' ? (
          <>
            Build the tree of Chen, Kabanets and Saurabh. At each node ask a variable whose two
            values have the largest <Term of={terms.savings} /> in <Term of={terms.weight} />, and
            count the models on the way back.
          </>
        ) : (
          <>
            Build Santhanam’s tree. At each node ask a variable that occurs most often, and count
            the models on the way back.
          </>
        )
      }
      explain={(why) => <Explanation why={why} algorithm={algorithm} />}
      another={anotherFormula}
      ask={(position, move) => <Question position={position} move={move} />}
    >
      {(position) => <Built position={position} />}
    </Exercise>
  );
}
