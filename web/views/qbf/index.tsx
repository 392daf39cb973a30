import './qbf.css';

import { QBF_VIEW } from '../../../wasm/options/index.ts';
import { qbfExamples } from '../../examples/qbf.ts';
import { Choice, Controls, NotApplicable, Outcome, useQuery } from '../../ui/index.ts';
import { choiceOf, type ViewProps } from '../../ui/view.ts';
import { AlgorithmSelect } from '../shared/controls.tsx';
import { GameTree } from './game-tree.tsx';
import { Play } from './play.tsx';
import { SubproblemPlot, Subproblems } from './subproblems.tsx';
import { Verdict } from './verdict.tsx';

const { values } = QBF_VIEW;

function Game(view: ViewProps) {
  const { state, setState, compact } = view;
  const algorithm = choiceOf(state.algorithm, values.algorithm);
  const panel = choiceOf(state.panel, values.panel);
  const run = useQuery('qbf', { algorithm });
  const plotsOwnRun = panel === 'subproblems' && algorithm === 'bottleneck';
  return (
    <>
      <Controls>
        <Choice
          label="Show"
          value={panel}
          options={[
            ['tree', 'Game tree'],
            ['subproblems', 'Subproblems'],
            ['play', 'Play'],
          ]}
          onChange={(chosen) => {
            setState({ panel: chosen === 'tree' ? undefined : chosen });
          }}
        />
        <AlgorithmSelect view={view} choices={values.algorithm} />
      </Controls>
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
