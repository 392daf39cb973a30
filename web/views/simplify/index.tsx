import './simplify.css';

import { useMemo, useRef } from 'preact/hooks';

import { EXPORT_WIDTH, plainText } from '../../../wasm/figures/index.ts';
import { SIMPLIFY_VIEW } from '../../../wasm/options/index.ts';
import { choiceOf, taskOf, terms, treeTerms } from '../../../wasm/panels/index.ts';
import { type Derivation, rules, written } from '../../../wasm/panels/simplify/index.ts';
import { simplifyExample } from '../../examples/shrinkage.ts';
import { Figure } from '../../figure/index.tsx';
import {
  Button,
  Caption,
  Choice,
  Controls,
  NotApplicable,
  Outcome,
  Report,
  Stepper,
  Term,
  useLoad,
  useSight,
  Warnings,
} from '../../ui/index.ts';
import type { ViewProps } from '../../ui/view.ts';
import { AlgorithmSelect, forFormulas } from '../shared/controls.tsx';
import { RulesExercise } from './exercise.tsx';
import { Savings } from './savings.tsx';
import { NextStep, RuleList, StepTable } from './steps.tsx';
import { Switches } from './switches.tsx';

const { values } = SIMPLIFY_VIEW;
const MAX_HEIGHT = 330;

function Derived({ result, view }: { result: Derivation; view: ViewProps }) {
  const { setState, reading, compact } = view;
  const { nodes, steps, algorithm, set } = result;
  const { answer, pictures, procedure, stepping } = useSight(rules, result, view);
  const height = useMemo(() => pictures[0].scene(EXPORT_WIDTH).height, [result]);
  // The frame keeps its height as the formula shrinks, so that the page below it stays still.
  const tallest = useRef({ start: '', height: 0 });
  const start = steps[0].formula;
  const before = tallest.current.start === start ? tallest.current.height : 0;
  tallest.current = { start, height: Math.max(before, Math.min(height, MAX_HEIGHT)) };

  const setTo = (literals: number[], step: number) =>
    setState({ set: written(literals, reading.names), step: step ? String(step) : undefined });
  function toggle(literal: number) {
    const index = set.findIndex((other) => Math.abs(other) === Math.abs(literal));
    if (index < 0) return setTo([...set, literal], steps.length);
    const step = steps.findIndex((one) => one.index === index);
    if (set[index] === literal)
      setTo(
        set.filter((one) => one !== literal),
        step - 1,
      );
    else
      setTo(
        set.map((one, at) => (at === index ? literal : one)),
        step,
      );
  }
  function activate(id: string) {
    const { variable, value } = nodes[Number(id)];
    if (variable) toggle(value ? variable : -variable);
  }

  return (
    <>
      <Report summary={plainText(answer!)} />
      <Warnings of={result.warnings} />
      {!compact && (
        <Switches
          variables={result.variables}
          set={set}
          onToggle={toggle}
          onClear={() => setTo([], 0)}
        />
      )}
      <Controls essential>
        <Stepper {...stepping} />
      </Controls>
      <NextStep result={result} />
      <Figure
        {...pictures[0]}
        onActivate={activate}
        maxHeight={MAX_HEIGHT}
        minHeight={tallest.current.height}
      />
      {!compact && (
        <>
          <RuleList of={procedure!} />
          <StepTable result={result} onStep={stepping.go} />
          <Caption>
            Shading marks each <Term of={terms.twig} />
            {algorithm === 'finite-basis' && (
              <>
                {' '}
                and each <Term of={treeTerms.linear} /> that is more than a leaf
              </>
            )}
            .
            {algorithm === 'cks' &&
              ' While a constant is a leaf, the paper gives a formula no weight.'}
          </Caption>
        </>
      )}
    </>
  );
}

function Rules(view: ViewProps) {
  const savings = (
    <Button onClick={() => view.setState({ panel: 'savings' })}>See its savings</Button>
  );
  return (
    <Outcome run={useLoad(rules, view)} doing="Simplifying">
      {(result) =>
        'refusal' in result ? (
          <NotApplicable example={simplifyExample} actions={savings}>
            {result.refusal}
          </NotApplicable>
        ) : (
          <Derived result={result} view={view} />
        )
      }
    </Outcome>
  );
}

function Simplify(view: ViewProps) {
  const { state, setState } = view;
  const panel = choiceOf(state.panel, values.panel);
  const task = taskOf(state, ['rules']);
  const choose = (part: typeof panel | 'exercise') =>
    setState({
      exercise: part === 'exercise' ? 'rules' : undefined,
      panel: part === 'savings' ? part : undefined,
      answers: undefined,
    });
  const Body = task ? RulesExercise : panel === 'rules' ? Rules : Savings;
  return (
    <div class="stack simplify-view">
      <Controls>
        <Choice
          label="Part"
          value={task ? 'exercise' : panel}
          options={[
            ['rules', 'Rule by rule'],
            ['savings', 'Savings'],
            ['exercise', 'Do it'],
          ]}
          onChange={choose}
        />
        {(task || panel === 'rules') && (
          <AlgorithmSelect view={view} choices={values.algorithm} clears={['step', 'answers']} />
        )}
      </Controls>
      <Body {...view} />
    </div>
  );
}

export const simplifyView = {
  ...SIMPLIFY_VIEW,
  title: 'Simplify',
  Body: forFormulas(Simplify),
};
