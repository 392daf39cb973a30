// The game tree, which is the same whichever algorithm gives the verdict.
import { type Options, type Result, run } from '../../engine/index.ts';
import { gameTreeScene, idOfPath, type Label } from '../../figures/index.ts';
import type { GameNode, Progress, QbfResult } from '../../types/index.ts';
import { formula, kept, once, type Panel, say, type Subject, term } from '../common/index.ts';
import { isPath, movesOf, searchFacts, unfit, winnerOf } from './shared.ts';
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

const searchOf = kept('qbf', { algorithm: 'bottleneck' });

/** `search` is that of the bottleneck method, if it is quick enough for the tree to be marked. */
export type GameTree = Result<'gameTree'> & { search?: QbfResult };

/** A game may have several winning openings. The one that is named must be the one that is drawn. */
export const asDrawn = <Verdict extends QbfResult>(verdict: Verdict, tree?: GameTree): Verdict =>
  tree?.search ? { ...verdict, move: tree.search.move } : verdict;

export const gameTree: Panel<Options<'gameTree'>, GameTree> = {
  unfit,
  settings: ({ state }) => ({ open: state.open?.split(',').filter(isPath) }),
  async load(text, settings, control, show) {
    // A game that is slow to decide shows its first levels meanwhile. An opened one keeps its last tree.
    let sketched = settings.open !== undefined;
    const onProgress = (progress: Progress) => {
      control.onProgress(progress);
      if (!sketched) run('gameSketch', text, { signal: control.signal }).then(show, () => {});
      sketched = true;
    };
    const tree = await run('gameTree', text, { ...settings, ...control, onProgress });
    if (tree.nodes[0].visit === 'unknown') return tree;
    return { ...tree, search: await searchOf(text, control) };
  },
  sight({ nodes, search, warnings }, subject) {
    const node = selectedIn(nodes, subject);
    const named = subject.state.node;
    const scene = once(() => gameTreeScene(nodes, named));
    return {
      sentence: sentenceAt(nodes, node),
      pictures: [{ name: 'game-tree', scene, selected: named && idOfPath(node.path) }],
      facts:
        search && searchFacts(search.stats, nodes.filter(({ visit }) => visit === 'hit').length),
      warnings,
    };
  },
};
