import { TREE_LEVEL } from '../../../wasm/figures/index.ts';
import type { Picture } from '../../../wasm/panels/index.ts';
import {
  folded,
  type Opening,
  selectedIn,
  selecting,
  unfolded,
} from '../../../wasm/panels/tree/index.ts';
import type { TreeNode, TreeResult } from '../../../wasm/types/index.ts';
import { Figure } from '../../figure/index.tsx';
import { Button, Controls } from '../../ui/index.ts';

const MAX_HEIGHT = 420;
const LONGEST_RANDOM_BRANCH = 200;

interface PaneProps {
  tree: TreeResult;
  picture: Picture;
  opening: Opening;
  onOpening: (opening: Opening) => void;
  /** Whether another tree stands beside it, with whose frame it should line up. */
  paired: boolean;
}

/** Buttons that walk from a node, no higher than `top`. */
export function Moves(props: { node: TreeNode; top?: string; select: (path: string) => void }) {
  const { node, top = '', select } = props;
  const move = (label: string, path: string, possible: boolean) => (
    <Button aria-disabled={!possible} onClick={() => possible && select(path)}>
      {label}
    </Button>
  );
  return (
    <>
      {move('Up', node.path.slice(0, -1), node.path.length > top.length)}
      {move('Answer 0', `${node.path}0`, !node.leaf)}
      {move('Answer 1', `${node.path}1`, !node.leaf)}
    </>
  );
}

/** One algorithm's tree, opened by clicks. */
export function Pane({ tree, picture, opening, onOpening, paired }: PaneProps) {
  const node = selectedIn(tree, opening);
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

  return (
    <Figure
      {...picture}
      onActivate={activate}
      onMove={select}
      maxHeight={MAX_HEIGHT}
      minHeight={paired ? Math.min(MAX_HEIGHT, (opening.depth + 1.2) * TREE_LEVEL) : 0}
    >
      <Controls>
        <span class="actions">
          <Moves node={node} select={select} />
          <Button onClick={walk}>Random branch</Button>
        </span>
      </Controls>
    </Figure>
  );
}
