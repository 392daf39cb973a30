// A formula as a tree, with its twigs and maximal linear nodes.
import type { FormulaNode, SimplifyResult } from '../../types/index.ts';
import type { DiagramNode } from '../scene/diagram.ts';
import { literal, plainText, shortened, type Label } from '../scene/label.ts';
import { EXPORT_WIDTH, type Scene } from '../scene/scene.ts';
import { layoutTree } from '../layout/tree.ts';

const LEVEL = 50;
const LONGEST_NAME = 18;
const NAMED_GATES: Partial<Record<string, string>> = { e8: 'maj', d8: 'ite' };
const SIGNS = { and: '∧', or: '∨', xor: '⊕' };

function labelOf({ kind, name = '', value = true, table = '' }: FormulaNode): Label {
  if (kind === 'literal') return literal(shortened(name, LONGEST_NAME), value);
  if (kind === 'constant') return { text: value ? '1' : '0', bold: value };
  if (kind === 'table') return NAMED_GATES[table] ?? `[${table}]`;
  return SIGNS[kind];
}

export function formulaTreeScene(
  { nodes, step }: Pick<SimplifyResult, 'nodes'> & { step?: number },
  width = EXPORT_WIDTH,
): Scene {
  const drawn = nodes.map((node, at): DiagramNode => {
    const { kind, twig, next } = node;
    const label = labelOf(node);
    // Every leaf is linear, so marking the lone ones would mark nearly everything.
    const linear = node.linear && kind === 'xor';
    const marks = [linear && 'linear', twig && 'twig'].filter(Boolean).join(' ');
    return {
      id: String(at),
      parent: node.parent < 0 ? undefined : String(node.parent),
      label,
      description: [
        kind in SIGNS ? kind : plainText(label),
        marks,
        next && 'the next step acts here',
      ]
        .filter(Boolean)
        .join(', '),
      shape: kind === 'constant' ? 'square' : kind === 'literal' && !next ? 'bare' : 'round',
      tone: kind === 'constant' ? (node.value ? 'true' : 'false') : next ? 'accent' : undefined,
      strong: next,
      region: marks ? { color: linear ? 'series-3' : 'series-4', label: marks } : undefined,
    };
  });
  const when = step === undefined ? '' : `, at step ${step}`;
  return layoutTree(drawn, `The formula as a tree${when}`, LEVEL, width);
}
