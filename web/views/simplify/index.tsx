import './simplify.css';

import { useCallback, useMemo, useRef } from 'preact/hooks';

import { PereborError } from '../../../wasm/engine/index.ts';
import { formulaTreeScene } from '../../../wasm/figures/index.ts';
import { SIMPLIFY_VIEW } from '../../../wasm/options/index.ts';
import { choiceOf, integerOf, taskOf, terms, treeTerms } from '../../../wasm/panels/index.ts';
import type { SimplifyResult } from '../../../wasm/types/index.ts';
import { simplifyExample } from '../../examples/shrinkage.ts';
import { Figure } from '../../figure/index.tsx';
import {
  Aside,
  Button,
  Caption,
  Choice,
  Controls,
  NotApplicable,
  Outcome,
  Report,
  Stepper,
  Term,
  useQuery,
  Warnings,
} from '../../ui/index.ts';
import type { ViewProps } from '../../ui/view.ts';
import { AlgorithmSelect, forFormulas } from '../shared/controls.tsx';
import { RulesExercise } from './exercise.tsx';
import { RuleList } from './rules.tsx';
import { Savings } from './savings.tsx';
import { literalsOf, Switches, written } from './setting.tsx';
import { NextStep, StepTable } from './steps.tsx';

const { values } = SIMPLIFY_VIEW;
const MAX_HEIGHT = 330;
const LAST_STEP = 1_000_000;

function Derivation({
  result,
  set,
  view,
}: {
  result: SimplifyResult;
  set: number[];
  view: ViewProps;
}) {
  const { setState, reading, compact } = view;
  const { nodes, steps, algorithm } = result;
  const scene = useCallback((width: number) => formulaTreeScene(result, width), [result]);
  const height = useMemo(() => formulaTreeScene(result).height, [result]);
  // The frame keeps its height as the formula shrinks, so that the page below it stays still.
  const tallest = useRef({ start: '', height: 0 });
  const start = steps[0].formula;
  const before = tallest.current.start === start ? tallest.current.height : 0;
  tallest.current = { start, height: Math.max(before, Math.min(height, MAX_HEIGHT)) };

  const onStep = (step: number) => setState({ step: String(step) });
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
  const next = nodes.findIndex((node) => node.next);

  return (
    <>
      {!compact && (
        <Switches
          variables={result.variables}
          set={set}
          onToggle={toggle}
          onClear={() => setTo([], 0)}
        />
      )}
      <Controls essential>
        <Stepper step={result.step} last={steps.length - 1} go={onStep} milliseconds={1400} />
      </Controls>
      <NextStep result={result} set={set} />
      <Figure
        name="formula"
        scene={scene}
        selected={next < 0 ? undefined : String(next)}
        onActivate={activate}
        maxHeight={MAX_HEIGHT}
        minHeight={tallest.current.height}
      />
      {!compact && (
        <>
          <Aside>
            <RuleList algorithm={algorithm} current={steps[result.step + 1]?.rule} />
          </Aside>
          <StepTable result={result} set={set} onStep={onStep} />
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

const optionsOf = ({ state, reading }: ViewProps) => ({
  algorithm: choiceOf(state.algorithm, values.algorithm),
  set: literalsOf(state.set, reading.names, reading.variables),
  symbols: true,
});

function Rules(view: ViewProps) {
  const options = optionsOf(view);
  const step = integerOf(view.state.step, 0, LAST_STEP) ?? 0;
  const run = useQuery('simplify', { ...options, step });
  if (run.error instanceof PereborError && run.error.kind === 'limit') {
    const savings = (
      <Button onClick={() => view.setState({ panel: 'savings' })}>See its savings</Button>
    );
    return (
      <NotApplicable example={simplifyExample} actions={savings}>
        {run.error.message}
      </NotApplicable>
    );
  }
  return (
    <Outcome run={run} doing="Simplifying">
      {(result) => (
        <>
          <Report
            summary={`Step ${result.step} of ${result.steps.length - 1}: the size is ${result.steps[result.step].size}.`}
          />
          <Warnings of={result.warnings} />
          <Derivation result={result} set={options.set} view={view} />
        </>
      )}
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
  const Body = panel === 'rules' ? Rules : Savings;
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
      {task ? <RulesExercise view={view} options={optionsOf(view)} /> : <Body {...view} />}
    </div>
  );
}

export const simplifyView = {
  ...SIMPLIFY_VIEW,
  title: 'Simplify',
  Body: forFormulas(Simplify),
};
