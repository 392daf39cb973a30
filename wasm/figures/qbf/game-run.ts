// The bottleneck search as steps: descend, reach a leaf or a table hit, return.
import type { GameNode } from '../../types/index.ts';
import { SLIDE, type Slide, stepSlide } from '../formats/slides.ts';
import { layoutTree } from '../layout/tree.ts';
import { type Label, math, shortened, variable } from '../scene/label.ts';
import type { Scene } from '../scene/scene.ts';
import { gameDiagramNode, idOfPath, QUANTIFIER } from './game-tree.ts';

const LEVEL = 58;
const FEW_NODES = 15;
const LONGEST_FORMULA = 70;

export interface GameStep {
  /** `early` is a return after the first child, whose value the player to move wanted. */
  kind: 'enter' | 'leaf' | 'hit' | 'choose' | 'early' | 'return';
  node: GameNode;
  /** The assignments that the search is done with, as so many parts of the run's `whole`. */
  settled: bigint;
  /** How many subproblems the table holds. */
  stored: number;
}

export interface GameRun {
  steps: GameStep[];
  whole: bigint;
  /** By path: the node, the step that enters it, and the step that gives its value. */
  visits: Map<string, { node: GameNode; first: number; last: number }>;
}

/** `nodes` are in the order of the search. */
export function gameRunOf(nodes: readonly GameNode[]): GameRun {
  const steps: GameStep[] = [];
  const visits: GameRun['visits'] = new Map();
  const table = new Set<number>();
  const stack: GameNode[] = [];
  const whole = 2n << BigInt(Math.max(...nodes.map(({ path }) => path.length)));
  let settled = 0n;
  const add = (kind: GameStep['kind'], node: GameNode) =>
    steps.push({ kind, node, settled, stored: table.size });
  const finish = (kind: GameStep['kind'], node: GameNode, halves: bigint) => {
    settled += (halves * whole) >> BigInt(node.path.length + 1);
    visits.get(node.path)!.last = steps.length;
    add(kind, node);
  };
  const returnTo = (level: number) => {
    while (stack.length > level && stack[stack.length - 1].value !== null) {
      const node = stack.pop()!;
      table.add(node.subproblem);
      if (visits.has(`${node.path}1`)) finish('return', node, 0n);
      else finish('early', node, 1n);
    }
  };
  for (const node of nodes) {
    returnTo(node.path.length);
    visits.set(node.path, { node, first: steps.length, last: Infinity });
    add('enter', node);
    if (node.turn && node.visit !== 'hit') {
      add('choose', node);
      stack.push(node);
    } else finish(node.turn ? 'hit' : 'leaf', node, 2n);
  }
  returnTo(0);
  return { steps, whole, visits };
}

/** The first step after `step` that passes the test. */
export function nextGameStep({ steps }: GameRun, step: number, test: (one: GameStep) => boolean) {
  const found = steps.findIndex((one, at) => at > step && test(one));
  return found < 0 ? undefined : found;
}

/** The step that gives the value of the node that is being, or is about to be, entered. */
export function gameStepOver({ steps, visits }: GameRun, step: number): number {
  const { node } = steps[step].kind === 'enter' ? steps[step] : (steps.at(step + 1) ?? steps[step]);
  return visits.get(node.path)!.last;
}

export const parentIn = ({ visits }: GameRun, { path }: GameNode): GameNode | undefined =>
  path ? visits.get(path.slice(0, -1))!.node : undefined;

export function gameStepSentence(run: GameRun, step: number): Label {
  const { kind, node } = run.steps[step];
  const formula = math(shortened(node.formula, LONGEST_FORMULA));
  const value = { text: String(node.value), bold: true };
  if (kind === 'enter') {
    const turn = parentIn(run, node)?.turn;
    if (!turn) return ['The search starts with an empty table and the formula ', formula, '.'];
    const move = [
      `${QUANTIFIER[turn.player]} tries `,
      variable(turn.name),
      ` = ${node.path.at(-1)}`,
    ];
    return [move, ', and the formula simplifies to ', formula, '.'];
  }
  if (!node.turn) return ['A leaf: the formula is constant, so it is ', value, '.'];
  if (kind === 'hit') return ['A table hit: ', formula, ' was solved before, and is ', value, '.'];
  const [player, name] = [QUANTIFIER[node.turn.player], variable(node.turn.name)];
  const wanted = node.turn.player === 'exists';
  if (kind === 'choose') {
    return ['The first variable left is ', name, `. It belongs to ${player}, who wants ${wanted}.`];
  }
  const why =
    kind === 'early'
      ? [name, ` = 0 wins for ${player}, so 1 is never tried.`]
      : node.value === wanted
        ? [name, ` = 1 wins for ${player}.`]
        : ['Both values of ', name, ` lose for ${player}.`];
  if (node.path === '') return [why, ' The QBF is ', value, '.'];
  return [why, ' The table records that ', formula, ' is ', value, '.'];
}

/** The last `levels` levels of what has been searched. In a crowd, finished subtrees are folded. */
export function gameRunScene(run: GameRun, step: number, levels: number, width = 0): Scene {
  const { path } = run.steps[step].node;
  const top = path.slice(0, Math.max(0, path.length - levels));
  let shown = [...run.visits.values()].filter(
    ({ node, first }) =>
      first <= step && node.path.startsWith(top) && node.path.length <= top.length + levels,
  );
  if (shown.length > FEW_NODES) {
    shown = shown.filter(({ node }) => path.startsWith(node.path.slice(0, -1)));
  }
  const drawn = new Set(shown.map(({ node }) => node.path));
  const nodes = shown.map(({ node, last }) => {
    const known = last <= step;
    const seen = known ? node : { ...node, value: null, visit: 'searched' as const };
    const one = gameDiagramNode(seen, false);
    const onPath = path.startsWith(node.path);
    return {
      ...one,
      parent: node.path === top ? undefined : one.parent,
      notes: known ? one.notes : [],
      folded: known && node.open && !drawn.has(`${node.path}0`),
      edge: { ...one.edge, strong: onPath, color: onPath ? ('accent' as const) : undefined },
    };
  });
  return layoutTree(nodes, `The game tree at step ${step}`, LEVEL, width);
}

/** A slide for each of these steps. */
export function gameRunFrames(run: GameRun, steps: readonly number[]): Slide[] {
  return steps.map((step) => {
    const scene = gameRunScene(run, step, 3, SLIDE.width);
    return stepSlide(scene, step, gameStepSentence(run, step), idOfPath(run.steps[step].node.path));
  });
}
