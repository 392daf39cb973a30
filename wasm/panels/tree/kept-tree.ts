// All that has been worked out of one decision tree, so that no click asks for it again.
import { type Options, run } from '../../engine/index.ts';
import type { Control } from '../common/index.ts';
import { Lane } from './lane.ts';
import type { Timed, TreeNode, TreeOptions, TreeResult } from '../../types/index.ts';
import { isOpen, type Opening } from './opening.ts';

export type TreeChoice = Pick<TreeOptions, 'algorithm' | 'k' | 'small'>;

/** A few milliseconds of walking, which gives a small tree its totals with its nodes. */
const GLANCE = { counting: 0, walking: 100_000 };
const TREES_KEPT = 6;

export class KeptTree {
  /** With no cut and no table. */
  uncutLeaves: number | null = null;
  readonly lanes = { ahead: new Lane(), totals: new Lane() };
  /** The keys of the totals that have been tried, whether or not they came out. */
  readonly tried = new Set<string>();
  private readonly nodes = new Map<string, TreeNode>();
  private readonly users = new Set<object>();
  private head?: TreeResult & Timed;
  private readonly text: string;
  private readonly choice: TreeChoice;

  constructor(text: string, choice: TreeChoice) {
    this.text = text;
    this.choice = choice;
  }

  readonly at = (path: string): TreeNode | undefined => this.nodes.get(path);

  /** Whether the node has children that are not here yet. */
  lacksChildren = ({ path, leaf }: TreeNode): boolean => !leaf && !this.nodes.has(`${path}0`);

  /** The open part of the tree, as far as it is here. It is `complete` if that is all of it. */
  view(opening: Opening): { tree: TreeResult & Timed; complete: boolean } | undefined {
    if (!this.head) return undefined;
    const nodes: TreeNode[] = [];
    let complete = true;
    for (const stack = ['']; stack.length > 0;) {
      const node = this.nodes.get(stack.pop()!)!;
      const wanted = !node.leaf && isOpen(opening, node.path);
      const open = wanted && !this.lacksChildren(node);
      complete &&= open === wanted;
      nodes.push({ ...node, open });
      if (open) stack.push(`${node.path}1`, `${node.path}0`);
    }
    return { tree: { ...this.head, nodes }, complete };
  }

  /** Asks for nodes, and for their totals only as far as the options give work for them. */
  async fetch(
    options: Options<'tree'> & Partial<Control> & { background?: boolean },
  ): Promise<void> {
    const settings = { ...this.choice, symbols: true, depth: 0, ...GLANCE, ...options };
    const result = await run('tree', this.text, settings);
    this.head ??= result;
    for (const node of result.nodes) {
      const known = this.nodes.get(node.path);
      const [count, leaves] = [known?.count ?? node.count, known?.leaves ?? node.leaves];
      this.nodes.set(node.path, { ...node, count, leaves });
    }
    this.addUp();
  }

  async walkUncut(walking: number, signal: AbortSignal): Promise<void> {
    const options = { ...this.choice, k: 0, small: 0, depth: 0, counting: 0, walking };
    const { nodes } = await run('tree', this.text, { ...options, signal, background: true });
    this.uncutLeaves = nodes[0].leaves;
  }

  /** The lanes run while some load uses the tree, or another takes its place at once. */
  async inUse<T>(signal: AbortSignal, load: () => Promise<T>): Promise<T> {
    const leave = () => {
      this.users.delete(load);
      queueMicrotask(() => {
        if (this.users.size === 0) for (const lane of Object.values(this.lanes)) lane.stop();
      });
    };
    this.users.add(load);
    signal.addEventListener('abort', leave);
    try {
      return await load();
    } finally {
      signal.removeEventListener('abort', leave);
      leave();
    }
  }

  /** A node's totals are the sums of its children's, so any two of the three give the third. */
  private addUp(): void {
    const families = [...this.nodes.values()]
      .filter(({ path }) => this.nodes.has(`${path}0`))
      .sort((a, b) => b.path.length - a.path.length)
      .map(({ path }) => ['', '0', '1'].map((answer) => this.nodes.get(path + answer)!));
    for (const [parent, low, high] of families) {
      if (low.count !== null && high.count !== null) parent.count ??= low.count + high.count;
      if (low.leaves !== null && high.leaves !== null) parent.leaves ??= low.leaves + high.leaves;
    }
    for (const [{ count, leaves }, ...children] of families.reverse()) {
      children.forEach((child, answer) => {
        const other = children[1 - answer];
        if (count === 0n) child.count = 0n;
        if (count !== null && other.count !== null) child.count ??= count - other.count;
        if (leaves !== null && other.leaves !== null) child.leaves ??= leaves - other.leaves;
      });
    }
  }
}

const recent = new Map<string, KeptTree>();

/** The last few trees outlive their views, so that going back to one costs nothing. */
export function keptTree(text: string, choice: TreeChoice): KeptTree {
  const key = JSON.stringify(choice) + text;
  const tree = recent.get(key) ?? new KeptTree(text, choice);
  recent.delete(key);
  recent.set(key, tree);
  for (const old of [...recent.keys()].slice(0, -TREES_KEPT)) recent.delete(old);
  return tree;
}
