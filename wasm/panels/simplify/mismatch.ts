// Why a rule does not apply at a gate. The core has decided that; this finds the words.
import type { FormulaNode } from '../../types/index.ts';
import type { Rule } from './rule-list.ts';

const GATES = { and: 'an ∧', or: 'an ∨', xor: 'an ⊕', table: 'a gate of three inputs or more' };

/** `nodes` are those of the subformula, with the gate first. */
export function mismatchOf(rule: Rule, nodes: readonly FormulaNode[]): string {
  const gate = nodes[0].kind as keyof typeof GATES;
  if (!rule.gates.includes(gate))
    return `it needs ${rule.gates.map((one) => GATES[one]).join(' or ')}, and this is ${GATES[gate]}`;
  const inputs = nodes.filter(({ parent }) => parent === 0);
  const literals = inputs.filter(({ kind }) => kind === 'literal');
  const sign = gate === 'and' ? '∧' : '∨';
  switch (rule.need) {
    case 'zero':
      return 'neither input of this gate is the constant 0';
    case 'one':
      return 'neither input of this gate is the constant 1';
    case 'neutral':
      return `under ${GATES[gate]} it needs the constant ${gate === 'and' ? 1 : 0} as an input`;
    case 'constant':
      return 'no input of this gate is a constant';
    case 'sibling':
      return literals.length === 0
        ? 'neither input of this gate is a literal'
        : `${literals[0].name} does not occur in the gate’s other input`;
    case 'depended':
      return inputs.some(({ kind }) => kind === 'literal' || kind === 'constant')
        ? 'it needs both inputs of the gate to be more than a leaf'
        : `no path of ${sign} gates leads from here to a literal`;
    case 'idle':
      return 'this gate depends on each of its inputs';
    case 'repeated':
      return new Set(literals.map(({ name }) => name)).size === literals.length
        ? 'no two inputs of this gate are literals of one variable'
        : 'above three inputs, it needs three literals of one variable';
    case 'linear-input':
      return 'no input flips this gate’s value whatever the other inputs are';
    case 'cancelling':
      return nodes[0].linear
        ? 'no variable occurs twice in this linear node'
        : 'this node is not linear: not everything below it is an ⊕ or a leaf';
    case 'merging':
      return nodes[0].linear
        ? 'this is one linear node already'
        : 'it needs ⊕ gates alone to lead from here to a linear node on each side';
  }
}
