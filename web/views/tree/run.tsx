// The panel that plays an algorithm line by line.
import { useCallback, useMemo, useRef } from 'preact/hooks';

import {
  EXPORT_WIDTH,
  focusOf,
  momentAt,
  nextAsking,
  nextLeaf,
  type Outline,
  playedLevels,
  playedTreeScene,
  procedureAt,
  stepOver,
  toSlides,
  type TreeRun,
  treeRunFrames,
  treeRunOf,
} from '../../../wasm/figures/index.ts';
import { formatCount, formatShare, plural } from '../../../wasm/numbers/index.ts';
import { integerOf } from '../../../wasm/panels/index.ts';
import { Figure } from '../../figure/index.tsx';
import { ProcedureBox } from '../../teach/index.ts';
import { Aside, Caption, Facts, Growing, Notice, Report, Warnings } from '../../ui/index.ts';
import type { ViewProps } from '../../ui/view.ts';
import { RunControls } from '../shared/run-controls.tsx';
import { Cube } from './cube.tsx';
import type { KeptTree } from './kept-tree.ts';
import { DetailFields, settingsOf } from './settings.tsx';
import { StepSentence } from './step-sentence.tsx';
import { useOutline } from './use-outline.ts';
import { useKeptTree, useNodes } from './use-tree.ts';

const MAX_HEIGHT = 390;
const CUBE_SIDE = { wide: 168, narrow: 112 };
const WIDE = 620;
const MOST_SLIDES = 150;

/** A short run whole, and of a long one the part that begins at the present step. */
async function slidesOf(run: TreeRun, step: number, kept: KeptTree): Promise<string> {
  const from = run.last < MOST_SLIDES ? 0 : step;
  const length = Math.min(MOST_SLIDES, run.last - from + 1);
  const steps = Array.from({ length }, (_, at) => from + at);
  await kept.fetch({ open: [...new Set(steps.map((one) => momentAt(run, one).path))] });
  return toSlides(treeRunFrames(run, steps, kept.at));
}

interface Props {
  view: ViewProps;
  outline: Outline;
  /** Whether no more of the run is to come. */
  final: boolean;
  levels: number;
  wide: boolean;
}

function Played({ view, outline, final, levels, wide }: Props) {
  const { text, state, setState, compact } = view;
  const run = useMemo(() => treeRunOf(outline), [outline]);
  const step = integerOf(state.step, 0, run.last) ?? 0;
  const moment = useMemo(() => momentAt(run, step), [run, step]);
  const kept = useKeptTree(text, settingsOf(view).first)!;
  const { path } = moment;
  const { complete } = useNodes(kept, { depth: 1, open: [path], closed: [], node: path });
  const onStep = (to: number) => setState({ step: to > 0 ? String(to) : undefined });

  const scene = useCallback(
    (width: number) => playedTreeScene(run, moment, playedLevels(run, levels), width),
    [run, moment, levels],
  );
  // The frame never shrinks during a run, so that what is below it stays still.
  const tallest = useRef({ levels, run, height: 0 });
  if (tallest.current.levels !== levels || tallest.current.run !== run)
    tallest.current = { levels, run, height: 0 };
  const height = useMemo(() => scene(EXPORT_WIDTH).height, [scene]);
  tallest.current.height = Math.max(tallest.current.height, Math.min(height, MAX_HEIGHT));
  function goTo(target: string) {
    let node = 0;
    for (const answer of target) node = answer === '0' ? node + 1 : outline.ends[node + 1];
    onStep(Math.min(run.last, run.firsts[node]));
  }

  const variables = useMemo(() => Object.values(outline.names), [outline]);
  const settled = formatShare(moment.settled, 1n << BigInt(outline.free));
  return (
    <div class="tree-pane tree-run" aria-busy={!complete}>
      <Report
        summary={`Step ${step}: ${plural(moment.count, 'model')} so far, and ${settled} of the assignments settled.`}
      />
      <Warnings of={outline.warnings} />
      <RunControls
        stepping={{ step, last: run.last, go: onStep }}
        variables={variables}
        over={stepOver(run, moment)}
        nextLeaf={() => nextLeaf(run, moment)}
        nextAsking={(name) => nextAsking(run, moment, name)}
      />
      <div class="tree-step" role="group" aria-label="The present step">
        <StepSentence outline={outline} moment={moment} details={kept.at} />
      </div>
      <div class="tree-stage" data-wide={wide}>
        <Figure
          name={`run-${outline.algorithm}`}
          scene={scene}
          selected={focusOf(moment)}
          onActivate={goTo}
          maxHeight={MAX_HEIGHT}
          minHeight={tallest.current.height}
          exports={[
            { label: 'Slides', file: 'run-slides.tex', content: () => slidesOf(run, step, kept) },
          ]}
        />
        <div class="tree-tally">
          <Cube
            outline={outline}
            side={wide ? CUBE_SIDE.wide : CUBE_SIDE.narrow}
            played={{ run, moment }}
            selected={focusOf(moment)}
          />
          <Facts
            items={[
              ['models so far', <strong>{formatCount(moment.count)}</strong>],
              ['settled', <strong>{settled}</strong>],
              ['leaves', <strong>{formatCount(moment.leaves)}</strong>],
            ]}
          />
        </div>
      </div>
      {final && !outline.whole && step === run.last && (
        <Notice>This tree is too large to play to its end, so the run stops here.</Notice>
      )}
      <Aside>
        <ProcedureBox of={procedureAt(run, moment, kept.at)} />
      </Aside>
      {!compact && (
        <Caption>
          The square holds every assignment, and each leaf settles a tile of it. # marks a count
          that is known. Click a node to go back to it.
        </Caption>
      )}
    </div>
  );
}

export function RunPanel({ view, width }: { view: ViewProps; width: number }) {
  const { first, depth } = settingsOf(view);
  const run = useOutline('run', view.text, first);
  const wide = width >= WIDE;
  const levels = depth ?? (wide ? 3 : 2);
  return (
    <>
      <Growing run={run} doing="Running ahead">
        {(outline, final) => <Played {...{ view, outline, final, levels, wide }} />}
      </Growing>
      <DetailFields view={view} trees={[run.result ?? run.partial]} levels={levels} />
    </>
  );
}
