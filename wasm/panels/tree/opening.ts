// Which nodes of a tree are open, and how a link stores that.
import type { TreeNode, TreeResult } from '../../types/index.ts';
import type { ViewState } from '../common/index.ts';

/** Every node above `depth` is open unless it is in `closed`, and so is the way to each of `open`. */
export interface Opening {
  depth: number;
  open: string[];
  closed: string[];
  /** The selected node's path. */
  node: string;
}

export const pathsOf = (value = ''): string[] =>
  value.split(',').filter((path) => /^[01]+$/.test(path));

/** Opens the node at `path` and the way to it. */
export function unfolded(opening: Opening, path: string): Opening {
  const needed =
    path.length >= opening.depth && !opening.open.some((other) => other.startsWith(path));
  return {
    ...opening,
    open: needed
      ? [...opening.open.filter((other) => !path.startsWith(other)), path]
      : opening.open,
    closed: opening.closed.filter((other) => !path.startsWith(other)),
  };
}

export function folded(opening: Opening, path: string): Opening {
  const elsewhere = (other: string) => !other.startsWith(path);
  const closed = opening.closed.filter(elsewhere);
  if (path.length < opening.depth) closed.push(path);
  return selecting({ ...opening, open: opening.open.filter(elsewhere), closed }, path);
}

/** Selects the node at `path`, and opens the way to it. */
export const selecting = (opening: Opening, path: string): Opening => ({
  ...unfolded(opening, path.slice(0, -1)),
  node: path,
});

export const isOpen = ({ depth, open, closed }: Opening, path: string): boolean =>
  !closed.includes(path) && (path.length < depth || open.some((other) => other.startsWith(path)));

/** A link may name a node past a leaf, and then that leaf is meant. */
export const selectedIn = ({ nodes }: TreeResult, { node }: Opening): TreeNode =>
  nodes.findLast(({ path }) => node.startsWith(path)) ?? nodes[0];

const openingKeys = (prefix: string) => ['node', 'open', 'closed'].map((key) => prefix + key);

/** The state keys of the place in one side's tree. */
export const placeKeys = (prefix: string) => [...openingKeys(prefix), `${prefix}zoom`, 'step'];

export function openingOf(state: ViewState, prefix: string, depth: number): Opening {
  const [[node = ''], open, closed] = openingKeys(prefix).map((key) => pathsOf(state[key]));
  return selecting({ depth, open, closed, node }, node);
}

/** The change of state that leads to an opening. */
export function toOpening({ node, open, closed }: Opening, prefix: string): ViewState {
  const values = [node, open.join(), closed.join()];
  return Object.fromEntries(openingKeys(prefix).map((key, at) => [key, values[at] || undefined]));
}
