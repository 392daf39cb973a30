import './qbf.css';

import { QBF_VIEW } from '../../../wasm/options/index.ts';
import { choiceOf, taskOf } from '../../../wasm/panels/index.ts';
import { subproblems, unfit, verdict } from '../../../wasm/panels/qbf/index.ts';
import { qbfExamples } from '../../examples/qbf.ts';
import {
  Caption,
  Choice,
  Controls,
  NotApplicable,
  Outcome,
  Prose,
  useLoad,
} from '../../ui/index.ts';
import type { ViewProps } from '../../ui/view.ts';
import { AlgorithmSelect } from '../shared/controls.tsx';
import { GameTree } from './game-tree.tsx';
import { Play } from './play.tsx';
import { RunPanel } from './run.tsx';
import { StructuredPanel } from './structured.tsx';
import { SubproblemPlot } from './subproblems.tsx';
import { Verdict } from './verdict.tsx';
import { WinExercise } from './win-exercise.tsx';

const { values } = QBF_VIEW;

/** The panels that stand under the verdict. */
function Decided({ view, panel }: { view: ViewProps; panel: (typeof values.panel)[number] }) {
  const run = useLoad(verdict, view);
  const plotsOwnRun = panel === 'subproblems' && verdict.settings(view).algorithm === 'bottleneck';
  const table = useLoad(subproblems, panel === 'subproblems' && !plotsOwnRun && view);
  return (
    <>
      <Outcome run={run} doing="Deciding">
        {(result) => (
          <>
            <Verdict view={view} result={result} playing={panel === 'play'} />
            {plotsOwnRun && <SubproblemPlot view={view} result={result} />}
          </>
        )}
      </Outcome>
      {panel === 'tree' && <GameTree {...view} />}
      <Outcome run={table} doing="Filling the table">
        {(result) => <SubproblemPlot view={view} result={result} />}
      </Outcome>
      {panel === 'play' && <Play {...view} />}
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
        <StructuredPanel {...view} />
      ) : (
        <Decided view={view} panel={part} />
      )}
    </>
  );
}

function Body(props: ViewProps) {
  const why = unfit(props);
  if (!why) return <Game {...props} />;
  return (
    <NotApplicable example={qbfExamples[0]}>
      <Prose>{why}</Prose>
    </NotApplicable>
  );
}

export const qbfView = { ...QBF_VIEW, title: 'QBF', Body };
