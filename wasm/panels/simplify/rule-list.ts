// Each paper's simplification rules, under its own labels.
import { type Label, type Procedure, variable } from '../../figures/index.ts';
import type { PaperAlgorithm } from '../../types/index.ts';
import { bold, formula, say, unbroken } from '../common/index.ts';

/** What a rule needs of the gate where it acts. */
export type Need =
  | 'zero'
  | 'one'
  | 'constant'
  | 'neutral'
  | 'sibling'
  | 'depended'
  | 'idle'
  | 'repeated'
  | 'linear-input'
  | 'cancelling'
  | 'merging';

export interface Rule {
  label: string;
  pattern: string;
  gates: readonly ('and' | 'or' | 'xor' | 'table')[];
  need: Need;
}

const rule = (label: string, pattern: string, need: Need, ...gates: Rule['gates']): Rule => ({
  label,
  pattern,
  need,
  gates,
});

const SIBLING = 'y ∨ G → y ∨ G|y=0,  y ∧ G → y ∧ G|y=1';
const WIDE_GATES = [
  rule(
    '1(b)',
    'g(c, …) → g′(…),  for a constant c, if g has three inputs or more',
    'constant',
    'table',
  ),
  rule('2(a)', SIBLING, 'sibling', 'and', 'or'),
  rule('2(b)', 'g(G, …) → g′(…),  if g has three inputs or more, and ignores G', 'idle', 'table'),
];
const BINARY_CONSTANT = '0 ∧ G → 0,  1 ∧ G → G,  1 ∨ G → 1,  0 ∨ G → G';

export const RULES: Record<PaperAlgorithm, { source: string; rules: readonly Rule[] }> = {
  santhanam: {
    source: 'Santhanam, section III',
    rules: [
      rule('0-simplification', '0 ∨ G → G,  0 ∧ G → 0', 'zero', 'and', 'or'),
      rule('1-simplification', '1 ∧ G → G,  1 ∨ G → 1', 'one', 'and', 'or'),
      rule('variable simplification', SIBLING, 'sibling', 'and', 'or'),
    ],
  },
  cks: {
    source: 'Chen, Kabanets and Saurabh, section 3.1',
    rules: [
      rule('1(a)', '0 ∧ G → 0', 'zero', 'and'),
      rule('1(b)', '1 ∨ G → 1', 'one', 'or'),
      rule('1(c)', '1 ∧ G → G,  0 ∨ G → G', 'neutral', 'and', 'or'),
      rule('2(a)', 'y ∨ G → y ∨ G|y=0', 'sibling', 'or'),
      rule('2(b)', 'y ∧ G → y ∧ G|y=1', 'sibling', 'and'),
      rule(
        '2(c)',
        'G → y ∨ G|y=0,  if ∨ gates alone lead to y, and neither input is a leaf',
        'depended',
        'or',
      ),
      rule(
        '2(d)',
        'G → y ∧ G|y=1,  if ∧ gates alone lead to y, and neither input is a leaf',
        'depended',
        'and',
      ),
    ],
  },
  unate: {
    source: 'Chen, sections 3.1 and 6.1',
    rules: [
      rule('1(a)', BINARY_CONSTANT, 'constant', 'and', 'or'),
      ...WIDE_GATES,
      rule(
        '2(c′)',
        'g(x, x, …) → g′(x, …), also with ¬x,  if g has three inputs, or x feeds it three times',
        'repeated',
        'table',
      ),
    ],
  },
  'finite-basis': {
    source: 'Chen, section 3.1',
    rules: [
      rule('1(a)', `${BINARY_CONSTANT},  0 ⊕ G → G,  1 ⊕ G → ¬G`, 'constant', 'and', 'or', 'xor'),
      ...WIDE_GATES,
      rule(
        '2(c)',
        'g(x, x, …) → g′(x, …), also with ¬x,  if g has three inputs or more',
        'repeated',
        'table',
      ),
      rule('3(a)', 'g(G, …) → G ⊕ h(…),  if g has three inputs or more', 'linear-input', 'table'),
      rule('3(b)', 'x ⊕ x → 0,  x ⊕ ¬x → 1, in a linear node', 'cancelling', 'xor'),
      rule('3(c)', 'u ⊕ (v ⊕ G) → (u ⊕ v) ⊕ G, for linear u, v', 'merging', 'xor'),
    ],
  },
};

export const ruleName = (label: string) => (/^\d\(/.test(label) ? `rule ${label}` : label);

/** A rule's equation, in which only single letters are variables. */
export const patternOf = (text: string): Label =>
  text.split(/(\b[a-z]{2,}\b| a (?=[a-z]{2}))/).map((part, at) => (at % 2 ? part : formula(part)));

/** The procedure Simplify, with the rule that acts next lit. */
export function simplifyProcedure(algorithm: PaperAlgorithm, current?: string): Procedure {
  const { source, rules } = RULES[algorithm];
  const F = variable('F');
  const repeat = say`${bold('while')} one of these applies anywhere in ${F}, apply it:`;
  const lines = rules.map(({ label, pattern }) => ({
    id: label,
    indent: 1,
    code: [bold(label), ' ', pattern.split('  ').map((one) => unbroken(patternOf(one), ' '))],
  }));
  return {
    name: 'Simplify',
    given: say`(${F})`,
    source,
    lines: [{ id: 'repeat', code: repeat }, ...lines],
    current,
  };
}
