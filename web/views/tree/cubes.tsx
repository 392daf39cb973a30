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
import type { Export } from '../../figure/export-menu.tsx';
import { FigureTools } from '../../figure/tools.tsx';
import { Plate, slidesExport } from '../../frame/index.ts';
import {
  Aside,
  Button,
  Caption,
  Growing,
  Report,
  Stepper,
  Term,
  useLoad,
  useSight,
  Warnings,
} from '../../ui/index.ts';
import { useWidth } from '../../ui/use-width.ts';
import type { ViewProps } from '../../ui/view.ts';
import { Cube } from './cube.tsx';
import { Inspector } from './inspector.tsx';
import { Moves } from './pane.tsx';
import { TreeOptions } from './settings.tsx';

const SIDE = { most: 352, leastPaired: 240, gap: 32 };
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
    chosen: view.state[`${prefix}node`] !== undefined,
    node: grown && selectedIn(grown.tree, ways[at].settings(view).opening),
    run: useLoad(cubes[at], subject),
    select: (node: string) => view.setState({ [`${prefix}node`]: node }),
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
  exports: Export[];
  onTouch: () => void;
}

function CubePane({ view, cube, tiled, side, step, exports, onTouch }: PaneProps) {
  const { at, zoom, node, zoomTo } = cube;
  const { outline, final } = tiled;
  const { warnings, ...sight } = cubes[at].sight(tiled, view, step);
  const [{ name, scene }] = sight.pictures;
  const select = (path: string) => {
    onTouch();
    cube.select(path);
  };
  const towards = (path: string) => path.slice(0, zoom.length + ZOOM_LEVELS);
  // A leaf alone would fill the square with one colour.
  const nearer = node && towards(node.leaf ? node.path.slice(0, -1) : node.path);
  const outwards = (top: string) => zoom !== '' && (() => zoomTo(top));
  const picture = (
    <>
      <div class="cube-frame">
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
      </div>
      <FigureTools
        exporting={{ name, scene: () => scene(EXPORT_WIDTH), more: exports }}
        zoom={{
          out: outwards(zoom.slice(0, -ZOOM_LEVELS)),
          in: !!nearer && nearer.length > zoom.length && (() => zoomTo(nearer)),
          fit: outwards(''),
        }}
      >
        {node && <Moves node={node} top={zoom} select={select} />}
      </FigureTools>
    </>
  );
  return (
    <Plate sight={sight} picture={picture} busy={cube.busy}>
      {at === 0 && final && <Report summary={plainText(sight.sentence)} />}
      <Warnings of={warnings} />
    </Plate>
  );
}

export function Cubes(view: ViewProps) {
  const [element, width] = useWidth(EXPORT_WIDTH);
  const { compact } = view;
  const sides = [useCube(view, 0), useCube(view, 1)].slice(0, settingsOf(view).choices.length);
  const paired = sides.length > 1;
  const [touched, setTouched] = useState(0);
  const { grown, node, chosen } = sides[touched] ?? sides[0];
  const column = Math.floor((width - SIDE.gap) / 2);
  const beside = paired && column >= SIDE.leastPaired;
  const side = Math.min(SIDE.most, beside ? column : width);
  const loaded = sides.flatMap(({ run }) => run.result ?? run.partial ?? []);
  const outlines = loaded.map(({ outline }) => outline);
  const played = useSight(parts.panels.cube, loaded, view);
  const { stepping } = played;

  return (
    <>
      <div class="ruler" ref={element} />
      {stepping.last > 0 && <Stepper {...stepping} />}
      <div class={beside ? 'columns tree-pair' : 'stack passing'}>
        {sides.map((cube, at) => (
          <div key={at} class={beside ? 'stack' : 'stack passing'}>
            <Growing
              run={cube.run}
              doing="Dividing the cube"
              remedy={cube.zoom && <Button onClick={() => cube.zoomTo('')}>Fit</Button>}
            >
              {(tiled) => (
                <CubePane
                  {...{ view, cube, tiled, side }}
                  step={stepping.step}
                  exports={stepping.last > 0 ? slidesExport(played) : []}
                  onTouch={() => setTouched(at)}
                />
              )}
            </Growing>
          </div>
        ))}
      </div>
      {chosen && grown && node && (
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
      <TreeOptions view={view} trees={outlines} />
      {!compact && (
        <Caption>
          The square holds every assignment. Each question halves its part, with 0 to the left or
          above, so a leaf is a tile whose area is its share: solid green for 1, faint red for 0.
          Dust is too fine to draw leaf by leaf, and is green as far as it is known to hold models.
          Where models are rare, a dot marks each speck that has some.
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
