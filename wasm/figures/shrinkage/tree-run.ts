// A decision tree as a run: the steps that the algorithm takes, in its own order.
import { childrenAt, countAt, isLeafKind, kindAt, type Outline, questionAt } from './outline.ts';

/**
 * An inner node takes `choose`, then for each child `simplify`, `descend`, the child's own steps
 * and `return`, and last `add`. A leaf takes one step.
 */
export type Phase = 'start' | 'choose' | 'simplify' | 'descend' | 'leaf' | 'return' | 'add';

export interface TreeRun {
  outline: Outline;
  /** By node, the first and the last of its own steps. */
  firsts: Uint32Array;
  lasts: Uint32Array;
  /** The last step that can be played, which is the end only of a whole outline. */
  last: number;
}

export interface RunMoment {
  step: number;
  phase: Phase;
  /** The node that the step is about: for `simplify`, `descend` and `return`, the child. */
  node: number;
  path: string;
  /** The nodes from the root down to it. */
  trail: number[];
  /** Whether its count is known by now. */
  finished: boolean;
  /** The models found, the assignments settled and the leaves reached so far. */
  count: bigint;
  settled: bigint;
  leaves: number;
}

const STEPS_DOWN = 2;

export function treeRunOf(outline: Outline): TreeRun {
  const size = outline.nodes.length;
  const [firsts, lasts] = [new Uint32Array(size), new Uint32Array(size)];
  const above: number[] = [];
  let [step, last] = [0, Infinity];
  for (let node = 0; node < size; ++node) {
    if (kindAt(outline, node) === 'unreached') last = Math.min(last, step);
    step += node === 0 ? 1 : STEPS_DOWN + 1;
    firsts[node] = lasts[node] = step;
    if (outline.ends[node] > node + 1) {
      above.push(node);
      continue;
    }
    while (above.length > 0) {
      ++step; // return
      if (outline.ends[above.at(-1)!] > node + 1) break;
      lasts[above.pop()!] = ++step;
    }
  }
  return { outline, firsts, lasts, last: Math.min(last, step) };
}

function phaseOf({ outline, firsts, lasts }: TreeRun, node: number, step: number) {
  if (step === 0) return 'start';
  if (step < firsts[node]) return step === firsts[node] - 1 ? 'descend' : 'simplify';
  if (step > lasts[node]) return 'return';
  if (step === firsts[node]) return isLeafKind(kindAt(outline, node)) ? 'leaf' : 'choose';
  return step === lasts[node] ? 'add' : undefined;
}

export function momentAt(run: TreeRun, step: number): RunMoment {
  const { outline, firsts, lasts } = run;
  const trail = [0];
  let [node, path, count, settled] = [0, '', 0n, 0n];
  const settle = (done: number) => {
    count += countAt(outline, done);
    settled += 1n << BigInt(outline.free - outline.depths[done]);
  };
  let phase: Phase | undefined;
  while (!(phase = phaseOf(run, node, step))) {
    const [low, high] = childrenAt(outline, node);
    const past = step >= firsts[high] - STEPS_DOWN;
    if (past) settle(low);
    path += past ? '1' : '0';
    trail.push((node = past ? high : low));
  }
  const finished = step >= lasts[node];
  if (finished) settle(node);
  const leaves = outline.leavesBefore[finished ? outline.ends[node] : node];
  return { step, phase, node, path, trail, finished, count, settled, leaves };
}

/** Where stepping over leads: past the subtree that is about to be walked, or else one step on. */
export function stepOver({ lasts }: TreeRun, { step, phase, node }: RunMoment): number {
  if (phase === 'simplify' || phase === 'descend') return lasts[node] + 1;
  return phase === 'choose' || phase === 'start' ? lasts[node] : step + 1;
}

function nextWhere(run: TreeRun, { step, node }: RunMoment, wanted: (node: number) => boolean) {
  const { outline, firsts, last } = run;
  for (let at = node; at < outline.nodes.length && firsts[at] <= last; ++at) {
    if (firsts[at] > step && wanted(at)) return firsts[at];
  }
}

export const nextLeaf = (run: TreeRun, moment: RunMoment): number | undefined =>
  nextWhere(run, moment, (node) => isLeafKind(kindAt(run.outline, node)));

/** The next step that chooses a question with this variable in it. */
export const nextAsking = (run: TreeRun, moment: RunMoment, name: string): number | undefined =>
  nextWhere(
    run,
    moment,
    (node) =>
      kindAt(run.outline, node) === 'question' && questionAt(run.outline, node).includes(name),
  );

/** The step that reaches the given number of leaves. */
export function stepAtLeaves({ outline, firsts, last }: TreeRun, leaves: number): number {
  if (leaves === 0) return 0;
  const after = outline.leavesBefore.indexOf(leaves);
  return after < 0 ? last : firsts[after - 1];
}
