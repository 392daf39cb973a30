// Typed texts, each as {text, params?, doubted?}. Those that a release refuses are not recorded.
import { readFileSync } from 'node:fs';
import { indexedFormula, quantifiedFormula } from '../../node/indexed-oracle.mjs';
import { randomFrom } from '../../node/notations/formulas.mjs';
import { PRINTERS } from '../../node/notations/printers.mjs';

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');
const seeded = (count, make) => Array.from({ length: count }, (_, at) => make(11_000 + at));
const lines = (table) => table.trim().split(/\n */);

/** The examples of docs/syntax.md, whose other readings are recorded too. */
const DOUBTED = lines(String.raw`
  AB + C
  x_1x_2 | x_3
  A.B + C
  pvq
  Majority[a,b,c]
  (p ^ q) -> p
  F = a & b
  φ ≡ a ∧ b
  a ⇔ b ⇔ c
  a && b == c
  not a & b
  p & T
  x | X
  a \land~b`);

/** Texts that resemble forms which the language may gain, and words that it may come to use. */
const NEAR_MISSES = lines(String.raw`
  ⋁_{c=1}^4 s_{rc}
  or(j in 1..3: qij)
  or(i in 1..2, c in 1..2: x_i^c)
  ∀k ∈ {0,1}: a_k ∨ b_k
  let c_i = a & b; or(i in 1..2: c_i | x_i)
  ⋀_{i=1}^2 p_{i1} ∨ p_{i2}
  or(j in 1..2: y_{1j}) & y_{12}
  x[1][2] & !x[1,2]
  or(i in 1..2: x_i) & !x[1]
  y_{11} ∨ … ∨ y_{14}
  or(i in 1..2: x_i^0)
  \bigvee_{1 ≤ i ≠ j ≠ k ≤ 2} p_{i,j,k}
  x + y + z = 1
  [p] + [q] = 1
  a = 1 ∧ b = 0
  a + b <= c
  a + b => c
  sum & for | all -> each
  for | !sum & text
  union & intersection | difference & set
  ExactlyOne | AtMostOne & !AtLeastOne
  let sum = a ^ b; let for = a & b; sum | for & c
  vars for, all, sum; for & !sum
  param sum = 2; or(for in 1..sum: x_for)
  or(i in 1..2: c_{i,red} & !c_{i,green})
  and(i in 1..3: x_i -> x_{(i+1) mod 3})
  or(i, j in 1..2: p_{i(j+1)})
  or(i in 1..3: x_{i + 1 mod 3})
  \bigwedge_{i=1}^3 x_i \lor y_i
  x_1 & x_2 | ... | x_5 & x_6
  or(i in 1..4 if i even or i = 3: x_{min(i, 3)} & y_{max(i, 3)})
  or(i in 1..3: x_{abs(i - 2)} & !y_{ceil(i / 2)})
  or(i in 1..3, j in 1..3 if |j - i| = 1 and not i > j: q_{i,j})`);

const matches = (pattern, text) => [...text.matchAll(pattern)].map(([, part]) => part);
const pasted = matches(/^(?!# )(.*) {2}⟹/gm, read('vectors/pasted.txt'));
const forms = matches(/^ +(.*?) ⟼ /gm, read('node/indexed.test.mjs'));
const vectors = ['notations', 'indexed', 'inputs'].flatMap((name) =>
  JSON.parse(read(`vectors/${name}.json`)).filter(({ text }) => !/^(p |c |#QCIR)/m.test(text)),
);

export const TEXTS = [
  ...DOUBTED.map((text) => ({ text, doubted: true })),
  ...NEAR_MISSES.map((text) => ({ text })),
  ...pasted.map((text) => ({ text: text.replaceAll('⏎', '\n') })),
  ...vectors.map(({ text }) => ({ text })),
  ...forms.map((form) => ({ text: `param n = 3; ${form}` })),
  ...forms
    .filter((form) => /\bn\b|[ₙⁿ]|_n|\dn/.test(form))
    .flatMap((form) => [1, 2, 4].map((n) => ({ text: `param n = 3; ${form}`, params: { n } }))),
  ...Object.values(PRINTERS).flatMap((printer) =>
    seeded(50, (seed) => ({ text: printer(randomFrom(seed)).text })),
  ),
  ...seeded(300, indexedFormula).map(({ text, params }) => ({ text, params })),
  ...seeded(60, quantifiedFormula).map(({ text }) => ({ text })),
];
