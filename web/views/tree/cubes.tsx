// The panel of the whole cube, for one algorithm or two.
import { useMemo, useState } from 'preact/hooks';

import {
  countAt,
  cubeScene,
  type CubeState,
  leavesOf,
  momentAt,
  type Outline,
  stepAtLeaves,
  treeRunOf,
} from '../../../wasm/figures/index.ts';
import { formatShare, plural } from '../../../wasm/numbers/index.ts';
import { titleOf } from '../../../wasm/options/index.ts';
import { integerOf, treeTerms } from '../../../wasm/panels/index.ts';
import { ExportMenu } from '../../figure/export-menu.tsx';
import {
  Aside,
  Button,
  Caption,
  Controls,
  Growing,
  Power,
  Report,
  Stepper,
  Term,
  Warnings,
} from '../../ui/index.ts';
import type { ViewProps } from '../../ui/view.ts';
import { Cube } from './cube.tsx';
import { Inspector } from './inspector.tsx';
import type { TreeChoice } from './kept-tree.ts';
import { pathsOf, RIVAL, selecting } from './opening.ts';
import { Moves } from './pane.tsx';
import { DetailFields, settingsOf } from './settings.tsx';
import { useOutline } from './use-outline.ts';
import { selectedIn, useKeptTree, useNodes, useTotals } from './use-tree.ts';

const SIDE = { most: 368, leastPaired: 240, gap: 32 };
/** A zoom makes a sixteenth of the square the whole of it. */
const ZOOM_LEVELS = 4;
/** However many leaves there are, playing fills the cube in this many beats at most. */
const BEATS = 60;

function useCube(view: ViewProps, choice: TreeChoice | false, prefix: string) {
  const { text, state, setState } = view;
  const [[zoom = ''], [named = '']] = ['zoom', 'node'].map((key) => pathsOf(state[prefix + key]));
  const path = named.startsWith(zoom) ? named : zoom;
  const opening = selecting({ depth: 1, open: [path], closed: [], node: path }, path);
  const kept = useKeptTree(text, choice);
  const nodes = useNodes(kept, opening);
  const tree = nodes.run.result;
  return {
    zoom,
    tree,
    node: tree && selectedIn(tree, opening),
    ...useTotals(kept, nodes, opening),
    run: useOutline('cube', text, choice && { ...choice, path: zoom }),
    select: (node: string) => setState({ [`${prefix}node`]: node || undefined }),
    zoomTo: (top: string) => setState({ [`${prefix}zoom`]: top || undefined, step: undefined }),
  };
}

function sentenceOf(outline: Outline, final: boolean, { played }: CubeState): string {
  const all = 1n << BigInt(outline.free);
  if (!outline.whole) return final ? 'too many tiles to draw them all.' : 'dividing further…';
  if (played && played.moment.settled < all) {
    const { leaves, settled } = played.moment;
    return `${formatShare(settled, all)} settled by ${plural(leaves, 'tile')}.`;
  }
  const cut = outline.k || outline.small ? ', some with work left to do' : '';
  return `${plural(leavesOf(outline), 'tile')}${cut}, and ${formatShare(countAt(outline, 0), all)} models.`;
}

interface PaneProps {
  cube: ReturnType<typeof useCube>;
  outline: Outline;
  final: boolean;
  side: number;
  /** How many leaves are filled in, if not all. */
  filled: number | undefined;
  first: boolean;
  onTouch: () => void;
}

function CubePane({ cube, outline, final, side, filled, first, onTouch }: PaneProps) {
  const { zoom, node, zoomTo } = cube;
  const run = useMemo(() => (outline.whole ? treeRunOf(outline) : undefined), [outline]);
  const state: CubeState = {
    played:
      run && filled !== undefined
        ? { run, moment: momentAt(run, stepAtLeaves(run, filled)) }
        : undefined,
    selected: node && node.path.length > zoom.length ? node.path.slice(zoom.length) : undefined,
  };
  const select = (path: string) => {
    onTouch();
    cube.select(path);
  };
  const towards = (path: string) => path.slice(0, zoom.length + ZOOM_LEVELS);
  // A leaf alone would fill the square with one colour.
  const nearer = node && towards(node.leaf ? node.path.slice(0, -1) : node.path);
  const zoomButton = (label: string, top: string | undefined, possible: boolean) => (
    <Button aria-disabled={!possible} onClick={() => possible && zoomTo(top!)}>
      {label}
    </Button>
  );
  const title = titleOf(outline.algorithm);
  const sentence = sentenceOf(outline, final, state);
  return (
    <div class="tree-pane" aria-busy={!cube.settled}>
      {first && final && <Report summary={`${title}: ${sentence}`} />}
      <p class="tree-effort">
        <strong>{title}</strong>
        {zoom && (
          <>
            , in a part of <Power>{outline.free}</Power> assignments
          </>
        )}
        : {sentence}
      </p>
      <div class="cube-desk">
        <Cube
          outline={outline}
          side={side}
          {...state}
          onTile={(path, twice) =>
            twice && path.length > 1
              ? zoomTo(towards(zoom + path.slice(0, -1)))
              : select(zoom + path)
          }
        />
        <Controls essential>
          <span class="actions">
            {zoomButton('Zoom in', nearer, !!nearer && nearer.length > zoom.length)}
            {zoomButton('Zoom out', zoom.slice(0, -ZOOM_LEVELS), zoom !== '')}
            {node && <Moves node={node} top={zoom} select={select} />}
            <ExportMenu
              name={`cube-${outline.algorithm}`}
              scene={() => cubeScene(outline, state)}
              dot={false}
              more={[]}
            />
          </span>
        </Controls>
      </div>
      <Warnings of={outline.warnings} />
    </div>
  );
}

export function Cubes({ view, width }: { view: ViewProps; width: number }) {
  const { state, setState, compact } = view;
  const { first, second } = settingsOf(view);
  const both = [useCube(view, first, ''), useCube(view, second, RIVAL)];
  const cubes = second ? both : both.slice(0, 1);
  const [touched, setTouched] = useState(0);
  const read = cubes[touched] ?? cubes[0];
  const column = Math.floor((width - SIDE.gap) / 2);
  const beside = !!second && column >= SIDE.leastPaired;
  const side = Math.min(SIDE.most, beside ? column : width);
  const outlines = cubes.map(({ run }) => run.result ?? run.partial);
  const most = Math.max(...outlines.map((outline) => (outline?.whole ? leavesOf(outline) : 0)));
  const filled = integerOf(state.step, 0, most);

  return (
    <>
      {most > 0 && (
        <Controls essential>
          <Stepper
            step={filled ?? most}
            last={most}
            stride={Math.ceil(most / BEATS)}
            milliseconds={Math.max(120, Math.min(700, 7000 / most))}
            go={(step) => setState({ step: step < most ? String(step) : undefined })}
          />
        </Controls>
      )}
      <div class={beside ? 'tree-pair' : 'stack'}>
        {cubes.map((cube, at) => (
          <div key={at} class="stack">
            <Growing
              run={cube.run}
              doing="Dividing the cube"
              remedy={cube.zoom && <Button onClick={() => cube.zoomTo('')}>Zoom out</Button>}
            >
              {(outline, final) => (
                <CubePane
                  {...{ cube, outline, final, side, filled }}
                  first={at === 0}
                  onTouch={() => setTouched(at)}
                />
              )}
            </Growing>
          </div>
        ))}
      </div>
      {read.tree && read.node && (
        <Aside>
          <Inspector
            tree={read.tree}
            node={read.node}
            brief={compact}
            counting={!read.finished}
            named={!!second}
          />
        </Aside>
      )}
      <DetailFields view={view} trees={outlines} />
      {!compact && (
        <Caption>
          The square holds every assignment. Each question halves its part, with 0 to the left or
          above, so a leaf is a tile whose area is its share: solid green for 1, faint red for 0.
          Dust is too fine to draw leaf by leaf, and is green as far as it is known to hold models.
          {outlines.some((outline) => outline?.k || outline?.small) && (
            <>
              {' '}
              A blue tile is left to the <Term of={treeTerms.table} /> or to brute force, so it
              hides work that a green or red one does not.
            </>
          )}{' '}
          Click a tile to read it, and twice to zoom in. Playing fills the tiles in one by one.
        </Caption>
      )}
    </>
  );
}
