// The tree that a student builds in an exercise.
import type { BuiltNode, BuiltTree } from '../../types/index.ts';
import { layoutTree } from '../layout/tree.ts';
import type { DiagramNode } from '../scene/diagram.ts';
import { type Label, math, numeral, shortened } from '../scene/label.ts';
import { EXPORT_WIDTH, type Scene } from '../scene/scene.ts';
import { answerEdge, LEAF_LOOKS, questionLabel } from './decision-tree.ts';

const LEVEL = 58;
const LONGEST_FORMULA = 18;

function builtNode(node: BuiltNode, at: string): DiagramNode {
  const { path, formula, constant, question, count } = node;
  const waiting = !constant && question === null;
  const notes: Label[] = waiting ? [math(shortened(formula, LONGEST_FORMULA))] : [];
  if (count !== null) notes.push(['#', numeral(count)]);
  return {
    ...(constant
      ? LEAF_LOOKS[formula === '1' ? 'true' : 'false']
      : question === null
        ? { label: '?', dash: 'dotted' }
        : { label: questionLabel({ question: [question] }) }),
    id: path,
    parent: path === '' ? undefined : path.slice(0, -1),
    notes,
    edge: { ...answerEdge(path), color: at.startsWith(path) ? 'accent' : undefined },
  };
}

export const builtTreeScene = ({ nodes, at }: BuiltTree, width = EXPORT_WIDTH): Scene =>
  layoutTree(
    nodes.map((node) => builtNode(node, at)),
    'The decision tree so far',
    LEVEL,
    width,
  );
