// Indexed formulas: parameters, ranges, big operators and dots.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';

import { convert, count, link, qbf } from 'perebor';

import { run } from '../../build/node/engine.js';
import { decodeLink } from '../../build/node/link.js';
import { freeIn, indexedFormula, randomOf, tableOf } from './indexed-oracle.mjs';
import { perebor } from './programs.mjs';

const errorOf = (text, options) =>
  run('read', text, options).then(
    () => assert.fail(`No error in ${text}`),
    (error) => error,
  );
const applied = (text, { from, to, insert }) => text.slice(0, from) + insert + text.slice(to);
const countOf = async (text, params) => Number((await count(text, { params })).count);
const lines = (table) =>
  table
    .trim()
    .split('\n')
    .map((line) => line.split(' ⟼ ').map((cell) => cell.trim()));

test('every vector holds', async () => {
  for (const { text, ...expected } of JSON.parse(readFileSync('tests/vectors/indexed.json'))) {
    if (expected.names) {
      const { kind, message } = await errorOf(text);
      assert.ok(`${kind} ${message}`.includes(expected.names), text);
    } else if (expected.count) {
      const result = await count(text);
      assert.deepEqual([String(result.count), result.warnings], [expected.count, []], text);
    } else {
      assert.equal((await qbf(text)).value, expected.value, text);
    }
  }
});

test('random texts mean what an independent expander makes of them, and convert back', async () => {
  const tables = new Set();
  for (let seed = 0; seed < 500; seed++) {
    const { text, params, tree } = indexedFormula(seed);
    if (freeIn(tree).length > 9) continue;
    const about = `${text} with n = ${params.n}`;
    const { names, values } = await run('truthTable', text, { params }).catch((error) =>
      assert.fail(`${about}: ${error.message}`),
    );
    const plain = names.map((name) => name.replace(/^(\D)_/, '$1'));
    assert.deepEqual([...plain].sort(), freeIn(tree).sort(), about);
    assert.equal(values, tableOf(tree, plain), about);
    tables.add(values);
    if (seed % 4 !== 0) continue;
    const written = await convert(text, { params, to: seed % 8 ? 'formula' : 'latex' });
    assert.equal((await run('truthTable', written.text)).values, values, about);
  }
  assert.ok(tables.size > 100);
});

test('an at-most-one keeps its count when auto writes it as pairs', async () => {
  for (let seed = 0; seed < 60; seed++) {
    const { below, pick } = randomOf(seed);
    const conjunct = () => {
      const first = below(18);
      const literals = Array.from({ length: 3 + below(7) }, (_, at) => {
        return `${pick('', '', '!')}x${(first + at) % 18}`;
      });
      const [head, ...rest] = literals;
      const alone = (one) => literals.map((other) => (other === one ? one : `!${other}`)).join('&');
      return pick(
        `${pick('atmost', 'exactly')}(${pick(1, 1, 2)}; ${literals})`,
        `atleast(${rest.length}; ${literals})`,
        `(${head} -> nor(${rest}))`,
        `or(${literals.slice(below(2)).map(alone)})`,
      );
    };
    const text = `(x0 | ... | x17) & ${conjunct()} & ${conjunct()} & ${conjunct()}`;
    assert.equal(
      (await count(text)).count,
      (await count(text, { algorithm: 'brute' })).count,
      text,
    );
  }
});

// Each is read with n = 3, as the formula on the right.
const FORMS = String.raw`
  \bigwedge\limits_{i=1}^n x_i ⟼ x1 ∧ x2 ∧ x3
  {\displaystyle \bigvee _{i=1}^{n}x_{i}} ⟼ x1 ∨ x2 ∨ x3
  \bigvee_{i=1}^nx_i ⟼ x1 ∨ x2 ∨ x3
  ⋁ᵢ₌₁ⁿ⁻¹ xᵢ₊₁ ⟼ x2 ∨ x3
  ⋁_(i=1)^n▒x_(i+1) ⟼ x2 ∨ x3 ∨ x4
  ∧_{i∈[n]} ¬x_i ⟼ ¬x1 ∧ ¬x2 ∧ ¬x3
  \bigvee_{i \in \{1,\dots,n\}} \bar{x}_{i} ⟼ ¬x1 ∨ ¬x2 ∨ ¬x3
  \bigvee_{i \in \{1,3,\ldots,2n-1\}} x_i ⟼ x1 ∨ x3 ∨ x5
  \bigvee_{i \in \{1,4\}} x_i ⟼ x1 ∨ x4
  \bigvee_{i=1,\dots,n} x_{2i} ⟼ x2 ∨ x4 ∨ x6
  \bigvee_{0 \le i < n} x[i] ⟼ x[0] ∨ x[1] ∨ x[2]
  \bigvee_{n \ge j > i \ge 1} p_{ij} ⟼ p1_2 ∨ p1_3 ∨ p2_3
  \bigvee_{1 \le i, j < n} p[i][j] ⟼ p[1][1] ∨ p[1][2] ∨ p[2][1] ∨ p[2][2]
  \bigvee_{1 \le i \ne j \le 2} p_i_j ⟼ p1_2 ∨ p2_1
  \bigvee_{\substack{i,j=1 \\ i \neq j}}^{2} p_{i,j} ⟼ p1_2 ∨ p2_1
  \bigvee_{1 \le i \le n,\ i \text{ odd}} c_{i,red} ⟼ c1_red ∨ c3_red
  \bigwedge_{i=1}^{2} \bigvee_{j>i}^n x_j ⟼ (x2 ∨ x3) ∧ x3
  \bigvee_{\ell=\lfloor n/2 \rfloor}^{\lceil \frac{n}{2} \rceil} \alpha_\ell ⟼ α1 ∨ α2
  \bigwedge_{i=1}^{2} x_i \lor y ⟼ (x1 ∧ x2) ∨ y
  \neg\bigoplus_{i=1}^{2^2} x_{i \bmod n} ⟼ ¬(x1 ⊕ x2 ⊕ x0 ⊕ x1)
  or(i, j in 1..2 if i != j: p_{i,j}) ⟼ or(p1_2, p2_1)
  or(i in 0..n if i > 0 and n % i == 0: x_i, y) ⟼ or(x1, x3, y)
  or(i in -3..-2: x_{i/2 + 2}) ⟼ or(x0, x1)
  atmost(n - 1; i ∈ 1..n: x_i) ⟼ atmost(2; x1, x2, x3)
  x1 | ... | xn ⟼ x1 ∨ x2 ∨ x3
  x₁ ∨ ⋯ ∨ xₙ ⟼ x1 ∨ x2 ∨ x3
  x_n \land \cdots x_1 ⟼ x3 ∧ x2 ∧ x1
  x_1 | x_3 | ... | x_{2n+1} ⟼ x1 ∨ x3 ∨ x5 ∨ x7
  y | x_1 | x_2 | x_3 | ... | x_{n-2} | x_{n-1} | z ⟼ y ∨ x1 ∨ x2 ∨ z
  x_1 | ... | x_n | ... | x_4 ⟼ x1 ∨ x2 ∨ x3 ∨ x4
  x_1 -> x_2 -> ... -> x_n ⟼ x1 → (x2 → x3)
  x_1 & y_n | ... | x_n & y_1 ⟼ (x1 ∧ y3) ∨ (x2 ∧ y2) ∨ (x3 ∧ y1)
  (x_1 | y_1) | ... | (x_2 | y_2) ⟼ x1 ∨ y1 ∨ (x2 ∨ y2)
  q_{1,1} | q_{2,2} | ... | q_{n,n} ⟼ q1_1 ∨ q2_2 ∨ q3_3
  (p_{1,1} | ... | p_{1,n}) & ... & (p_{2,1} | ... | p_{2,n}) ⟼ (p1_1 ∨ p1_2 ∨ p1_3) ∧ (p2_1 ∨ p2_2 ∨ p2_3)
  maj(x_1, \ldots, x_n) ⟼ maj(x1, x2, x3)
  and(i in 2..n: x_{i+1} | ... | x_n | y) ⟼ and(x3 ∨ y, y)
  \forall x_1 \dots x_n \, \exists y \, (y) ⟼ ∀x1, x2, x3 ∃y. y
  ∀x_1 … ∀x_n. y ⟼ ∀x1, x2, x3. y
  ∀x_1 ∃y_1 … ∀x_2 ∃y_2 (y_2) ⟼ ∀x1 ∃y1 ∀x2 ∃y2. y2
  ∃x_1 ∀x_2 … ∃x_n: x_n ⟼ ∃x1 ∀x2 ∃x3. x3
  ∃x_1 ∀x_2 … ∀x_4: x_n ⟼ ∃x1 ∀x2 ∃x3 ∀x4. x3
  let g_n = x_n; and(i in n..n: g_i) ⟼ let g3 = x3; and(g3)
  and(i in 1..2: exists y_i: y_i & x_i) ⟼ and((∃y1. y1 ∧ x1), (∃y2. y2 ∧ x2))
  OR(I IN 1..2: p(I, I + 1)) & p(1,2) ⟼ or(p1_2, p2_3) ∧ p1_2
  x_0 | x_1 | ... | x_1 ⟼ x_0 ∨ x1
  (∀x) xor(x, y) ⟼ ∀x. xor(x, y)
  or(y, i in 1..2: x_i) ⟼ or(y, x1, x2)
  \bigvee_{i < j \in [n]} p_{i,j} ⟼ p1_2 ∨ p1_3 ∨ p2_3
  \bigvee_{i=1}^2 c_{i,\text{in}} ⟼ c1_in ∨ c2_in
  x_1 & !x_2 & ... & x_5 & !x_6 ⟼ x1 ∧ ¬x2 ∧ x3 ∧ ¬x4 ∧ x5 ∧ ¬x6
  (x_1 -> x_2) & ... & (x_3 -> x_4) ⟼ (x1 → x2) ∧ (x2 → x3) ∧ (x3 → x4)
  or(a'or in, b) ⟼ or(¬a ∨ in, b)
  or(x ∈ {0,1}, with) ⟼ or(x, with)
  or(in, if, param) & x_in ⟼ or(in, if, param) ∧ x_in`;

test('the forms that people write', async () => {
  const misread = [];
  for (const [text, expected] of lines(FORMS)) {
    const { readAs, warnings } = await run('read', `param n = 3; ${text}`).catch((error) => ({
      readAs: error.message,
    }));
    if (readAs !== expected || warnings.length > 0) misread.push([text, readAs, warnings]);
  }
  assert.deepEqual(misread, []);
  const { names } = await run('read', 'param n = 2; vars x_1, y_1, ..., x_n, y_n, z; z');
  assert.deepEqual(names, ['x1', 'y1', 'x2', 'y2', 'z']);
});

// The text, the part that the error points to, and its words.
const ERRORS = String.raw`
  and(i in 0..2, j in 4..5: x_{i-1,j}) ⟼ x_{i-1,j} ⟼ negative, .* has -1. Here i = 0, j = 4\.$
  and(i in 1..3: x_{6/(2-i)}) ⟼ x_{6/(2-i)} ⟼ divides by zero. Here i = 2\.$
  and(i in 1..3: maj(j in 1..i: x_j)) ⟼ maj ⟼ odd number .* has 2.* Here i = 2\.$
  and(i in 1..3: i) ⟼ i ⟼ is a number here
  and(i in 1..3: x_i-1) ⟼ x_i-1 ⟼ needs braces
  and(i in 1..3: x_i+1) ⟼ x_i ⟼ needs braces
  and(i in 1..3 x_i) ⟼ x_i ⟼ a colon
  and(i in 1..3 if i: x_i) ⟼ i ⟼ where a condition should be
  or(y, i in 1..3: y_i) ⟼ y, i in 1..3 ⟼ y is read as an index
  \prod_{i=1}^3 x_i ⟼ \prod ⟼ bigwedge
  Σ_{i=1}^3 x_i ⟼ Σ_{i=1}^3 x_i ⟼ compared with a number
  and(i = 1..3: x_i) ⟼ 3 ⟼ A range stands inside a gate
  or(i, j in 1..2: x_{ij+1}) ⟼ x_{ij+1} ⟼ needs a \*
  \bigwedge_{i<j} p_{i,j} ⟼ i<j ⟼ both of its ends
  \bigwedge_{i=1}^3 x_i \lor x_{i+1} ⟼ x_{i+1} ⟼ outside its range
  x_{1,1} | ... | x_{3,3} ⟼ ... ⟼ more than one index
  x_1 | x_3 | ... | x_8 ⟼ ... ⟼ never reach 8
  x_1 | x_2 | x_4 | ... | x_16 ⟼ ... ⟼ equal steps
  x_1 | ... | y_3 ⟼ ... ⟼ differ only in an index
  x_1 & ... | x_3 ⟼ ... ⟼ a term on each side
  ∃x_1 ∀x_2 … ∀x_5: x_1 ⟼ x_1 ∀x_2 … ∀x_5 ⟼ alternate
  forall i in 1..3: x_i ⟼ forall ⟼ Write and\(i in
  let g = x_n; param n = 2; g ⟼ x_n ⟼ parameter first
  param n = 2; param n = 3; a ⟼ n ⟼ twice`;

test('an error points to its text, and gives the values of the indices', async () => {
  for (const [text, place, words] of lines(ERRORS)) {
    const { diagnostics, message } = await errorOf(text);
    assert.match(message, new RegExp(words), text);
    assert.equal(text.slice(diagnostics[0].from, diagnostics[0].to), place, text);
  }
});

test('a name that only looks like a member of a family gets a warning', async () => {
  for (const [text, words] of [
    [String.raw`\bigwedge_{i=1}^3 x_i \lor y_i`, /y_i is outside the range of i/],
    ['or(i in 1..2, j in 1..2: p_{ij}) & p_{12}', /one subscript here/],
    ['or(i in 1..3: xi)', /xi is one variable/],
    ['or(i in 1..3: x_{i + 1 mod 3})', /mod binds as tightly/],
    ['or(i, j in 1..2: p_{i(j+1)})', /read as a product/],
    ['x_1 & x_2 | ... | x_5 & x_6', /steps of 1, and may mean steps of 2/],
    ['param n = 3; x_1 & x_2 | ... | x_{2n-1} & x_{2n}', /steps of 2, and may mean steps of 1/],
  ]) {
    assert.match((await run('read', text)).warnings[0].message, words);
  }
});

test('the fix for an unknown bound declares it', async () => {
  for (const [text, models] of [
    [String.raw`\bigvee_{i=1}^n x_i`, 31],
    [String.raw`\bigwedge_{1 \le i < j \le m} (\neg x_i \lor \neg x_j)`, 6],
    ['or(i in 1..size: x_i)', 31],
    ['x_1 ∨ … ∨ x_n', 31],
    ['x1 | ... | xn', 31],
    ['x_1 | ... | x_{2n}', 1023],
    ['atleast(k; i in 1..6: x_i)', 7],
    ['vars x_1, ..., x_n; x_1', 16],
  ]) {
    const [{ fix }] = (await errorOf(text)).diagnostics;
    assert.equal(await countOf(applied(text, fix)), models, text);
  }
});

test('expansion is limited in steps, leaves, depth and size of numbers', async () => {
  for (const [text, words] of [
    ['and(i in 1..10000, j in 1..10000: x)', /leaves/],
    ['x_1 | ... | x_{99999999}', /leaves/],
    ['and(i in 1..99999999999 if i < 0: x)', /steps/],
    ['and(i in 1..100000, j in i..100000 if i < 0: x)', /steps/],
    ['and(i in 1..100000, j in i..100000: x_{i,j})', /variables/],
    ['and(i in 1..4000, j in 1..4000 if i != j: !x_i | !x_j)', /leaves.*i = 626, j = 627/],
    ['and(i in 1..3000, j in 1..3000 if i < j: x_{i,j})', /variables.*i = 355, j = 1191/],
    ['x_1 | ... | x_{2000000}', /variables/],
    ['and(i in 1..100000, j in 1..i: x)', /leaves/],
    ['vars x_1, ..., x_{99999999999}; a', /steps/],
    ['param n = 2^99; a', /10\^15/],
    [`param n = ${'('.repeat(100)}1; a`, /nested/],
    [`${'⋀_{i=1}^1 '.repeat(40)}a`, /nested/],
  ]) {
    const { kind, message } = await errorOf(text);
    assert.equal(kind, 'limit', text);
    assert.match(message, words, text);
  }
});

test('params sets parameters in the API, the command and a link', async () => {
  const text = 'param n = 2; param m = n + 1; or(i in 1..m: x_i)';
  assert.deepEqual(
    [await countOf(text), await countOf(text, { n: 4 }), await countOf(text, { n: 4, m: 2 })],
    [7, 31, 3],
  );
  const { settled } = await run('read', `% ∧\n${text}`, { params: { n: 10 } });
  assert.equal(settled, `% ∧\n${text.replace('2', '10')}`);
  for (const call of [count, qbf, convert, link]) {
    await assert.rejects(call(text, { params: { k: 1 } }), {
      kind: 'usage',
      message: 'The text has no parameter k. It has n, m.',
    });
  }
  await assert.rejects(count('p cnf 1 0\n', { params: { n: 1 } }), /no parameter n/);
  await assert.rejects(count(text, { params: { n: 1.5 } }), { kind: 'usage' });

  const { url, warnings } = await link(text, { params: { n: 4, m: -1 } });
  assert.deepEqual([(await decodeLink(url)).state, warnings], [{ params: 'n=4,m=-1' }, []]);
  const { stdout } = await perebor(['count', '--json', '--param', 'n=4', '-e', text]);
  assert.equal(JSON.parse(stdout).count, '31');
  assert.equal((await perebor(['count', '--param', 'k=4', '-e', text])).code, 2);
});
