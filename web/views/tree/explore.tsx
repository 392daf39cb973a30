// The finished tree, or two of them, opened on demand.
import { useMemo, useState } from 'preact/hooks';

import { decisionTreeScene, type NodeNote } from '../../../wasm/figures/index.ts';
import { treeTerms } from '../../../wasm/panels/index.ts';
import type { TreeResult } from '../../../wasm/types/index.ts';
import { Aside, Caption, Notice, Outcome, Report, Term, Warnings } from '../../ui/index.ts';
import { messageOf } from '../../ui/outcome.tsx';
import type { ViewProps } from '../../ui/view.ts';
import { Inspector } from './inspector.tsx';
import type { KeptTree } from './kept-tree.ts';
import { openingOf, RIVAL } from './opening.ts';
import { Pane } from './pane.tsx';
import { DetailFields, settingsOf } from './settings.tsx';
import { Effort, Headline, summaryOf } from './totals.tsx';
import { selectedIn, useKeptTree, useNodes, useTotals } from './use-tree.ts';

const LEVELS = { alone: 4, paired: 3, least: 2 };
/** A figure is not drawn smaller than this, but cut off. */
const LEAST_SCALE = 0.76;
const COLUMN = { least: 300, gap: 32 };

/** How wide the top levels are when every count has come, however long the counts are. */
function widthOf(kept: KeptTree | undefined, depth: number, note: NodeNote): number {
  const tree = kept?.view({ depth, open: [], closed: [], node: '' })?.tree;
  if (!tree) return 0;
  const nodes = tree.nodes.map((node) => ({ ...node, count: 1n << BigInt(node.free) }));
  return LEAST_SCALE * decisionTreeScene({ ...tree, nodes }, note, '', 0).width;
}

/** Unless the reader has chosen the levels, as many as fit. Trees that still do not are stacked. */
function fitted(trees: (KeptTree | undefined)[], room: number, note: NodeNote, chosen?: number) {
  const column = (room - COLUMN.gap) / 2;
  const beside = trees.length > 1 && column >= COLUMN.least;
  const fits = (depth: number, width: number) =>
    trees.every((tree) => widthOf(tree, depth, note) <= width);
  let depth = chosen ?? (trees.length > 1 ? LEVELS.paired : LEVELS.alone);
  while (!chosen && depth > LEVELS.least && !fits(depth, beside ? column : room)) --depth;
  return { depth, beside: beside && fits(depth, column) };
}

function useTree(view: ViewProps, kept: KeptTree | undefined, prefix: string, depth: number) {
  const { opening, onOpening } = openingOf(view, prefix, depth);
  const nodes = useNodes(kept, opening);
  return { opening, onOpening, run: nodes.run, ...useTotals(kept, nodes, opening) };
}

function Legend({ trees }: { trees: (TreeResult | undefined)[] }) {
  const has = (algorithm: string) => trees.some((tree) => tree?.algorithm === algorithm);
  return (
    <Caption>
      Each node asks a question and simplifies the formula with the answer: 0 to the left, 1 to the
      right. # counts the models below.
      {has('santhanam') && (
        <>
          {' '}
          A thick edge leads to the <Term of={treeTerms.good} />.
        </>
      )}
      {has('finite-basis') && (
        <>
          {' '}
          In the <Term of={treeTerms.parityTree} />, nodes give their <Term of={treeTerms.cases} />{' '}
          and leaves their <Term of={treeTerms.rank} />.
        </>
      )}
      {trees.some((tree) => tree?.k) && (
        <>
          {' '}
          At the <Term of={treeTerms.cut} />, the table or brute force takes over.
        </>
      )}
      {trees.some((tree) => tree?.small) && (
        <>
          {' '}
          A small formula is looked up in the <Term of={treeTerms.table} />, at whatever depth.
        </>
      )}{' '}
      Click a node to read it or to open its triangle, and again to fold it. The arrow keys walk the
      tree too.
    </Caption>
  );
}

export function Explore({ view, width }: { view: ViewProps; width: number }) {
  const { text, compact } = view;
  const settings = settingsOf(view);
  const { note } = settings;
  const paired = !!settings.second;
  const kept = [useKeptTree(text, settings.first), useKeptTree(text, settings.second)];
  const { depth, beside } = useMemo(
    () => fitted(paired ? kept : [kept[0]], width, note, settings.depth),
    [...kept, ...kept.map((tree) => !tree?.at('')), width, note, settings.depth],
  );
  const first = useTree(view, kept[0], '', depth);
  const second = useTree(view, kept[1], RIVAL, depth);
  // Hosts get the API's tree, which knows nothing of folding.
  const unfolded = useMemo(
    () => kept[0]?.view({ ...first.opening, closed: [] })?.tree,
    [first.run.result],
  );
  const panes = paired ? [first, second] : [first];
  const trees = panes.map(({ run }) => run.result);
  const [touched, setTouched] = useState(view.state[`${RIVAL}node`] && !view.state.node ? 1 : 0);
  const read = panes[touched] ?? first;
  const counted = trees.find((tree) => tree && tree.nodes[0].count !== null) ?? trees[0];

  const pane = (
    { run, opening, onOpening, settled, finished, error }: typeof first,
    at: number,
  ) => (
    <Outcome key={at} run={run} doing="Growing the tree">
      {(tree) => (
        <div class="tree-pane" aria-busy={!settled}>
          {at === 0 && settled && <Report summary={summaryOf(tree)} result={unfolded} />}
          {!beside && <Warnings of={tree.warnings} />}
          {!paired && <Headline tree={tree} counting={!finished} />}
          <Effort tree={tree} counting={!finished} />
          <Pane
            tree={tree}
            note={note}
            paired={beside}
            opening={opening}
            onOpening={(next) => {
              setTouched(at);
              onOpening(next);
            }}
          />
          {beside && <Warnings of={tree.warnings} />}
          {error !== undefined && <Notice kind="error">{messageOf(error)}</Notice>}
        </div>
      )}
    </Outcome>
  );

  return (
    <>
      {paired && counted && <Headline tree={counted} counting={!first.finished} />}
      <div class={beside ? 'tree-pair' : 'stack'}>{panes.map(pane)}</div>
      {read.run.result && (
        <Aside>
          <Inspector
            tree={read.run.result}
            node={selectedIn(read.run.result, read.opening)}
            brief={compact}
            counting={!read.finished}
            named={paired}
          />
        </Aside>
      )}
      <DetailFields view={view} trees={trees} levels={depth} />
      {!compact && <Legend trees={trees} />}
    </>
  );
}
