import './qbf.css';

import { QBF_VIEW } from '../../../wasm/options/index.ts';
import { choiceOf, taskOf } from '../../../wasm/panels/index.ts';
import { qbfExamples } from '../../examples/qbf.ts';
import { Caption, Choice, Controls, NotApplicable, Outcome, useQuery } from '../../ui/index.ts';
import type { ViewProps } from '../../ui/view.ts';
import { AlgorithmSelect } from '../shared/controls.tsx';
import { GameTree } from './game-tree.tsx';
import { Play } from './play.tsx';
import { RunPanel } from './run.tsx';
import { StructuredPanel } from './structured.tsx';
import { SubproblemPlot, Subproblems } from './subproblems.tsx';
import { Verdict } from './verdict.tsx';
import { WinExercise } from './win-exercise.tsx';

const { values } = QBF_VIEW;

/** The panels that stand under the verdict. */
function Decided({ view, panel }: { view: ViewProps; panel: (typeof values.panel)[number] }) {
  const { state, setState, compact } = view;
  const algorithm = choiceOf(state.algorithm, values.algorithm);
  const run = useQuery('qbf', { algorithm });
  const plotsOwnRun = panel === 'subproblems' && algorithm === 'bottleneck';
  return (
    <>
      <Outcome run={run} doing="Deciding">
        {(result) => (
          <>
            <Verdict result={result} compact={compact} playing={panel === 'play'} />
            {plotsOwnRun && <SubproblemPlot result={result} />}
          </>
        )}
      </Outcome>
      {panel === 'tree' && <GameTree state={state} setState={setState} />}
      {panel === 'subproblems' && !plotsOwnRun && <Subproblems />}
      {panel === 'play' && <Play state={state} setState={setState} />}
      <Controls>
        <AlgorithmSelect view={view} choices={values.algorithm} />
      </Controls>
    </>
  );
}

function Game(view: ViewProps) {
  const { state, setState } = view;
  const part = taskOf(state, ['win']) ?? choiceOf(state.panel, values.panel);
  const choose = (chosen: typeof part) =>
    setState({
      exercise: chosen === 'win' ? chosen : undefined,
      answers: undefined,
      panel: chosen === 'tree' || chosen === 'win' ? undefined : chosen,
    });
  return (
    <>
      <Controls>
        <Choice
          label="Show"
          value={part}
          options={[
            ['tree', 'Game tree'],
            ['run', 'Run it'],
            ['subproblems', 'Subproblems'],
            ['structured', 'Structured'],
            ['play', 'Play'],
            ['win', 'Do it'],
          ]}
          onChange={choose}
        />
      </Controls>
      {view.reading.free > 0 && part !== 'structured' && (
        <Caption>A variable without a quantifier belongs to ∃, who sets it first.</Caption>
      )}
      {part === 'win' ? (
        <WinExercise {...view} />
      ) : part === 'run' ? (
        <RunPanel {...view} />
      ) : part === 'structured' ? (
        <StructuredPanel compact={view.compact} />
      ) : (
        <Decided view={view} panel={part} />
      )}
    </>
  );
}

function Body(props: ViewProps) {
  if (props.reading.quantified) return <Game {...props} />;
  return (
    <NotApplicable example={qbfExamples[0]}>
      This view plays the game of a quantified formula, and this one has no quantifiers. Start it
      with a prefix such as <code>forall x exists y:</code>, or open a QDIMACS or QCIR file.
    </NotApplicable>
  );
}

export const qbfView = { ...QBF_VIEW, title: 'QBF', Body };
