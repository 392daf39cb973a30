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
import { Plate } from '../../frame/index.ts';
import { Notice, Outcome, Report, useLoad, useSight } from '../../ui/index.ts';
import type { ViewProps } from '../../ui/view.ts';
import { Jumps } from '../shared/jumps.tsx';
import { Unquantified } from './verdict.tsx';

const HEIGHT = 330;

function Played({ view, run }: { view: ViewProps; run: GameRun }) {
  const sight = useSight(searchRun, run, view);
  const { sentence, stepping } = sight;
  const { step, last, go } = stepping;
  const variables = useMemo(
    () => [...new Set(run.steps.flatMap(({ node }) => node.turn?.name ?? []))],
    [run],
  );
  return (
    <Plate
      sight={sight}
      jumps={
        <Jumps
          {...{ stepping, variables }}
          over={gameStepOver(run, step)}
          nextLeaf={() => nextGameStep(run, step, ({ kind }) => kind === 'leaf' || kind === 'hit')}
          nextAsking={(name) =>
            nextGameStep(run, step, (one) => one.kind === 'choose' && one.node.turn?.name === name)
          }
        />
      }
      figure={{
        onActivate: (id) => go(run.visits.get(pathOfId(id))!.first),
        minHeight: HEIGHT,
        maxHeight: HEIGHT,
        steady: run,
      }}
    >
      <Report summary={`Step ${step} of ${last}. ${plainText(sentence)}`} />
      {step === last && run.steps[0].node.value === null && (
        <Notice>This search is too long to play to its end, so the run stops here.</Notice>
      )}
      <Unquantified view={view} />
    </Plate>
  );
}

export function RunPanel(view: ViewProps) {
  return (
    <Outcome run={useLoad(searchRun, view)} doing="Running ahead">
      {(run) => <Played view={view} run={run} />}
    </Outcome>
  );
}
