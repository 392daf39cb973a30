import type { Example } from '../ui/example.ts';

const rounds = (count: number, write: (round: number) => string): string[] =>
  Array.from({ length: count }, (_, at) => write(at + 1));

const CHAIN = 8;

export const bottleneckExample: Example = {
  title: 'The bottleneck',
  lesson: 'The tree doubles every round, but no depth has more than two different subproblems.',
  view: 'qbf',
  state: { algorithm: 'bottleneck', panel: 'subproblems' },
  text: `${rounds(CHAIN, (i) => `∀x${i} ∃y${i}`).join(' ')}.\n${rounds(CHAIN, (i) => `(x${i} ↔ y${i})`).join(' ∧ ')}\n`,
};

export const qbfExamples: readonly Example[] = [
  {
    title: 'Who moves first matters',
    lesson: '∃ wins by copying ∀. Swap the two quantifiers and ∀ wins instead.',
    view: 'qbf',
    free: ['algorithm', 'panel', 'side'],
    text: '∀x ∃y. x ↔ y\n',
  },
  {
    title: 'A table hit',
    lesson: 'Both ways through the first round leave the same formula, so it is solved once.',
    view: 'qbf',
    state: { algorithm: 'bottleneck' },
    text: '∀x1 ∃y1 ∀x2 ∃y2.\n(x1 ↔ y1) ∧ (x2 ↔ y2)\n',
  },
  bottleneckExample,
  {
    title: 'Few occurrences, few subproblems',
    lesson:
      'Each variable occurs three times, so deep subproblems are small, and few are that small.',
    view: 'qbf',
    state: { algorithm: 'bottleneck', panel: 'subproblems' },
    text: `∃a ∀b ∃c ∀d ∃e ∀f ∃g ∀h ∃i ∀j ∃k ∀l.
((a ∧ g) ∨ (b ⊕ l)) ⊕ ((c ∨ h) ∧ (d ⊕ k)) ⊕
((e ∧ i) ∨ (f ⊕ j)) ⊕ ((a ∨ j) ∧ (c ⊕ i)) ⊕
((b ∧ k) ∨ (e ⊕ h)) ⊕ ((d ∨ l) ∧ (f ⊕ g)) ⊕
((a ∧ l) ∨ (d ⊕ i)) ⊕ ((b ∨ g) ∧ (e ⊕ k)) ⊕
((c ∧ j) ∨ (f ⊕ h))
`,
  },
  {
    title: 'Take the last stone',
    lesson:
      'Five stones, and each move takes one or two. You move first: find the only way to win.',
    view: 'qbf',
    state: { panel: 'play' },
    text: `% Move i takes two stones if two_i is 1, else one.
% Whoever takes the last stone wins. winM_S: the first
% player wins with S stones left before move M.
let win4_2 = !two_4;
let win3_3 = !two_3 & win4_2;
let win2_3 = two_2 | two_3;
let win2_4 = ite(two_2, two_3, win3_3);
∃two_1 ∀two_2 ∃two_3 ∀two_4.
ite(two_1, win2_3, win2_4)
`,
  },
  {
    title: 'A circuit in QCIR',
    lesson: 'Quantifiers may be gates. They move to the front, and shared gates stay shared.',
    view: 'qbf',
    text: `#QCIR-G14
# For all a and b, some c makes the sum of a, b and c odd.
forall(a, b)
output(some)
some = exists(c; odd)
odd = xor(half, c)
half = xor(a, b)
`,
  },
];
