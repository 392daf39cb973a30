// The game tree, which is the same whichever algorithm gives the verdict.
import { type Options, type Result, run } from '../../engine/index.ts';
import { gameTreeScene, idOfPath, type Label } from '../../figures/index.ts';
import type { GameNode, Progress } from '../../types/index.ts';
import { formula, once, type Panel, say, type Subject, term } from '../common/index.ts';
import { isPath, movesOf, unfit, winnerOf } from './shared.ts';
import { qbfTerms } from './terms.ts';

const LONGEST_PATH = 40;

export const selectedIn = (nodes: readonly GameNode[], { state }: Subject): GameNode =>
  nodes.find(({ path }) => path === state.node) ?? nodes[0];

function sentenceAt(nodes: readonly GameNode[], node: GameNode): Label {
  const moves = nodes
    .filter(({ path }) => path !== node.path && node.path.startsWith(path))
    .map(({ path, turn }) => ({ name: turn?.name ?? '', value: node.path[path.length] === '1' }));
  const what =
    moves.length === 0
      ? 'At the root the formula'
      : say`After ${movesOf(moves, LONGEST_PATH)} the ${term(qbfTerms.subproblem)}`;
  const winner = node.value !== null && `, and ${winnerOf(node.value)} wins`;
  return [
    say`${what} is ${formula(node.formula)}${winner}.`,
    node.visit === 'hit' ? ' The search has met it before, and looks it up.' : '',
    node.visit === 'skipped' ? ' The search never comes here.' : '',
  ];
}

export const gameTree: Panel<Options<'gameTree'>, Result<'gameTree'>> = {
  unfit,
  settings: ({ state }) => ({ open: state.open?.split(',').filter(isPath) }),
  load(text, settings, control, show) {
    // A game that is slow to decide shows its first levels meanwhile. An opened one keeps its last tree.
    let sketched = settings.open !== undefined;
    const onProgress = (progress: Progress) => {
      control.onProgress(progress);
      if (!sketched) run('gameSketch', text, { signal: control.signal }).then(show, () => {});
      sketched = true;
    };
    return run('gameTree', text, { ...settings, ...control, onProgress });
  },
  sight({ nodes, warnings }, subject) {
    const node = selectedIn(nodes, subject);
    const named = subject.state.node;
    const scene = once(() => gameTreeScene(nodes, named));
    return {
      sentence: sentenceAt(nodes, node),
      pictures: [{ name: 'game-tree', scene, selected: named && idOfPath(node.path) }],
      warnings,
    };
  },
};
