// Which nodes of a tree are open, and how a link stores that.
import type { ViewProps } from '../../ui/view.ts';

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

/** The state keys of a tree's place. Those of the second tree have a prefix. */
export const RIVAL = 'compare-';
const openingKeys = (prefix: string) => ['node', 'open', 'closed'].map((key) => prefix + key);
export const placeKeys = (prefix: string) => [...openingKeys(prefix), `${prefix}zoom`, 'step'];

export function openingOf({ state, setState }: ViewProps, prefix: string, depth: number) {
  const keys = openingKeys(prefix);
  const [[node = ''], open, closed] = keys.map((key) => pathsOf(state[key]));
  function onOpening(next: Opening) {
    const values = [next.node, next.open.join(), next.closed.join()];
    setState(Object.fromEntries(keys.map((key, at) => [key, values[at] || undefined])));
  }
  return { opening: selecting({ depth, open, closed, node }, node), onOpening };
}
