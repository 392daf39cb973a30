import './qbf.css';

import type { QbfAlgorithm } from '../../../wasm/types/index.ts';
import { qbfExamples } from '../../examples/qbf.ts';
import { Choice, Controls, NotApplicable, Outcome, Select, useQuery } from '../../ui/index.ts';
import { choiceOf, type View, type ViewProps } from '../../ui/view.ts';
import { GameTree } from './game-tree.tsx';
import { Play, SIDES } from './play.tsx';
import { SubproblemPlot, Subproblems } from './subproblems.tsx';
import { Verdict } from './verdict.tsx';

const ALGORITHMS = ['auto', 'bottleneck', 'brute'] as const;
const PANELS = ['tree', 'subproblems', 'play'] as const;

function Game({ state, setState, compact }: ViewProps) {
  const algorithm = choiceOf<QbfAlgorithm>(state.algorithm, ALGORITHMS);
  const panel = choiceOf(state.panel, PANELS);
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
        <Select
          label="Algorithm"
          value={algorithm}
          options={ALGORITHMS.map((name) => [name, name] as const)}
          onChange={(chosen) => {
            setState({ algorithm: chosen === 'auto' ? undefined : chosen });
          }}
        />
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

export const qbfView: View = {
  name: 'qbf',
  title: 'QBF',
  options: ['algorithm', 'panel', 'side', 'hints'],
  position: ['open', 'node', 'moves'],
  values: { algorithm: ALGORITHMS, panel: PANELS, side: SIDES },
  Body,
};
