// The panel of the whole cube, for one algorithm or two.
import { useState } from 'preact/hooks';

import { plainText, EXPORT_WIDTH } from '../../../wasm/figures/index.ts';
import { treeTerms, type Subject } from '../../../wasm/panels/index.ts';
import {
  cubePlaceOf,
  cubes,
  cubeStateOf,
  growing,
  parts,
  selectedIn,
  selecting,
  settingsOf,
  SIDES,
  type Tiled,
} from '../../../wasm/panels/tree/index.ts';
import { ExportMenu } from '../../figure/export-menu.tsx';
import {
  Aside,
  Button,
  Caption,
  Controls,
  Growing,
  Prose,
  Report,
  Stepper,
  Term,
  useLoad,
  useSight,
  Warnings,
} from '../../ui/index.ts';
import type { ViewProps } from '../../ui/view.ts';
import { Cube } from './cube.tsx';
import { Inspector } from './inspector.tsx';
import { Moves } from './pane.tsx';
import { DetailFields } from './settings.tsx';

const SIDE = { most: 368, leastPaired: 240, gap: 32 };
/** A zoom makes a sixteenth of the square the whole of it. */
const ZOOM_LEVELS = 4;

/** The way to each side's selected tile, for the inspector. */
const ways = SIDES.map((prefix, at) => ({
  ...growing,
  settings(subject: Subject) {
    const { path } = cubePlaceOf(subject.state, prefix);
    const opening = selecting({ depth: 1, open: [path], closed: [], node: path }, path);
    return { choice: settingsOf(subject).choices[at], opening };
  },
}));

function useCube(view: ViewProps, at: number) {
  const prefix = SIDES[at];
  const subject = at < settingsOf(view).choices.length && view;
  const way = useLoad(ways[at], subject);
  const grown = way.result ?? way.partial;
  return {
    at,
    grown,
    busy: way.status === 'running' && !grown?.settled,
    zoom: cubePlaceOf(view.state, prefix).zoom,
    node: grown && selectedIn(grown.tree, ways[at].settings(view).opening),
    run: useLoad(cubes[at], subject),
    select: (node: string) => view.setState({ [`${prefix}node`]: node || undefined }),
    zoomTo: (top: string) =>
      view.setState({ [`${prefix}zoom`]: top || undefined, step: undefined }),
  };
}

interface PaneProps {
  view: ViewProps;
  cube: ReturnType<typeof useCube>;
  tiled: Tiled;
  side: number;
  step: number;
  onTouch: () => void;
}

function CubePane({ view, cube, tiled, side, step, onTouch }: PaneProps) {
  const { at, zoom, node, zoomTo } = cube;
  const { outline, final } = tiled;
  const { sentence, pictures } = cubes[at].sight(tiled, view, step);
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
  return (
    <div class="tree-pane" aria-busy={cube.busy}>
      {at === 0 && final && <Report summary={plainText(sentence)} />}
      <p class="tree-effort">
        <Prose>{sentence}</Prose>
      </p>
      <div class="cube-desk">
        <Cube
          outline={outline}
          side={side}
          {...cubeStateOf(tiled, view.state, SIDES[at], step)}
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
              name={pictures[0].name}
              scene={() => pictures[0].scene(EXPORT_WIDTH)}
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
  const { compact } = view;
  const sides = [useCube(view, 0), useCube(view, 1)].slice(0, settingsOf(view).choices.length);
  const paired = sides.length > 1;
  const [touched, setTouched] = useState(0);
  const { grown, node } = sides[touched] ?? sides[0];
  const column = Math.floor((width - SIDE.gap) / 2);
  const beside = paired && column >= SIDE.leastPaired;
  const side = Math.min(SIDE.most, beside ? column : width);
  const loaded = sides.flatMap(({ run }) => run.result ?? run.partial ?? []);
  const outlines = loaded.map(({ outline }) => outline);
  const { stepping } = useSight(parts.panels.cube, loaded, view);

  return (
    <>
      {stepping.last > 0 && (
        <Controls essential>
          <Stepper {...stepping} />
        </Controls>
      )}
      <div class={beside ? 'tree-pair' : 'stack'}>
        {sides.map((cube, at) => (
          <div key={at} class="stack">
            <Growing
              run={cube.run}
              doing="Dividing the cube"
              remedy={cube.zoom && <Button onClick={() => cube.zoomTo('')}>Zoom out</Button>}
            >
              {(tiled) => (
                <CubePane
                  {...{ view, cube, tiled, side }}
                  step={stepping.step}
                  onTouch={() => setTouched(at)}
                />
              )}
            </Growing>
          </div>
        ))}
      </div>
      {grown && node && (
        <Aside>
          <Inspector
            tree={grown.tree}
            node={node}
            brief={compact}
            counting={!grown.finished}
            named={paired}
          />
        </Aside>
      )}
      <DetailFields view={view} trees={outlines} />
      {!compact && (
        <Caption>
          The square holds every assignment. Each question halves its part, with 0 to the left or
          above, so a leaf is a tile whose area is its share: solid green for 1, faint red for 0.
          Dust is too fine to draw leaf by leaf, and is green as far as it is known to hold models.
          {outlines.some((outline) => outline.k || outline.small) && (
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
