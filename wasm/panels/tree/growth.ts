// Draws first: a tree's nodes come at once, and its totals one at a time behind them.
import type { Options } from '../../engine/index.ts';
import type { TreeNode, TreeResult } from '../../types/index.ts';
import { type Control, isLimit } from '../common/index.ts';
import type { KeptTree } from './kept-tree.ts';
import type { Lane } from './lane.ts';
import { isOpen, type Opening, selectedIn } from './opening.ts';

/** In the core's units of work: some hundredths of a second, half a second, and some seconds. */
const [BRIEF, USUAL, PATIENT] = [3e6, 24e6, 240e6];
const MOST_NODES_AHEAD = 64;
/** A top that takes less work comes with the level below it, so that no early click has to wait. */
const QUICK = 2e6;

/** The open part of a tree, as far as it is known. */
export interface Grown {
  tree: TreeResult;
  /** Whether every open node is there and each total has had a first try. */
  settled: boolean;
  /** Whether all trying is over. */
  finished: boolean;
  /** The leaves of the tree with no cut and no table, if they are known. */
  uncut: number | null;
}

interface Job {
  key: string;
  /** Whether the tree is not yet taken to be settled without it. */
  urgent: boolean;
  work: (signal: AbortSignal) => Promise<void>;
}

/** What to ask for, so that a click works out one branch and not the whole top again. */
function missingOf(tree: TreeResult | undefined, opening: Opening) {
  const { depth, open } = opening;
  const ends = tree?.nodes.filter((node) => !node.leaf && !node.open && isOpen(opening, node.path));
  if (!ends || ends.some(({ path }) => path.length < depth)) return { depth, open, ahead: QUICK };
  return { open: open.filter((target) => ends.some(({ path }) => target.startsWith(path))) };
}

/** Fetches the open nodes that are not there yet. */
export async function open(kept: KeptTree, opening: Opening, control: Control): Promise<void> {
  const view = kept.view(opening);
  if (!view?.complete) await kept.fetch({ ...missingOf(view?.tree, opening), ...control });
}

/** Fetches the nodes that are one click away. */
function aheadJob(kept: KeptTree, opening: Opening): Job | undefined {
  const edge = kept.view(opening)!.tree.nodes.filter(kept.lacksChildren);
  const paths = edge
    .filter(({ path }) => edge.length <= MOST_NODES_AHEAD || path.startsWith(opening.node))
    .slice(0, MOST_NODES_AHEAD)
    .map(({ path }) => path);
  const key = `ahead ${paths.join()}`;
  if (paths.length === 0 || kept.tried.has(key)) return undefined;
  return { key, urgent: true, work: (signal) => kept.fetch({ open: paths, signal }) };
}

/** The first total that is still to try, in the order of the reader's need. */
function totalJob(kept: KeptTree, opening: Opening): Job | undefined {
  const { tree } = kept.view(opening)!;
  const [root, selected] = [tree.nodes[0], selectedIn(tree, opening)];
  const closed = tree.nodes.filter(({ open }) => !open);
  const children = tree.nodes.filter(({ path }) => path && path.slice(0, -1) === selected.path);
  const job = (options: Options<'tree'>, key: string, urgent: boolean): Job => ({
    key,
    urgent,
    work: (signal) => kept.fetch({ ...options, signal, background: true }),
  });
  const count = (nodes: TreeNode[], counting: number, urgent: boolean) =>
    nodes.flatMap(({ path, count }) =>
      count === null ? job({ path, counting }, `count ${counting} ${path}`, urgent) : [],
    );
  // The top of the tree is walked with its open levels, which then have their totals too.
  const walk = (nodes: TreeNode[], walking: number, urgent: boolean) =>
    nodes.flatMap(({ path, leaves }) => {
      const depth = path === '' ? opening.depth : 0;
      const key = `walk ${walking} ${path}`;
      return leaves === null ? job({ path, depth, walking }, key, urgent) : [];
    });
  const uncut: Job = {
    key: 'uncut',
    urgent: true,
    work: (signal) => kept.walkUncut(2 * USUAL, signal),
  };
  return [
    ...count([selected], USUAL, true),
    ...count(children, BRIEF, true),
    ...count([root], USUAL, true),
    ...walk([selected, root], 2 * BRIEF, true),
    ...count(closed, BRIEF, true),
    ...(tree.k || tree.small ? [uncut] : []),
    ...count([selected, root], PATIENT, false),
    ...count(closed.slice(0, MOST_NODES_AHEAD), USUAL, false),
    ...walk([root], 4 * USUAL, false),
  ].find(({ key }) => !kept.tried.has(key));
}

export function grownOf(kept: KeptTree, opening: Opening): Grown | undefined {
  const view = kept.view(opening);
  if (!view) return undefined;
  const { tree, complete } = view;
  const next = complete ? totalJob(kept, opening) : undefined;
  const uncut = tree.k || tree.small ? kept.uncutLeaves : tree.nodes[0].leaves;
  return { tree, settled: complete && !next?.urgent, finished: complete && !next, uncut };
}

function attempt(kept: KeptTree, lane: Lane, { key, urgent, work }: Job): Promise<void> {
  return lane.run(urgent, async (signal) => {
    try {
      await work(signal);
    } catch (error) {
      // A total that is too large for the memory is merely unknown.
      if (!isLimit(error)) throw error;
    }
    kept.tried.add(key);
  });
}

/** The open nodes, then those one click away, and then the totals. */
export function grow(
  kept: KeptTree,
  opening: Opening,
  control: Control,
  show: (grown: Grown) => void,
): Promise<Grown> {
  return kept.inUse(control.signal, async () => {
    await open(kept, opening, control);
    for (;;) {
      control.signal.throwIfAborted();
      const grown = grownOf(kept, opening)!;
      // No total begins beside a fetch ahead, which would leave no worker warm for a click.
      const ahead = aheadJob(kept, opening);
      const job = ahead ?? totalJob(kept, opening);
      if (!job) return grown;
      show(grown);
      await attempt(kept, ahead ? kept.lanes.ahead : kept.lanes.totals, job);
    }
  });
}
