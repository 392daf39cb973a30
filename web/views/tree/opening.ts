// Which nodes of a tree are open, and how a link stores that.
import type { TreeResult } from '../../../wasm/types/index.ts';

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

/** The tree without what lies below its closed nodes. */
export function pruned(tree: TreeResult, closed: readonly string[]): TreeResult {
  const nodes = tree.nodes
    .filter(({ path }) => !closed.some((top) => path.length > top.length && path.startsWith(top)))
    .map((node) => (closed.includes(node.path) ? { ...node, open: false } : node));
  return { ...tree, nodes };
}
