// The panel of the whole cube, for one algorithm or two.
import {
  childrenAt,
  countAt,
  cubeScene,
  type CubeState,
  isLeafKind,
  kindAt,
  type Label,
  leavesOf,
  momentAt,
  type Outline,
  stepAtLeaves,
  type TreeRun,
  treeRunOf,
} from '../../figures/index.ts';
import { formatShare, inflected, plural } from '../../numbers/index.ts';
import { titleOf } from '../../options/index.ts';
import { bold, type Panel, say, twoTo, type ViewState } from '../common/index.ts';
import type { TreeChoice } from './kept-tree.ts';
import { pathsOf } from './opening.ts';
import { outlined } from './outlines.ts';
import { settingsOf } from './settings.ts';
import { paired, SIDES } from './sides.ts';

/** However many leaves there are, playing fills the cube in this many beats at most. */
const BEATS = 60;

export interface Tiled {
  outline: Outline;
  /** Of a whole outline. */
  run?: TreeRun;
  /** Whether no finer tiles are to come. */
  final: boolean;
}

/** The node whose part fills the square, and the selected one, which lies below it. */
export function cubePlaceOf(state: ViewState, prefix: string): { zoom: string; path: string } {
  const [[zoom = ''], [named = '']] = ['zoom', 'node'].map((key) => pathsOf(state[prefix + key]));
  return { zoom, path: named.startsWith(zoom) ? named : zoom };
}

/** A link may name a node past a leaf, and then that leaf is meant. */
function upToLeaf(outline: Outline, path: string): string {
  for (let [node, depth] = [0, 0]; depth < path.length; ++depth) {
    if (isLeafKind(kindAt(outline, node))) return path.slice(0, depth);
    const child = childrenAt(outline, node).at(Number(path[depth]));
    if (child === undefined) break;
    node = child;
  }
  return path;
}

/** What is laid over the tiles once `step` of them are filled in. */
export function cubeStateOf(
  { outline, run }: Tiled,
  state: ViewState,
  prefix: string,
  step: number,
): CubeState {
  const { zoom, path } = cubePlaceOf(state, prefix);
  const filling = run && step < leavesOf(outline);
  return {
    played: filling ? { run, moment: momentAt(run, stepAtLeaves(run, step)) } : undefined,
    selected: upToLeaf(outline, path.slice(zoom.length)) || undefined,
  };
}

function tallyOf({ outline, final }: Tiled, { played }: CubeState, zoomed: boolean): Label {
  const all = say`the ${twoTo(outline.free)} assignments${zoomed && ' of this part'}`;
  if (!outline.whole)
    return final
      ? say`divides ${all} into too many tiles to draw them all.`
      : say`is dividing ${all} further…`;
  if (played) {
    const { leaves, settled } = played.moment;
    const share = formatShare(settled, 1n << BigInt(outline.free));
    return say`has settled ${share} of ${all} with ${plural(leaves, 'tile')}.`;
  }
  const tiles = leavesOf(outline);
  const cut =
    !!(outline.k || outline.small) &&
    outline.nodes.some((_, node) => /hit|miss|brute/.test(kindAt(outline, node)));
  return say`divides ${all} into ${plural(tiles, 'tile')}, which ${inflected(tiles, 'holds', 'hold')}
    ${plural(countAt(outline, 0), 'model')}.${cut && ' The blue ones have work left to do.'}`;
}

/** Each algorithm's cube. */
export const cubes = SIDES.map((prefix, at): Panel<TreeChoice & { path: string }, Tiled> => ({
  settings: (subject) => ({
    ...settingsOf(subject).choices[at],
    path: cubePlaceOf(subject.state, prefix).zoom,
  }),
  load: (text, options, control, show) =>
    outlined('cube', text, options, control, show, (outline) => ({
      outline,
      run: outline.whole ? treeRunOf(outline) : undefined,
    })),
  sight(tiled, { state }, step) {
    const { outline } = tiled;
    const over = cubeStateOf(tiled, state, prefix, step);
    const heading = bold(titleOf(outline.algorithm));
    const scene = (width: number) => cubeScene(outline, over, width);
    return {
      sentence: say`${heading} ${tallyOf(tiled, over, cubePlaceOf(state, prefix).zoom !== '')}`,
      pictures: [{ name: `cube-${outline.algorithm}`, scene, heading }],
      warnings: outline.warnings,
    };
  },
}));

const mostTiles = (all: Tiled[]) =>
  Math.max(0, ...all.map(({ outline }) => (outline.whole ? leavesOf(outline) : 0)));

export const cube: Panel<unknown, Tiled[]> = {
  ...paired(cubes),
  steps: {
    last: mostTiles,
    restsAtEnd: true,
    pace(all) {
      const most = mostTiles(all);
      return {
        stride: Math.ceil(most / BEATS),
        milliseconds: Math.max(120, Math.min(700, 7000 / most)),
      };
    },
  },
};
