// A whole decision tree in flat arrays, for the cube and the played run. Nodes are numbered in the
// order in which the algorithm meets them, so the 0 child of a node is the next one.
import type { OutlineResult } from '../../types/index.ts';

export type OutlineKind = 'question' | 'true' | 'false' | 'hit' | 'miss' | 'brute' | 'unreached';

export interface Outline extends OutlineResult {
  nodes: string[];
  depths: Uint32Array;
  /** The number of the node that follows a node's subtree. */
  ends: Uint32Array;
  /** The share of models among a node's assignments, or NaN where it is not known. */
  shares: Float64Array;
  /** How many leaves come before a node. The last entry counts them all. */
  leavesBefore: Uint32Array;
  /** Whether every branch ends in a leaf. */
  whole: boolean;
  /** Whether the walk ran out of work before it had met every node that was asked for. */
  cutShort: boolean;
  counts: Map<number, bigint>;
}

const UNREACHED = '?';
const KINDS: Partial<Record<string, OutlineKind>> = {
  T: 'true',
  F: 'false',
  h: 'hit',
  m: 'miss',
  b: 'brute',
  [UNREACHED]: 'unreached',
};

export const kindAt = ({ nodes }: Pick<Outline, 'nodes'>, node: number): OutlineKind =>
  KINDS[nodes[node][0]] ?? 'question';

export const isLeafKind = (kind: OutlineKind) => kind !== 'question' && kind !== 'unreached';

/** The 0 and the 1 child, where the outline has them. */
export const childrenAt = ({ ends }: Outline, node: number): number[] =>
  ends[node] > node + 1 ? [node + 1, ends[node + 1]] : [];

/** The names of the variables whose xor a node asks. */
export const questionAt = ({ nodes, names }: Outline, node: number): string[] =>
  nodes[node].split('^').map((variable) => names[variable]);

/** A leaf's models, among the assignments to so many variables. */
function modelsIn(word: string): [models: string, variables: number] {
  if (word.length === 1) return [word === 'T' ? '1' : '0', 0];
  const [models, variables] = word.slice(1).split('/');
  return [models, Number(variables)];
}

export function readOutline(result: OutlineResult): Outline {
  const nodes = result.words.split(' ');
  const met = nodes.length;
  // Each node on the way to the last may still lack a child, and the last may lack both.
  const room = 2 * met + 2;
  const [depths, ends, leavesBefore] = [0, 0, 0].map(() => new Uint32Array(room));
  const shares = new Float64Array(room);
  const above: number[] = [];
  let node = 0;
  do {
    if (node >= met) nodes.push(UNREACHED);
    const kind = kindAt({ nodes }, node);
    const isLeaf = isLeafKind(kind);
    depths[node] = above.length;
    leavesBefore[node + 1] = leavesBefore[node] + Number(isLeaf);
    if (kind === 'question' && above.length < result.depth) {
      above.push(node++);
      continue;
    }
    const [models, variables] = isLeaf ? modelsIn(nodes[node]) : [NaN, 0];
    shares[node] = Number(models) / 2 ** variables;
    let finished = node;
    ends[finished] = ++node;
    // A finished 1 child finishes its parent.
    while (above.length > 0 && finished > above.at(-1)! + 1) {
      const parent = above.pop()!;
      shares[parent] = (shares[parent + 1] + shares[finished]) / 2;
      ends[(finished = parent)] = node;
    }
  } while (above.length > 0);

  return {
    ...result,
    nodes,
    depths,
    ends,
    shares,
    leavesBefore: leavesBefore.subarray(0, node + 1),
    whole: !Number.isNaN(shares[0]),
    cutShort: node > met,
    counts: new Map(),
  };
}

/** The models below a node, all of whose branches end in leaves. */
export function countAt(outline: Outline, node: number): bigint {
  const { nodes, depths, ends, free, counts } = outline;
  let count = counts.get(node);
  if (count !== undefined) return count;
  count = 0n;
  // Big integers are slow, so the true leaves of each depth are added as one.
  const trueLeaves: number[] = [];
  for (let at = node; at < ends[node]; ++at) {
    const kind = kindAt(outline, at);
    if (kind === 'true') {
      trueLeaves[depths[at]] = (trueLeaves[depths[at]] ?? 0) + 1;
    } else if (kind !== 'false' && kind !== 'question') {
      const [models, variables] = modelsIn(nodes[at]);
      count += BigInt(models) << BigInt(free - depths[at] - variables);
    }
  }
  trueLeaves.forEach((leaves, depth) => (count! += BigInt(leaves) << BigInt(free - depth)));
  counts.set(node, count);
  return count;
}

export const leavesOf = ({ leavesBefore }: Outline): number => leavesBefore.at(-1)!;
