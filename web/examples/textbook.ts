import type { Example } from '../ui/example.ts';

export const textbookExamples: readonly Example[] = [
  {
    title: 'Colouring a given graph',
    lesson: 'Three colours paint this graph in 18 ways. Add the edge (1,3), and 6 are left.',
    view: 'count',
    text: `param V = 1..5;
param E = {(1,2), (2,3), (3,4),
           (4,1), (3,5), (4,5)};
param C = {red, green, blue};

% Each vertex has one colour,
exactly(1; c ∈ C: x_{v,c}) for v ∈ V
% and the ends of an edge differ.
¬x_{u,c} ∨ ¬x_{v,c}
  for (u, v) ∈ E, c ∈ C
`,
  },
  {
    title: 'A small Sudoku',
    lesson: 'Of the 288 grids, these four clues leave just one. Remove any clue, and more fit.',
    view: 'count',
    text: `param N = 1..4;
% Row, column and digit
param Clues = {(1,1,1), (2,3,2),
               (3,2,3), (4,4,4)};
let has(R, C, d) =
  or(r ∈ R, c ∈ C: s_{r,c,d});

s_{r,c,d} for (r, c, d) ∈ Clues
% A cell holds one digit.
∑_{d ∈ N} s_{r,c,d} = 1 for r, c ∈ N
% Rows, columns and boxes have all.
has({r}, N, d) for r, d ∈ N
has(N, {c}, d) for c, d ∈ N
has({r, r+1}, {c, c+1}, d)
  for r, c ∈ {1, 3}, d ∈ N
`,
  },
  {
    title: 'A knapsack',
    lesson: 'Seven packings are worth 12 or more. Slide goal to 15 for the best, which is alone.',
    view: 'count',
    free: ['params'],
    text: `param room = 9;
param goal = 12;
% Name, weight and value
param Items = {
  (map, 1, 2), (rope, 2, 3),
  (lamp, 3, 5), (stove, 4, 7),
  (tent, 6, 9)};

∑_{(i,w,v) ∈ Items} w · x_i ≤ room ∧
∑_{(i,w,v) ∈ Items} v · x_i ≥ goal
`,
  },
  {
    title: 'Tseitin’s formula',
    lesson:
      'Edges give just m vertices an odd degree in 16 ways for even m, and in none for odd m.',
    view: 'count',
    free: ['params'],
    text: `param m = 2;
param V = 1..6;
% A prism
param E = {(1,2), (2,3), (1,3),
           (4,5), (5,6), (4,6),
           (1,4), (2,5), (3,6)};
let parity(v) = xor(
  (a, b) ∈ E if v ∈ {a, b}: x_{a,b});

parity(v) for v ∈ V if v ≤ m
¬parity(v) for v ∈ V if v > m
`,
  },
];
