// The finished tree, or two of them, opened on demand.
import { decisionTreeScene, EXPORT_WIDTH, type Label, type NodeNote } from '../../figures/index.ts';
import { formatCount, inflected } from '../../numbers/index.ts';
import { titleOf } from '../../options/index.ts';
import type { TreeResult } from '../../types/index.ts';
import {
  bold,
  muted,
  type Panel,
  say,
  type Subject,
  term,
  terms,
  treeTerms,
  twoTo,
  value,
} from '../common/index.ts';
import { grow, type Grown, grownOf, open } from './growth.ts';
import { KeptTree, keptTree, type TreeChoice } from './kept-tree.ts';
import { type Opening, openingOf, selectedIn } from './opening.ts';
import { settingsOf } from './settings.ts';
import { paired, SIDES } from './sides.ts';

const LEVELS = { alone: 4, paired: 3, least: 2 };
/** A figure is not drawn smaller than this, but cut off. */
const LEAST_SCALE = 0.76;
const COLUMN = { least: 300, gap: 32 };
const MOST_VARIABLES_WRITTEN_OUT = 20;

const topOf = (depth: number): Opening => ({ depth, open: [], closed: [], node: '' });

/** How wide the top levels are when every count has come, however long the counts are. */
function widthOf(kept: KeptTree, depth: number, note: NodeNote): number {
  const tree = kept.view(topOf(depth))?.tree;
  if (!tree) return 0;
  const nodes = tree.nodes.map((node) => ({ ...node, count: 1n << BigInt(node.free) }));
  return LEAST_SCALE * decisionTreeScene({ ...tree, nodes }, note, '', 0).width;
}

/** Unless the reader has chosen the levels, as many as fit. Trees that still do not are stacked. */
export function fitted(
  subject: Subject,
  room: number,
  trees = settingsOf(subject).choices.map((choice) => keptTree(subject.text, choice)),
): { depth: number; beside: boolean } {
  const { note, depth: chosen } = settingsOf(subject);
  const column = (room - COLUMN.gap) / 2;
  const beside = trees.length > 1 && column >= COLUMN.least;
  const fits = (depth: number, width: number) =>
    trees.every((tree) => widthOf(tree, depth, note) <= width);
  let depth = chosen ?? (trees.length > 1 ? LEVELS.paired : LEVELS.alone);
  while (!chosen && depth > LEVELS.least && !fits(depth, beside ? column : room)) --depth;
  return { depth, beside: beside && fits(depth, column) };
}

/** The subject with so many levels open. */
export const atDepth = <S extends Subject>(subject: S, depth: number): S => ({
  ...subject,
  state: { ...subject.state, depth: String(depth) },
});

/** What follows the count in the answer, which is the same whichever tree finds it. */
export const modelsAmong = ({ variables, nodes }: TreeResult): Label =>
  say`${term(terms.model, inflected(nodes[0].count ?? 0, 'model'))} among ${twoTo(variables)} assignments`;

/** A leaf at a cut hides work of its own, so only whole trees are compared. */
function effortOf({ tree, uncut, settled, finished }: Grown): Label {
  const {
    algorithm,
    variables,
    k,
    small,
    nodes: [{ leaves: drawn }],
  } = tree;
  const cut = !!(k || small);
  const title = bold(titleOf(algorithm));
  const stop = term(k ? treeTerms.cut : treeTerms.table);
  const leaves = (count: number) => term(terms.leaves, inflected(count, 'leaf', 'leaves'));
  const all =
    variables <= MOST_VARIABLES_WRITTEN_OUT ? formatCount(2 ** variables) : twoTo(variables);
  if (algorithm === 'brute') return say`${title} needs ${all} ${leaves(2 ** variables)}.`;
  const tried = cut ? settled : finished;
  const whole =
    uncut === null
      ? say`${title}: ${tried ? 'too many leaves to walk them all here.' : 'counting its leaves…'}`
      : say`${title} needs ${formatCount(uncut)} ${leaves(uncut)}${cut && say` without its ${stop}`},
          and brute force ${all}.`;
  if (!cut || drawn === null || drawn === uncut) return whole;
  const asDrawn = say` With ${uncut === null ? ['its ', stop] : 'it'}, as drawn, it has
    ${formatCount(drawn)}, some with work left to do.`;
  return [whole, muted(asDrawn)];
}

export interface TreeSettings {
  choice: TreeChoice;
  opening: Opening;
}

/** The queries of a panel that needs some of a tree's nodes, with their totals. */
export const growing: Pick<Panel<TreeSettings, Grown>, 'load' | 'known'> = {
  load: (text, { choice, opening }, control, show) =>
    grow(keptTree(text, choice), opening, control, show),
  known: (text, { choice, opening }) => grownOf(keptTree(text, choice), opening),
};

/** Each algorithm's tree. */
export const trees = SIDES.map((prefix, at): Panel<TreeSettings, Grown> => ({
  ...growing,
  settings(subject) {
    const { choices, depth = LEVELS.alone } = settingsOf(subject);
    return { choice: choices[at], opening: openingOf(subject.state, prefix, depth) };
  },
  sight(grown, subject) {
    const { tree } = grown;
    const { count } = tree.nodes[0];
    const { note } = settingsOf(subject);
    const { path } = selectedIn(tree, openingOf(subject.state, prefix, 0));
    const scene = (width: number) => decisionTreeScene(tree, note, path, width);
    return {
      answer: count === null ? undefined : say`${value(formatCount(count))} ${modelsAmong(tree)}`,
      sentence: effortOf(grown),
      pictures: [
        {
          name: `tree-${tree.algorithm}`,
          scene,
          selected: path,
          heading: bold(titleOf(tree.algorithm)),
        },
      ],
      warnings: tree.warnings,
    };
  },
}));

const both = paired(trees);

/** The levels that fit follow from the trees' tops, so all of the subject is its settings. */
export const explore: Panel<Subject, Grown[]> = {
  unfit: both.unfit,
  sight: both.sight,
  settings: (subject) => subject,
  async load(text, subject, control) {
    const { choices, depth = LEVELS.alone } = settingsOf(subject);
    // Trees of its own: with kept ones, a figure would depend on those that were drawn before it.
    const own = choices.map((choice) => new KeptTree(text, choice));
    await Promise.all(own.map((tree) => open(tree, topOf(depth), control)));
    const settings = both.settings(atDepth(subject, fitted(subject, EXPORT_WIDTH, own).depth));
    return Promise.all(own.map((tree, at) => grow(tree, settings[at].opening, control, () => {})));
  },
};
