import { useMemo } from 'preact/hooks';

import type { GameNode } from '../../../wasm/types/index.ts';
import { gameTreeScene, idOfPath, pathOfId } from '../../../wasm/figures/index.ts';
import { Figure } from '../../figure/index.tsx';
import { Caption, Formula, Outcome, Term, useQuery } from '../../ui/index.ts';
import type { ViewProps } from '../../ui/view.ts';
import { Moves, pathOf, winnerOf } from './moves.tsx';
import { qbfTerms } from './terms.ts';

type Props = Pick<ViewProps, 'state' | 'setState'>;

const LONGEST_PATH = 40;

// The root is always open, and a key needs some value.
const ROOT_ONLY = 'root';

/** The open nodes with no open child, which imply the others. */
function openList(paths: readonly string[]): string {
  const open = new Set(paths);
  const deepest = paths.filter((path) => !open.has(`${path}0`) && !open.has(`${path}1`));
  return deepest.join(',') || ROOT_ONLY;
}

function Selection({ nodes, node }: { nodes: readonly GameNode[]; node: GameNode }) {
  const moves = nodes
    .filter(({ path }) => path !== node.path && node.path.startsWith(path))
    .map(({ path, turn }) => ({ name: turn?.name ?? '', value: node.path[path.length] === '1' }));
  return (
    <p class="qbf-selection" aria-live="polite">
      {moves.length === 0 ? (
        'At the root the formula is '
      ) : (
        <>
          After <Moves moves={moves} most={LONGEST_PATH} /> the <Term of={qbfTerms.subproblem} />{' '}
          is{' '}
        </>
      )}
      <Formula>{node.formula}</Formula>
      {node.value !== null && `, and ${winnerOf(node.value)} wins`}.
      {node.visit === 'hit' && ' The search has met it before, and looks it up.'}
      {node.visit === 'skipped' && ' The search never comes here.'}
    </p>
  );
}

function Drawing({ nodes, state, setState }: Props & { nodes: readonly GameNode[] }) {
  const selected = nodes.find(({ path }) => path === state.node) ?? nodes[0];
  const scene = useMemo(() => gameTreeScene(nodes, state.node), [nodes, state.node]);

  // The first click shows a node, and opens it if it is closed. The next one closes it.
  const activate = (id: string) => {
    const path = pathOfId(id);
    const node = nodes.find((other) => other.path === path);
    const open = nodes.filter((other) => other.open).map((other) => other.path);
    const patch: Record<string, string | undefined> = { node: path || undefined };
    if (node?.turn && !node.open) patch.open = openList([...open, path]);
    else if (node === selected && node.open)
      patch.open = openList(open.filter((other) => !other.startsWith(path)));
    setState(patch);
  };

  return (
    <>
      <Figure
        name="game-tree"
        scene={scene}
        selected={state.node && idOfPath(selected.path)}
        onActivate={activate}
        onMove={(id) => {
          setState({ node: pathOfId(id) || undefined });
        }}
      />
      <Selection nodes={nodes} node={selected} />
      <Caption>
        ∃ moves at round nodes and ∀ at square ones. Heavy edges are the{' '}
        <Term of={qbfTerms.strategy} />.{' '}
        {nodes[0].visit === 'unknown' ? (
          'The bottleneck method takes too long on this formula for its table hits to be marked.'
        ) : (
          <>
            The bottleneck method tries 0 first, stops at a <Term of={qbfTerms.hit} />, and never
            visits a dotted node.
          </>
        )}{' '}
        Choose a node to open it.
      </Caption>
    </>
  );
}

export function GameTree({ state, setState }: Props) {
  const open = state.open?.split(',').filter((path) => pathOf(path));
  const run = useQuery('gameTree', { open });
  // A game that is slow to decide shows its first levels meanwhile. An opened one keeps its last tree.
  const slow = !open && (run.progress !== undefined || run.status === 'stopped');
  const top = useQuery('gameSketch', slow && {}).result;
  const sketch = useMemo(() => top && gameTreeScene(top.nodes), [top]);
  return (
    <>
      {sketch && <Figure name="game-tree" scene={sketch} />}
      <Outcome run={run} doing="Finding who wins where">
        {({ nodes }) => <Drawing nodes={nodes} state={state} setState={setState} />}
      </Outcome>
    </>
  );
}
