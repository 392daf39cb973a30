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
import { Plate } from '../../frame/index.ts';
import { Growing, Notice, Report, useLoad, useSight } from '../../ui/index.ts';
import { useWidth } from '../../ui/use-width.ts';
import type { ViewProps } from '../../ui/view.ts';
import { Jumps } from '../shared/jumps.tsx';
import { Cube } from './cube.tsx';
import { TreeOptions } from './settings.tsx';

const MAX_HEIGHT = 390;
const CUBE_SIDE = { wide: 168, narrow: 112 };
const WIDE = 620;
const panel = parts.panels.run;

function Playing({ view, played, wide }: { view: ViewProps; played: Played; wide: boolean }) {
  const { run, final } = played;
  const { outline } = run;
  const sight = useSight(panel, played, view);
  const { sentence, pictures, stepping, filling } = sight;
  const { step } = stepping;
  const moment = useMemo(() => momentAt(run, step), [run, step]);
  function goTo(target: string) {
    let node = 0;
    for (const answer of target) node = answer === '0' ? node + 1 : outline.ends[node + 1];
    stepping.go(Math.min(run.last, run.firsts[node]));
  }

  const variables = useMemo(() => Object.values(outline.names), [outline]);
  return (
    <Plate
      sight={sight}
      busy={filling}
      jumps={
        <Jumps
          {...{ stepping, variables }}
          over={stepOver(run, moment)}
          nextLeaf={() => nextLeaf(run, moment)}
          nextAsking={(name) => nextAsking(run, moment, name)}
        />
      }
      figure={{ onActivate: goTo, maxHeight: MAX_HEIGHT, steady: run }}
      inset={
        <Cube
          outline={outline}
          side={wide ? CUBE_SIDE.wide : CUBE_SIDE.narrow}
          played={{ run, moment }}
          selected={pictures[0].selected}
        />
      }
      legend="The square holds every assignment, and each leaf settles a tile of it. # marks a count that is known. Click a node to go back to it."
    >
      {!filling && <Report summary={`Step ${step} of ${run.last}. ${plainText(sentence)}`} />}
      {final && !outline.whole && step === run.last && (
        <Notice>This tree is too large to play to its end, so the run stops here.</Notice>
      )}
    </Plate>
  );
}

export function RunPanel(view: ViewProps) {
  const [element, width] = useWidth(EXPORT_WIDTH);
  const run = useLoad(panel, view);
  const wide = width >= WIDE;
  const levels = settingsOf(view).depth ?? PLAYED_LEVELS[wide ? 'wide' : 'narrow'];
  return (
    <>
      <div class="ruler" ref={element} />
      <Growing run={run} doing="Running ahead">
        {(played) => <Playing view={atDepth(view, levels)} played={played} wide={wide} />}
      </Growing>
      <TreeOptions view={view} trees={[(run.result ?? run.partial)?.run.outline]} levels={levels} />
    </>
  );
}
