import type { ComponentChildren } from 'preact';

import { TREE_LEVEL } from '../../../wasm/figures/index.ts';
import {
  folded,
  type Opening,
  selectedIn,
  selecting,
  unfolded,
} from '../../../wasm/panels/tree/index.ts';
import type { TreeNode, TreeResult } from '../../../wasm/types/index.ts';
import type { FigureProps } from '../../figure/index.tsx';
import { Action, Button } from '../../ui/index.ts';

const MAX_HEIGHT = 420;
const LONGEST_RANDOM_BRANCH = 200;

/** Buttons that walk from a node, no higher than `top`. `children` follow them. */
export function Moves(props: {
  node: TreeNode;
  top?: string;
  select: (path: string) => void;
  children?: ComponentChildren;
}) {
  const { node, top = '', select } = props;
  const move = (label: string, path: string, possible: boolean) => (
    <Action does={possible && (() => select(path))}>{label}</Action>
  );
  return (
    <span class="actions">
      {move('Up', node.path.slice(0, -1), node.path.length > top.length)}
      {move('Answer 0', `${node.path}0`, !node.leaf)}
      {move('Answer 1', `${node.path}1`, !node.leaf)}
      {props.children}
    </span>
  );
}

/** How the figure of one algorithm's tree is opened by clicks, and walked by buttons. */
export function treeFigure(props: {
  tree: TreeResult;
  opening: Opening;
  onOpening: (opening: Opening) => void;
  /** Whether the reader has chosen a node. Until then none is ringed. */
  chosen: boolean;
  /** Whether another tree stands beside it, with whose frame it should line up. */
  paired: boolean;
  compact: boolean;
}): Partial<FigureProps> {
  const { tree, opening, onOpening, chosen } = props;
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
  return {
    selected: chosen ? node.path : undefined,
    onActivate: activate,
    onMove: select,
    maxHeight: MAX_HEIGHT,
    minHeight: props.paired ? Math.min(MAX_HEIGHT, (opening.depth + 1.2) * TREE_LEVEL) : 0,
    children: chosen && !props.compact && (
      <Moves node={node} select={select}>
        <Button onClick={walk}>Random branch</Button>
      </Moves>
    ),
  };
}
