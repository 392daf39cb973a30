import type { Example } from '../ui/example.ts';

/** What a first visit shows. */
export const welcome: Example = {
  title: 'A first tree',
  lesson: 'A branch stops once the formula is a constant. Click a node to see what is left.',
  view: 'tree',
  state: { algorithm: 'santhanam' },
  text: '% Edit me. Type & | ~ for ∧ ∨ ¬.\n(x ∨ y ∨ z) ∧ (¬x ∨ y) ∧\n(¬y ∨ z ∨ w) ∧ (¬x ∨ ¬z) ∧ (x ∨ ¬w)',
};

export const countingExamples: readonly Example[] = [
  welcome,
  {
    title: 'Words for operators',
    lesson: 'Names and spellings are free. The truth table shows which cases the rules allow.',
    view: 'count',
    free: ['algorithm', 'k'],
    text: `(rain implies wet)
and (sprinkler implies wet)
and not (rain and sprinkler)
`,
  },
  {
    title: 'Beating brute force',
    lesson: 'Six clauses on separate variables: the race sets 1,093 leaves against 262,144.',
    view: 'count',
    free: ['algorithm', 'k'],
    text: `(x1 ∨ x2 ∨ x3) ∧
(x4 ∨ x5 ∨ x6) ∧
(x7 ∨ x8 ∨ x9) ∧
(x10 ∨ x11 ∨ x12) ∧
(x13 ∨ x14 ∨ x15) ∧
(x16 ∨ x17 ∨ x18)
`,
  },
  {
    title: 'Gates and definitions',
    lesson: 'Of the 64 pairs of three-bit numbers, 28 overflow when added.',
    view: 'count',
    free: ['algorithm', 'k'],
    text: `% The carries of a + b.
let c1 = a0 ∧ b0;
let c2 = maj(a1, b1, c1);
maj(a2, b2, c2)
`,
  },
  {
    title: 'Unused variables count',
    lesson: 'The header declares 100 variables, and each that no clause uses doubles the count.',
    view: 'count',
    free: ['algorithm', 'k'],
    text: `c DIMACS: a clause ends at 0.
p cnf 100 2
1 -2 0
2 3 0
`,
  },
  {
    title: 'A projected count',
    lesson: 'Five models, but only three patterns on the two shown variables.',
    view: 'count',
    text: `c t pmc
p cnf 3 2
c p show 1 2 0
1 2 0
-1 -2 3 0
`,
  },
  {
    title: 'A weighted count',
    lesson: 'With probabilities as weights, the count is the exact chance that the formula holds.',
    view: 'count',
    text: `c t wmc
p cnf 2 1
c 1 rain
c 2 sprinkler
c p weight 1 0.3 0
c p weight -1 0.7 0
c p weight 2 1/4 0
c p weight -2 3/4 0
1 2 0
`,
  },
];
