// Outlines in stages, so that a first one is drawn at once and finer ones take its place.
import { run } from '../../../wasm/engine/index.ts';
import { type Outline, readOutline } from '../../../wasm/figures/index.ts';
import type { OutlineOptions } from '../../../wasm/types/index.ts';
import { type GrowingRun, useGrowing } from '../../ui/index.ts';
import type { TreeChoice } from './kept-tree.ts';

/** In the core's units of work: a few milliseconds, a tenth of a second, and two seconds. */
const [GLANCE, BRIEF, PATIENT] = [100_000, 4e6, 80e6];

type Stage = Pick<OutlineOptions, 'depth' | 'walking'>;

const STAGES: Record<'run' | 'cube', Stage[]> = {
  // Ever more of the run's beginning.
  run: [{ walking: GLANCE }, { walking: BRIEF }, { walking: PATIENT }],
  // Ever finer tiles, until a pixel or two is left for each. The whole tree is tried in between.
  cube: [
    { depth: 6, walking: PATIENT },
    { walking: BRIEF },
    { depth: 10, walking: PATIENT },
    { depth: 14, walking: PATIENT },
    { walking: PATIENT / 2 },
  ],
};

export function useOutline(
  purpose: keyof typeof STAGES,
  text: string,
  options: (TreeChoice & { path?: string }) | false,
): GrowingRun<Outline> {
  return useGrowing(
    options &&
      (async (control, show) => {
        let best: Outline | undefined;
        for (const stage of STAGES[purpose]) {
          const settings = { ...options, ...stage, signal: control.signal, background: !!best };
          const outline = readOutline(await run('outline', text, settings));
          if (!best || purpose === 'run' || !outline.cutShort) show((best = outline));
          if (outline.whole || (outline.cutShort && stage.depth)) break;
        }
        return best!;
      }),
    [text, JSON.stringify(options)],
  );
}
