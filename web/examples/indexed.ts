import type { Example } from '../ui/example.ts';

export const indexedExamples: readonly Example[] = [
  {
    title: 'Queens',
    lesson: 'Eight queens can stand in 92 ways. The smaller boards give 1, 0, 0, 2, 10, 4, 40.',
    view: 'count',
    free: ['params'],
    text: `param n = 8;
% One queen in each row and column,
⋀_{i=1}^n (
  exactly(1; j in 1..n: q_{i,j}) ∧
  exactly(1; j in 1..n: q_{j,i})) ∧
% and no two on a diagonal.
⋀_{1 ≤ i < k ≤ n}
  and(j, l in 1..n if |j-l| = k-i:
      ¬q_{i,j} ∨ ¬q_{k,l})
`,
  },
  {
    title: 'The pigeonhole principle',
    lesson: 'Four pigeons fit into four holes in 24 ways. Slide m to 5, and no way is left.',
    view: 'count',
    free: ['params'],
    text: `param m = 4; % pigeons
param n = 4; % holes
⋀_{i=1}^m ⋁_{j=1}^n p_{i,j} ∧
⋀_{j=1}^n ⋀_{1 ≤ i < k ≤ m}
  (¬p_{i,j} ∨ ¬p_{k,j})
`,
  },
  {
    title: 'Fibonacci by independent sets',
    lesson: 'A path of ten vertices has 144 independent sets. Each count adds the two before it.',
    view: 'count',
    free: ['params'],
    text: `param n = 10;
vars x_1, …, x_n;
¬(x_1 ∧ x_2) ∧ … ∧ ¬(x_{n-1} ∧ x_n)
`,
  },
  {
    title: 'Colouring a cycle',
    lesson: 'Three colours paint a pentagon in 30 ways. With k = 2, only even cycles have any.',
    view: 'count',
    free: ['params'],
    text: `param n = 5; % vertices
param k = 3; % colours
and(v in 0..n-1:
    exactly(1; c in 1..k: x_{v,c})) ∧
and(v in 0..n-1, c in 1..k:
    x_{v,c} → ¬x_{(v+1) mod n, c})
`,
  },
  {
    title: 'A family of your own',
    lesson: 'The tree for a path’s independent sets grows more slowly than brute force does.',
    view: 'shrinkage',
    state: { panel: 'growth' },
    free: ['params'],
    text: `param n = 12;
⋀_{i=1}^{n-1} (¬x_i ∨ ¬x_{i+1})
`,
  },
  {
    title: 'A game of n rounds',
    lesson:
      '∃ wins by telling the parity of the moves so far. Asked to see 1 move ahead, it loses.',
    view: 'qbf',
    free: ['params'],
    text: `param n = 3;
param ahead = 0;
∀x_1 ∃y_1 … ∀x_n ∃y_n:
⋀_{i=1}^n (y_i ↔
  ⨁_{j=1}^{min(i + ahead, n)} x_j)
`,
  },
];
