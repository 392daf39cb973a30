// Quantifiers inside a formula, and counts over the free variables.
import assert from 'node:assert/strict';
import { test } from 'node:test';

import { convert, count, marginals, models, qbf } from 'perebor';

import { run } from '../../build/node/engine.js';
import { asQcir, freeIn, holds, quantifiedFormula, randomOf, tableOf } from './indexed-oracle.mjs';

const modelsOf = (tree, names) => BigInt(tableOf(tree, names).replaceAll('0', '').length);

test('random formulas count as their definition says: typed, in QCIR and converted', async () => {
  let nested = 0;
  for (let seed = 0; seed < 160; seed++) {
    const { text, tree } = quantifiedFormula(seed);
    const names = freeIn(tree);
    const expected = modelsOf(tree, names);
    const { quantified } = await run('read', text);
    nested += quantified ? 1 : 0;
    const texts = [text, asQcir(tree), (await convert(text)).text];
    if (quantified) texts.push((await convert(text, { to: 'qdimacs' })).text);
    for (const one of texts) {
      const result = await count(one, { algorithm: seed % 5 ? 'auto' : 'brute' });
      assert.deepEqual(
        [result.count, result.variables, result.type],
        [expected, names.length, 'mc'],
        one,
      );
    }
    assert.equal((await qbf(text)).value, expected > 0n, text);
  }
  assert.ok(nested > 90);
});

test('QDIMACS with free variables, also where expansion gives way to a search', async () => {
  for (let seed = 0; seed < 60; seed++) {
    const { below } = randomOf(seed);
    const clauses = Array.from({ length: 6 + below(8) }, () =>
      [0, 0, 0].map(() => (1 + below(9)) * (below(2) ? 1 : -1)),
    );
    const literal = (n) => (n > 0 ? `x${n}` : { gate: 'nor', parts: [`x${-n}`] });
    let tree = { gate: 'and', parts: clauses.map((c) => ({ gate: 'or', parts: c.map(literal) })) };
    for (const n of [9, 8, 6, 4, 3]) tree = { all: n === 6, name: `x${n}`, parts: [tree] };
    const text = `p cnf 9 ${clauses.length}\ne 3 4 0\na 6 0\ne 8 9 0\n${clauses.map((c) => `${c.join(' ')} 0\n`).join('')}`;
    assert.equal((await count(text)).count, modelsOf(tree, ['x1', 'x2', 'x5', 'x7']), text);
  }
  // Six queens have 4 solutions, one for each inner column of the first row. Too many to expand.
  const queens = `and(i in 1..6: exactly(1; j in 1..6: q_{i,j}) & atmost(1; j in 1..6: q_{j,i})) &
    and(i in 1..6, k in i+1..6, j in 1..6, l in 1..6 if |j-l| = k-i: !q_{i,j} | !q_{k,l})`;
  const hidden = [2, 3, 4, 5, 6].map((i) => `q_{${i},1}, ..., q_{${i},6}`).join(', ');
  for (const [text, expected] of [
    [`exists ${hidden}: ${queens}`, 4n],
    [`forall ${hidden}: !(${queens})`, 60n],
    [`forall u exists ${hidden}: (u -> q_{2,1} | q_{2,3}) & ${queens}`, 2n],
  ]) {
    const { count: total, variables, type } = await count(text);
    assert.deepEqual([total, variables, type], [expected, 6, 'mc']);
    const listed = (await models(text)).models;
    assert.deepEqual([BigInt(listed.length), Object.keys(listed[0]).length], [expected, 6]);
    for (const { name, count: share } of (await marginals(text)).marginals) {
      assert.equal(Number(share), listed.filter((model) => model[name]).length, name);
    }
  }
});

test('many free and many bound variables', async () => {
  const text = `param n = 200; forall u_1, ..., u_n exists y_1, ..., y_n:
    and(i in 1..n: (y_i <-> u_i) & (y_i -> a_i | b_i))`;
  assert.equal((await count(text)).count, 3n ** 200n);
});

test('how far a quantifier reaches', async () => {
  for (const [text, expected] of [
    ['∀x (x ∨ a) → b', '∀x. (x ∨ a) → b'],
    ['a & exists y: y | b', 'a ∧ (∃y. y ∨ b)'],
    ['¬∃y (y ∧ a) ∧ b', '¬(∃y. y ∧ a) ∧ b'],
    ['(∃y y) | or(∃y y, ∀z: z)', '(∃y. y) ∨ or((∃y. y), (∀z. z))'],
    ['∀x (x ∨ a) ↔ ¬(∃x)¬(x ∨ a)', '(∀x. x ∨ a) ↔ ¬(∃x. ¬(x ∨ a))'],
    ['∀x (x ∨ a) ∧ ∃y (x ↔ y)', '∀x. (x ∨ a) ∧ (∃y. x ↔ y)'],
  ]) {
    const { readAs, warnings } = await run('read', text);
    assert.deepEqual([readAs, warnings], [expected, []]);
  }
  const { warnings } = await run('read', 'a ∧ ∃y (y ∨ a) ∧ ¬y');
  assert.match(warnings[0].message, /y is bound in one place and free in another/);
});

test('a closed formula points to qbf', async () => {
  const tree = { all: true, name: 'x', parts: [{ all: false, name: 'y', parts: ['y'] }] };
  for (const text of ['∀x (x ∨ ∃y (y ∧ ¬x))', 'p cnf 1 1\ne 1 0\n1 0\n', asQcir(tree)]) {
    await assert.rejects(count(text), { kind: 'input', message: /Use qbf/ });
    assert.equal((await qbf(text)).value, holds(tree, {}));
  }
});

test('a QCIR gate may be repeated, but not changed', async () => {
  const text = '#QCIR-G14\nfree(a)\noutput(g)\ng = exists(x; h)\nh = and(a, x)\n';
  const { count: total, warnings } = await count(`${text}g = exists(x; h)\nh = and(a, x)\n`);
  assert.deepEqual([total, warnings.map(({ line }) => line)], [1n, [6, 7]]);
  await assert.rejects(count(`${text}h = and(a, -x)\n`), /defined twice/);
});
