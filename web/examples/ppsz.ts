import type { Example } from '../ui/example.ts';

// Random 3-CNFs, without the clauses that the others imply.
const SIX_VARIABLES = `(x2 ∨ x4 ∨ x6) ∧
(¬x4 ∨ ¬x5 ∨ x6) ∧
(x1 ∨ ¬x3 ∨ x5) ∧
(x4 ∨ ¬x5 ∨ x6) ∧
(¬x2 ∨ x3 ∨ x5) ∧
(¬x3 ∨ x5 ∨ x6) ∧
(¬x1 ∨ x4 ∨ ¬x6) ∧
(¬x1 ∨ ¬x5 ∨ ¬x6) ∧
(¬x1 ∨ x2 ∨ x5) ∧
(x1 ∨ ¬x5 ∨ ¬x6) ∧
(¬x2 ∨ ¬x3 ∨ ¬x4) ∧
(x3 ∨ ¬x4 ∨ x5)
`;

const ONE_SOLUTION = `p cnf 10 19
1 -4 -8 0
-5 7 8 0
2 -4 7 0
5 8 -9 0
-2 6 -8 0
3 5 -6 0
-4 -5 -7 0
4 6 8 0
-3 -5 -6 0
2 4 6 0
1 6 10 0
5 -7 8 0
4 -6 -7 0
-2 -6 -8 0
-3 7 9 0
2 3 -8 0
-1 5 -8 0
1 -3 4 0
-1 6 8 0
`;

const TWELVE_SOLUTIONS = `p cnf 10 19
-1 3 7 0
5 -7 -8 0
-4 -7 -8 0
-3 8 9 0
-3 -4 8 0
2 4 -9 0
4 -5 10 0
3 -5 -7 0
4 -6 -7 0
2 8 -9 0
5 7 9 0
-2 -6 8 0
5 6 -9 0
3 9 10 0
2 5 6 0
1 -2 -5 0
1 3 -5 0
3 5 -8 0
-3 7 -8 0
`;

export const frozenExample: Example = {
  title: 'A frozen tree',
  lesson:
    'If a cut comes before the root in the order, with at most τ clauses above it, the root is forced.',
  view: 'ppsz',
  state: { panel: 'frozen', tau: '3', order: '2,6,5,1,4,3' },
  free: ['tau', 'seed'],
  text: SIX_VARIABLES,
};

export const ppszExamples: readonly Example[] = [
  {
    title: 'Forced or guessed',
    lesson:
      'With τ = 3, every variable of this unique solution is forced. τ = 1 has to guess three.',
    view: 'ppsz',
    state: { tau: '3', order: 'a,b,c,d', follow: '1101', step: '1' },
    free: ['tau'],
    text: `% One solution. Slide τ down to 1.
(a ∨ b ∨ c) ∧ (a ∨ ¬b) ∧ (a ∨ ¬c) ∧
(¬a ∨ b ∨ c) ∧ (¬a ∨ b ∨ ¬c) ∧
(¬b ∨ ¬c ∨ d) ∧ (¬b ∨ ¬c ∨ ¬d) ∧
(c ∨ d)
`,
  },
  {
    title: 'The order matters',
    lesson: 'Backwards, this chain costs four guesses. Drag the variables until it costs none.',
    view: 'ppsz',
    state: { tau: '1', order: '5,4,3,2,1', follow: '11111', step: 'last' },
    text: `x1 ∧
(¬x1 ∨ x2) ∧
(¬x2 ∨ x3) ∧
(¬x3 ∨ x4) ∧
(¬x4 ∨ x5)
`,
  },
  {
    title: 'A wrong guess',
    lesson: 'The first guess is wrong, but the conflict comes four steps later. Flip that guess.',
    view: 'ppsz',
    state: { tau: '2', seed: '1', step: 'last' },
    text: SIX_VARIABLES,
  },
  frozenExample,
  {
    title: 'Many tries',
    lesson: 'A larger τ saves guesses, and each guess saved doubles the chance of success.',
    view: 'ppsz',
    state: { panel: 'many' },
    free: ['tau', 'seed'],
    text: ONE_SOLUTION,
  },
  {
    title: 'Hashing in place of shuffling',
    lesson: '1,331 orders stand in for 3,628,800, and one of them needs few guesses.',
    view: 'ppsz',
    state: { panel: 'derandomized' },
    text: ONE_SOLUTION,
  },
  {
    title: 'Many solutions, no coins',
    lesson:
      'The right values for at most four variables leave one of the 12 solutions, which dPPSZ can find.',
    view: 'ppsz',
    state: { panel: 'derandomized', algorithm: 'dppsz-general' },
    text: TWELVE_SOLUTIONS,
  },
];
