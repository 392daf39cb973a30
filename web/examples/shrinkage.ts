import type { Example } from '../ui/example.ts';

/** Parity of n variables, a power of two, in n² leaves. */
function parity(n: number): string {
  const parts = Array.from({ length: n }, (_, at) => `x${at + 1}`);
  const lines = ['% Parity, with ∧ and ∨ alone.'];
  for (let gate = 1; gate < n; ++gate) {
    const [p, q] = parts.splice(0, 2);
    const xor = `(${p} ∧ ¬${q}) ∨ (¬${p} ∧ ${q})`;
    lines.push(gate < n - 1 ? `let g${gate} = ${xor};` : xor);
    parts.push(`g${gate}`);
  }
  return lines.join('\n');
}

/** A ring of overlapping constraints, so that no variable is special. */
function ring(n: number, part: (x: (offset: number) => string) => string, between: string): string {
  const parts = Array.from({ length: n }, (_, at) =>
    part((offset) => `x${((at + offset) % n) + 1}`),
  );
  return parts.join(` ${between}\n`);
}

export const simplifyExample: Example = {
  title: 'One variable sets off a cascade',
  lesson: 'Setting x removes two leaves, and the rules go on until one of the eight is left.',
  view: 'simplify',
  state: { algorithm: 'cks', set: 'x' },
  text: '((x ∨ y) ∧ z) ∨\n((¬x ∨ w) ∧ (z ∨ (y ∧ ¬w)))',
};

export const shrinkageExample: Example = {
  title: 'Shrinking faster than the variables',
  lesson: 'With half of the variables set, far less than half of the formula is left.',
  view: 'shrinkage',
  state: { compare: 'cks,random' },
  free: ['seed', 'compare'],
  text: ring(24, (x) => `((${x(0)} ∧ ¬${x(1)}) ∨ (${x(3)} ∧ ${x(7)}) ∨ ${x(12)} ∨ ¬${x(17)})`, '∧'),
};

export const concentrationExample: Example = {
  title: 'Almost every branch shrinks',
  lesson:
    'With 12 of the 20 variables left, a few branches pass the bound on the mean, but none is heavy.',
  view: 'shrinkage',
  state: { panel: 'concentration', k: '12' },
  text: `param n = 20;
⋀_{i=0}^{n-1} ⋁_{j=1}^4 (
  (x_{(i+j) mod n} ∧ ¬x_{(i+3*j+4) mod n}) ∨
  (¬x_{(i+j) mod n} ∧ x_{(i+3*j+4) mod n}))`,
};

export const andreevExample: Example = {
  title: 'A function for larger formulas',
  lesson:
    'No unate formula of quadratic size can guess the generalized Andreev function. Slide m for exact counts.',
  view: 'shrinkage',
  state: { panel: 'parity', against: 'generalized-andreev' },
  free: ['params'],
  text: 'param m = 8;\n⋁_{i=1}^m (x_i ∧ y_i)',
};

export const shrinkageExamples: readonly Example[] = [
  {
    title: 'Line by line',
    lesson: 'Play the run. It goes down to a leaf, adds that leaf’s models, and backs up.',
    view: 'tree',
    state: { panel: 'run', algorithm: 'santhanam' },
    text: '(a ∨ b) ∧ (¬a ∨ c) ∧ (b ∨ ¬d)',
  },
  {
    title: 'Slabs and dust',
    lesson: 'Each leaf is a tile. Simplifying covers the 512 assignments with 40 of them.',
    view: 'tree',
    state: { panel: 'cube', algorithm: 'santhanam', compare: 'brute' },
    text: '(a ∧ b ∧ c) ∨\n(d ∧ e ∧ f) ∨\n(g ∧ h ∧ i)',
  },
  {
    title: 'Build a tree yourself',
    lesson: 'Choose each variable as Santhanam’s algorithm would, and add up the models.',
    view: 'tree',
    state: { exercise: 'build', algorithm: 'santhanam' },
    text: '(a ∨ b) ∧ (¬a ∨ c) ∧ (b ∨ ¬c)',
  },
  {
    title: 'The best and the worst formula',
    lesson: 'The number of models does not fix the size of the tree. Write formulas that show it.',
    view: 'tree',
    state: { exercise: 'goal', algorithm: 'santhanam' },
    text: '(a ∨ b) ∧ (¬a ∨ c)',
  },
  {
    title: 'Savings beat occurrences',
    lesson: 'd occurs most often, but setting b removes more. That choice halves the tree.',
    view: 'tree',
    state: { algorithm: 'santhanam', compare: 'cks', depth: '5', node: '' },
    text: '((a ∧ ¬c) ∨ b) ∧\n((c ∨ ¬d) ∧ (¬d ∨ e)) ∧\n(b ∨ (d ∧ a))',
  },
  {
    title: 'The cut and the table',
    lesson:
      'The search stops early. Small formulas are looked up, and larger ones go to brute force.',
    view: 'tree',
    state: { algorithm: 'cks', k: '2' },
    text: '(a ∧ (¬b ∨ (c ∧ d))) ∨ (e ∧ ¬f)',
  },
  {
    title: 'Sixty variables',
    lesson: 'The whole tree is far too large to build, but any branch of it can be walked.',
    view: 'tree',
    state: { depth: '3' },
    text: ring(60, (x) => `(${x(0)} ∨ ¬${x(1)} ∨ (${x(2)} ∧ ${x(4)}))`, '∧'),
  },
  {
    title: 'Unate gates',
    lesson: 'Setting an input of a majority gate leaves an ∧ or an ∨, which shrinks as before.',
    view: 'tree',
    state: { algorithm: 'unate', notes: 'formula', depth: '3' },
    text: 'maj(a, b, maj(a, ¬c, d)) ∧ maj(b, c, e)',
  },
  {
    title: 'Case 1: few linear nodes',
    lesson: 'Three parities decide a formula on seven variables, so the tree asks those.',
    view: 'tree',
    state: { algorithm: 'finite-basis', node: '' },
    text: '((a ⊕ b ⊕ c) ∧ (c ⊕ d ⊕ e)) ∨\n(e ⊕ f ⊕ g)',
  },
  {
    title: 'Case 2: a frequent variable',
    lesson: 'a occurs more often than the average, and once it is set case 1 takes over.',
    view: 'tree',
    state: { algorithm: 'finite-basis', depth: '3', node: '' },
    text: 'maj(a, b ⊕ c, d) ⊕ ite(a, c, e) ⊕\n(a ∧ (d ⊕ e))',
  },
  {
    title: 'Case 3(a): a whole linear node',
    lesson: 'No variable stands out, but setting a and b together feeds a constant to an ∧.',
    view: 'tree',
    state: { algorithm: 'finite-basis', depth: '3', node: '' },
    text: '((a ⊕ b) ∧ (c ⊕ d)) ∨\n((a ⊕ c) ∧ (b ⊕ d))',
  },
  {
    title: 'Case 3(b): twins under one gate',
    lesson: 'Two inputs of the first gate are parities of a and b, so setting a is enough.',
    view: 'tree',
    state: { algorithm: 'finite-basis', depth: '3', node: '' },
    text: 'ite(a ⊕ b, c ⊕ d, ¬a ⊕ b) ∧\n((a ⊕ c) ∨ (b ⊕ d) ∨ (c ⊕ d))',
  },
  simplifyExample,
  {
    title: 'Apply the rules yourself',
    lesson: 'Here x is made true. Choose each rule and its place, until none applies.',
    view: 'simplify',
    state: { exercise: 'rules', algorithm: 'santhanam', set: 'x' },
    text: '((x ∨ y) ∧ z) ∨\n((¬x ∨ w) ∧ (z ∨ y))',
  },
  {
    title: 'A table gate hides an xor',
    lesson: 'Gate 78 is (a ∧ b) ⊕ c. The rules pull the xor out, merge linear nodes and cancel d.',
    view: 'simplify',
    state: { algorithm: 'finite-basis', node: '' },
    text: 'gate[78](a, b, c ⊕ d) ⊕ (d ⊕ e)',
  },
  {
    title: 'Where 1.63 comes from',
    lesson:
      'A single twig saves exactly 2γ times its weight, and only a lone literal saves less than that.',
    view: 'simplify',
    state: { panel: 'savings' },
    text: 'x ∨ y',
  },
  shrinkageExample,
  {
    title: 'Parity has exponent 2',
    lesson:
      'Parity’s n² leaves follow the slope 2 under both papers’ rules. A random choice is slower.',
    view: 'shrinkage',
    state: { algorithm: 'santhanam', compare: 'cks,random' },
    free: ['seed'],
    text: parity(16),
  },
  concentrationExample,
  {
    title: 'Small trees cannot guess parity',
    lesson: 'Only leaves at full depth help, and they hold just 32 of the 512 assignments.',
    view: 'shrinkage',
    state: { panel: 'parity' },
    text: 'maj(maj(a, b, c), maj(d, e, f), maj(g, h, i))',
  },
  {
    title: 'Parity needs every leaf',
    lesson:
      'To agree with parity everywhere, a tree that asks single variables must be as large as brute force’s.',
    view: 'shrinkage',
    state: { panel: 'parity' },
    text: parity(4),
  },
  {
    title: 'Parities cannot guess inner product',
    lesson: 'A tree may ask whole parities, but each of its 3 leaves gains at most 64 of 4,096.',
    view: 'shrinkage',
    state: { panel: 'parity', against: 'inner-product' },
    text: 'param m = 6;\n(⨁_{i=1}^m x_i) ∧ (⨁_{i=1}^m y_i)',
  },
  andreevExample,
];
