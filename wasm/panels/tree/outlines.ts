// Outlines in stages, so that a first one is drawn at once and finer ones take its place.
import { run } from '../../engine/index.ts';
import { type Outline, readOutline } from '../../figures/index.ts';
import type { OutlineOptions } from '../../types/index.ts';
import type { Control } from '../common/index.ts';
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

/** Shows what `make` gives of each better outline, and ends with the best, which is `final`. */
export async function outlined<Data>(
  purpose: keyof typeof STAGES,
  text: string,
  options: TreeChoice & { path?: string },
  { signal }: Control,
  show: (data: Data & { final: boolean }) => void,
  make: (outline: Outline) => Data,
): Promise<Data & { final: boolean }> {
  let best: Data | undefined;
  for (const stage of STAGES[purpose]) {
    const settings = { ...options, ...stage, signal, background: !!best };
    const outline = readOutline(await run('outline', text, settings));
    if (!best || purpose === 'run' || !outline.cutShort) best = make(outline);
    if (outline.whole || (outline.cutShort && stage.depth)) break;
    show({ ...best, final: false });
  }
  return { ...best!, final: true };
}
