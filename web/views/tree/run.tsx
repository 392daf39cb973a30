// The panel that plays an algorithm line by line.
import { useMemo } from 'preact/hooks';

import {
  EXPORT_WIDTH,
  momentAt,
  nextAsking,
  nextLeaf,
  plainText,
  stepOver,
} from '../../../wasm/figures/index.ts';
import {
  atDepth,
  parts,
  type Played,
  PLAYED_LEVELS,
  settingsOf,
} from '../../../wasm/panels/tree/index.ts';
import { Figure } from '../../figure/index.tsx';
import { ProcedureBox } from '../../teach/index.ts';
import {
  Aside,
  Caption,
  Growing,
  Notice,
  Prose,
  Report,
  SightFacts,
  useLoad,
  useSight,
  Warnings,
} from '../../ui/index.ts';
import type { ViewProps } from '../../ui/view.ts';
import { RunControls } from '../shared/run-controls.tsx';
import { Cube } from './cube.tsx';
import { DetailFields } from './settings.tsx';

const MAX_HEIGHT = 390;
const CUBE_SIDE = { wide: 168, narrow: 112 };
const WIDE = 620;
const panel = parts.panels.run;

function Playing({ view, played, wide }: { view: ViewProps; played: Played; wide: boolean }) {
  const { run, final } = played;
  const { outline } = run;
  const {
    sentence,
    pictures: [picture],
    facts,
    procedure,
    stepping,
    filling,
    slides,
  } = useSight(panel, played, view);
  const { step } = stepping;
  const moment = useMemo(() => momentAt(run, step), [run, step]);

  // The frame never shrinks during a run, so that what is below it stays still.
  const tallest = useMemo(() => ({ height: 0 }), [run, view.state.depth]);
  const height = useMemo(() => picture.scene(EXPORT_WIDTH).height, [picture]);
  tallest.height = Math.max(tallest.height, Math.min(height, MAX_HEIGHT));
  function goTo(target: string) {
    let node = 0;
    for (const answer of target) node = answer === '0' ? node + 1 : outline.ends[node + 1];
    stepping.go(Math.min(run.last, run.firsts[node]));
  }

  const variables = useMemo(() => Object.values(outline.names), [outline]);
  return (
    <div class="tree-pane tree-run" aria-busy={filling}>
      {!filling && <Report summary={`Step ${step} of ${run.last}. ${plainText(sentence)}`} />}
      <Warnings of={outline.warnings} />
      <RunControls
        {...{ stepping, variables }}
        over={stepOver(run, moment)}
        nextLeaf={() => nextLeaf(run, moment)}
        nextAsking={(name) => nextAsking(run, moment, name)}
      />
      <div class="tree-step" role="group" aria-label="The present step">
        <p>
          <Prose>{sentence}</Prose>
        </p>
      </div>
      <div class="tree-stage" data-wide={wide}>
        <Figure
          {...picture}
          onActivate={goTo}
          maxHeight={MAX_HEIGHT}
          minHeight={tallest.height}
          exports={[{ label: 'Slides', file: 'run-slides.tex', content: slides }]}
        />
        <div class="tree-tally">
          <Cube
            outline={outline}
            side={wide ? CUBE_SIDE.wide : CUBE_SIDE.narrow}
            played={{ run, moment }}
            selected={picture.selected}
          />
          <SightFacts of={facts} />
        </div>
      </div>
      {final && !outline.whole && step === run.last && (
        <Notice>This tree is too large to play to its end, so the run stops here.</Notice>
      )}
      <Aside>
        <ProcedureBox of={procedure!} />
      </Aside>
      {!view.compact && (
        <Caption>
          The square holds every assignment, and each leaf settles a tile of it. # marks a count
          that is known. Click a node to go back to it.
        </Caption>
      )}
    </div>
  );
}

export function RunPanel({ view, width }: { view: ViewProps; width: number }) {
  const run = useLoad(panel, view);
  const wide = width >= WIDE;
  const levels = settingsOf(view).depth ?? PLAYED_LEVELS[wide ? 'wide' : 'narrow'];
  return (
    <>
      <Growing run={run} doing="Running ahead">
        {(played) => <Playing view={atDepth(view, levels)} played={played} wide={wide} />}
      </Growing>
      <DetailFields
        view={view}
        trees={[(run.result ?? run.partial)?.run.outline]}
        levels={levels}
      />
    </>
  );
}
