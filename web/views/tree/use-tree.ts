// Draws first: a tree's nodes come at once, and its totals one at a time behind them.
import { useMemo, useRef } from 'preact/hooks';

import { type Options, PereborError } from '../../../wasm/engine/index.ts';
import type { TreeNode, TreeResult } from '../../../wasm/types/index.ts';
import { type Run, useRun } from '../../ui/index.ts';
import { type KeptTree, keptTree, type TreeChoice } from './kept-tree.ts';
import { isOpen, type Opening } from './opening.ts';

/** In the core's units of work: some hundredths of a second, half a second, and some seconds. */
const [BRIEF, USUAL, PATIENT] = [3e6, 24e6, 240e6];
const MOST_NODES_AHEAD = 64;
/** A top that takes less work comes with the level below it, so that no early click has to wait. */
const QUICK = 2e6;

export const useKeptTree = (text: string, choice: TreeChoice | false): KeptTree | undefined =>
  useMemo(() => (choice ? keptTree(text, choice) : undefined), [text, JSON.stringify(choice)]);

/** A link may name a node past a leaf, and then that leaf is meant. */
export const selectedIn = ({ nodes }: TreeResult, { node }: Opening): TreeNode =>
  nodes.findLast(({ path }) => node.startsWith(path))!;

export interface TreeNodes {
  /** Done as soon as there is anything to draw. */
  run: Run<TreeResult>;
  /** Whether every open node is there. */
  complete: boolean;
  /** Whether nodes are being fetched ahead of a click. */
  ahead: boolean;
}

/** What to ask for, so that a click works out one branch and not the whole top again. */
function missingOf(tree: TreeResult | undefined, opening: Opening) {
  const { depth, open } = opening;
  const ends = tree?.nodes.filter((node) => !node.leaf && !node.open && isOpen(opening, node.path));
  if (!ends || ends.some(({ path }) => path.length < depth)) return { depth, open, ahead: QUICK };
  return { open: open.filter((target) => ends.some(({ path }) => target.startsWith(path))) };
}

/** The open nodes. Those one click away are fetched ahead. */
export function useNodes(kept: KeptTree | undefined, opening: Opening): TreeNodes {
  const { depth, open, closed } = opening;
  const key = JSON.stringify([depth, open, closed]);
  const view = useMemo(() => kept?.view(opening), [kept, kept?.version, key]);
  const complete = view?.complete ?? false;
  const drawing = useRun(
    !!kept &&
      !complete &&
      ((control) => kept.fetch({ ...missingOf(view?.tree, opening), ...control })),
    [kept, key],
  );

  const edge = complete && kept ? view!.tree.nodes.filter(kept.lacksChildren) : [];
  const ahead = edge
    .filter(({ path }) => edge.length <= MOST_NODES_AHEAD || path.startsWith(opening.node))
    .slice(0, MOST_NODES_AHEAD)
    .map(({ path }) => path);
  // A click must not end the last fetch ahead, since that would cost its worker.
  const asked = useRef<{ kept?: KeptTree; paths: string[] }>({ paths: [] });
  const pending = (path: string) => !kept?.at(`${path}0`);
  if (asked.current.kept !== kept || (ahead.length > 0 && !asked.current.paths.some(pending)))
    asked.current = { kept, paths: ahead };
  const { paths } = asked.current;
  const looking = useRun(
    !!kept && paths.length > 0 && ((control) => kept.fetch({ open: paths, ...control })),
    [asked.current],
  );

  const drawable = view && drawing.status !== 'failed';
  return {
    run: drawable
      ? { ...drawing, status: 'done', result: view.tree }
      : { ...drawing, result: undefined },
    complete,
    ahead: looking.status === 'running',
  };
}

interface Job {
  kept: KeptTree;
  key: string;
  options: Options<'tree'>;
  /** Whether the tree is not yet taken to be finished without it. */
  urgent: boolean;
}

/** The totals that are still to try, in the order of the reader's need. */
function jobsFor(kept: KeptTree, tree: TreeResult, opening: Opening): Job[] {
  const [root, selected] = [tree.nodes[0], selectedIn(tree, opening)];
  const closed = tree.nodes.filter(({ open }) => !open);
  const children = tree.nodes.filter(({ path }) => path && path.slice(0, -1) === selected.path);
  const job = (options: Options<'tree'>, key: string, urgent: boolean) =>
    kept.tried.has(key) ? [] : [{ kept, options, key, urgent }];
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
  return [
    ...count([selected], USUAL, true),
    ...count(children, BRIEF, true),
    ...count([root], USUAL, true),
    ...walk([selected, root], 2 * BRIEF, true),
    ...count(closed, BRIEF, true),
    ...count([selected, root], PATIENT, false),
    ...count(closed.slice(0, MOST_NODES_AHEAD), USUAL, false),
    ...walk([root], 4 * USUAL, false),
  ];
}

export interface Totals {
  /** Whether each total has had a first try, and whether all trying is over. */
  settled: boolean;
  finished: boolean;
  error?: unknown;
}

export function useTotals(kept: KeptTree | undefined, nodes: TreeNodes, opening: Opening): Totals {
  const tree = nodes.run.result;
  const next = useMemo(
    () => (kept && tree && nodes.complete ? jobsFor(kept, tree, opening).at(0) : undefined),
    [kept, kept?.tried.size, tree, opening.node],
  );
  // Ending a job costs its worker and its work, so only a long one gives way. And none
  // begins beside a fetch ahead, which would leave no worker warm for a click.
  const current = useRef<Job | undefined>(undefined);
  const last = current.current;
  if (
    !last ||
    last.kept !== kept ||
    last.kept.tried.has(last.key) ||
    (next?.urgent && !last.urgent)
  )
    current.current = nodes.ahead ? undefined : next;
  const job = current.current;
  const run = useRun(
    !!job &&
      (async (control) => {
        try {
          await job.kept.fetch({ ...job.options, signal: control.signal, background: true });
        } catch (error) {
          // A total that is too large for the memory is merely unknown.
          if (!(error instanceof PereborError && error.kind === 'limit')) throw error;
        }
        job.kept.tried.add(job.key);
      }),
    [job],
  );
  const failed = run.status === 'failed';
  return {
    settled: failed || (nodes.complete && !next?.urgent),
    finished: failed || (nodes.complete && !next),
    error: run.error,
  };
}
