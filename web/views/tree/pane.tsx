import { inflected } from '../../../wasm/numbers/index.ts';
import { useCallback, useMemo } from 'preact/hooks';

import type { TreeResult } from '../../../wasm/types/index.ts';
import { decisionTreeScene, TREE_LEVEL, type NodeNote } from '../../../wasm/figures/index.ts';
import { Figure } from '../../figure/index.tsx';
import { Button, Controls, formatCount, Power, Term, terms } from '../../ui/index.ts';
import { Inspector } from './inspector.tsx';
import { folded, type Opening, pruned, selecting, unfolded } from './opening.ts';

const MAX_HEIGHT = 420;
const LONGEST_RANDOM_BRANCH = 200;

interface PaneProps {
  result: TreeResult;
  note: NodeNote;
  opening: Opening;
  onOpening: (opening: Opening) => void;
  compact: boolean;
  /** Whether another tree stands beside it, with whose frame it should line up. */
  paired: boolean;
}

/** The answer, which is the same whichever tree finds it. */
export function Headline({
  tree: {
    variables,
    nodes: [{ count }],
  },
}: {
  tree: TreeResult;
}) {
  if (count === null) return null;
  return (
    <p class="headline">
      <span class="value">{formatCount(count)}</span>{' '}
      <Term of={terms.model}>{inflected(count, 'model')}</Term> among <Power>{variables}</Power>{' '}
      assignments
    </p>
  );
}

function Effort({
  tree: {
    algorithm,
    variables,
    nodes: [{ leaves }],
  },
}: {
  tree: TreeResult;
}) {
  return (
    <p class="tree-effort">
      {leaves === null ? (
        <>
          The tree of <strong>{algorithm}</strong> is too large to measure at a glance, but any
          branch can be walked.
        </>
      ) : (
        <>
          <strong>{algorithm}</strong> needs {formatCount(leaves)}{' '}
          <Term of={terms.leaves}>{inflected(leaves, 'leaf', 'leaves')}</Term>
          {algorithm !== 'brute' && (
            <>
              , and brute force{' '}
              {variables <= 20 ? formatCount(2 ** variables) : <Power>{variables}</Power>}
            </>
          )}
          .
        </>
      )}
    </p>
  );
}

/** One algorithm's tree, with its selected node. */
export function Pane({ result, note, opening, onOpening, compact, paired }: PaneProps) {
  const tree = useMemo(() => pruned(result, opening.closed), [result, opening.closed.join()]);
  // A link may name a node past a leaf, and then that leaf is meant.
  const node = tree.nodes.findLast(({ path }) => opening.node.startsWith(path))!;
  const scene = useCallback(
    (width: number) => decisionTreeScene(tree, note, node.path, width),
    [tree, note, node],
  );

  const select = (path: string) => onOpening(selecting(opening, path));
  function activate(path: string) {
    const { leaf, open } = tree.nodes.find((other) => other.path === path)!;
    if (!leaf && !open) onOpening({ ...unfolded(opening, path), node: path });
    else if (open && path === node.path && path !== '') onOpening(folded(opening, path));
    else select(path);
  }
  function walk() {
    const from = node.leaf ? tree.nodes[0] : node;
    const length = Math.min(from.free, LONGEST_RANDOM_BRANCH);
    select(from.path + Array.from({ length }, () => (Math.random() < 0.5 ? 0 : 1)).join(''));
  }
  const step = (label: string, path: string, possible: boolean) => (
    <Button aria-disabled={!possible} onClick={() => possible && select(path)}>
      {label}
    </Button>
  );

  return (
    <>
      {!paired && <Headline tree={tree} />}
      <Effort tree={tree} />
      <Figure
        name={`tree-${tree.algorithm}`}
        scene={scene}
        selected={node.path}
        onActivate={activate}
        onMove={select}
        maxHeight={MAX_HEIGHT}
        minHeight={paired ? Math.min(MAX_HEIGHT, (opening.depth + 1.2) * TREE_LEVEL) : 0}
      >
        <Controls>
          <span class="actions">
            {step('Up', node.path.slice(0, -1), node.path !== '')}
            {step('Answer 0', `${node.path}0`, !node.leaf)}
            {step('Answer 1', `${node.path}1`, !node.leaf)}
            <Button onClick={walk}>Random branch</Button>
          </span>
        </Controls>
      </Figure>
      <Inspector tree={tree} node={node} brief={compact} />
    </>
  );
}
