// The panel that plays the bottleneck search line by line.
import { useMemo } from 'preact/hooks';

import {
  type GameRun,
  gameStepOver,
  nextGameStep,
  pathOfId,
  plainText,
} from '../../../wasm/figures/index.ts';
import { searchRun } from '../../../wasm/panels/qbf/index.ts';
import { Figure } from '../../figure/index.tsx';
import { ProcedureBox } from '../../teach/index.ts';
import {
  Aside,
  Notice,
  Outcome,
  Prose,
  Report,
  SightFacts,
  useLoad,
  useSight,
} from '../../ui/index.ts';
import type { ViewProps } from '../../ui/view.ts';
import { RunControls } from '../shared/run-controls.tsx';

const HEIGHT = 330;

function Played({ view, run }: { view: ViewProps; run: GameRun }) {
  const { sentence, pictures, facts, procedure, stepping, slides } = useSight(searchRun, run, view);
  const { step, last, go } = stepping;
  const variables = useMemo(
    () => [...new Set(run.steps.flatMap(({ node }) => node.turn?.name ?? []))],
    [run],
  );
  return (
    <>
      <Report summary={`Step ${step} of ${last}. ${plainText(sentence)}`} />
      <RunControls
        stepping={stepping}
        variables={variables}
        over={gameStepOver(run, step)}
        nextLeaf={() => nextGameStep(run, step, ({ kind }) => kind === 'leaf' || kind === 'hit')}
        nextAsking={(name) =>
          nextGameStep(run, step, (one) => one.kind === 'choose' && one.node.turn?.name === name)
        }
      />
      <p class="qbf-step">
        <Prose>{sentence}</Prose>
      </p>
      <Figure
        {...pictures[0]}
        onActivate={(id) => go(run.visits.get(pathOfId(id))!.first)}
        minHeight={HEIGHT}
        maxHeight={HEIGHT}
        exports={[{ label: 'Slides', file: 'game-slides.tex', content: slides }]}
      />
      <SightFacts of={facts} />
      {step === last && run.steps[0].node.value === null && (
        <Notice>This search is too long to play to its end, so the run stops here.</Notice>
      )}
      <Aside>
        <ProcedureBox of={procedure!} />
      </Aside>
    </>
  );
}

export function RunPanel(view: ViewProps) {
  return (
    <Outcome run={useLoad(searchRun, view)} doing="Running ahead">
      {(run) => <Played view={view} run={run} />}
    </Outcome>
  );
}
