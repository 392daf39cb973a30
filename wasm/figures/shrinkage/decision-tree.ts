// A counting algorithm's decision tree, or the part of it that is open.
import { inflected } from '../../numbers/index.ts';
import { titleOf, type TREE_VIEW } from '../../options/index.ts';
import type { TreeNode, TreeResult } from '../../types/index.ts';
import type { DiagramNode, Edge } from '../scene/diagram.ts';
import { math, numeral, plainText, shortened, variable, type Label } from '../scene/label.ts';
import { EXPORT_WIDTH, type Scene } from '../scene/scene.ts';
import { layoutTree } from '../layout/tree.ts';

/** What is written beside each node. */
export type NodeNote = (typeof TREE_VIEW.values.notes)[number];

/** The distance between rows. */
export const TREE_LEVEL = 66;

const LONGEST_NAME = 18;
const LONGEST_FORMULA = 22;
const MOST_NAMES = 3;

export const caseName = (name: string) => `case ${name.replace(/[ab]/, '($&)')}`;

/** The xor that a node asks, with the middle of a long one left out. */
export function questionLabel({ question }: Pick<TreeNode, 'question'>): Label {
  const name = (text: string) => variable(shortened(text, LONGEST_NAME));
  const terms =
    question.length > MOST_NAMES
      ? [name(question[0]), '…', name(question.at(-1)!)]
      : question.map(name);
  return terms.map((term, at) => (at > 0 ? [' ⊕ ', term] : term));
}

const models = (count: bigint): Label => [numeral(count), ` ${inflected(count, 'model')}`];

function notesOf(node: TreeNode, tree: TreeResult, note: NodeNote): Label[] {
  const constant = node.leaf === 'true' || node.leaf === 'false';
  const notes: Label[] = [];
  if (node.reason?.rule === 'case') notes.push(caseName(node.reason.case));
  if (node.leaf && tree.algorithm === 'finite-basis')
    notes.push(`rank ${tree.variables - node.free}`);
  if (note === 'count' && node.count !== null && node.leaf !== 'false')
    notes.push(node === tree.nodes[0] ? models(node.count) : ['#', numeral(node.count)]);
  if (note === 'size' && !constant) notes.push([variable('L'), ' = ', numeral(node.size)]);
  if (note === 'formula' && !constant) notes.push(math(shortened(node.formula, LONGEST_FORMULA)));
  return notes;
}

export const LEAF_LOOKS: Record<
  NonNullable<TreeNode['leaf']>,
  Pick<DiagramNode, 'label' | 'shape' | 'tone' | 'dash'>
> = {
  true: { label: { text: '1', bold: true }, shape: 'square', tone: 'true' },
  false: { label: '0', shape: 'square', tone: 'false' },
  table: { label: 'table', shape: 'hexagon', tone: 'accent' },
  brute: { label: 'brute', shape: 'square', dash: 'dashed' },
};

/** The edge down to the node at `path`. */
export function answerEdge(path: string): Edge {
  const answer = path.slice(-1);
  return { label: answer, dash: answer === '0' ? 'dashed' : undefined };
}

function describe(node: TreeNode, parent: TreeNode | undefined): string {
  const question = (asker: TreeNode) => plainText(questionLabel(asker));
  const leaves = {
    true: 'true leaf',
    false: 'false leaf',
    table: 'table leaf',
    brute: 'brute-force leaf',
  };
  return [
    parent ? `Depth ${node.path.length}, after ${question(parent)} = ${node.path.at(-1)}` : 'Root',
    node.quality && `${node.quality} child`,
    node.leaf ? leaves[node.leaf] : `asks ${question(node)}`,
    node.count !== null && plainText(models(node.count)),
  ]
    .filter(Boolean)
    .join(', ');
}

/** The edges on the way to the node at `selected` are coloured. */
export function decisionTreeScene(
  tree: TreeResult,
  note: NodeNote = 'count',
  selected = '',
  width = EXPORT_WIDTH,
): Scene {
  const byPath = new Map(tree.nodes.map((node) => [node.path, node]));
  const nodes = tree.nodes.map((node, at): DiagramNode => {
    const parent = at > 0 ? byPath.get(node.path.slice(0, -1)) : undefined;
    return {
      ...(node.leaf ? LEAF_LOOKS[node.leaf] : { label: questionLabel(node) }),
      id: node.path,
      parent: parent?.path,
      description: describe(node, parent),
      notes: notesOf(node, tree, note),
      folded: !node.leaf && !node.open,
      edge: {
        ...answerEdge(node.path),
        strong: node.quality === 'good',
        color: selected.startsWith(node.path) ? 'accent' : undefined,
      },
    };
  });
  const kind = tree.algorithm === 'finite-basis' ? 'Parity decision tree' : 'Decision tree';
  return layoutTree(nodes, `${kind}: ${titleOf(tree.algorithm)}`, TREE_LEVEL, width);
}
