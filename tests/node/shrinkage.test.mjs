import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { analyze, count, generate, shrinkage, tree } from 'perebor';
import { run } from '../../build/node/engine.js';

const ALGORITHMS = ['auto', 'brute', 'santhanam', 'cks', 'unate', 'finite-basis'];
const vectors = (name) => JSON.parse(readFileSync(`tests/vectors/${name}.json`, 'utf8'));
const names = (n) => Array.from({ length: n }, (_, i) => `x${i + 1}`);

test('the savings of each vector', async () => {
  for (const { formula, size, twigs, savings } of vectors('savings')) {
    const result = await analyze(formula);
    assert.deepEqual([result.size, result.twigs, result.savings], [size, twigs, savings], formula);
  }
});

test("the size of Santhanam's tree for each vector", async () => {
  for (const { formula, count: models, leaves } of vectors('santhanam')) {
    const result = await count(formula, { algorithm: 'santhanam' });
    assert.deepEqual([result.count, result.stats.leaves], [BigInt(models), leaves], formula);
  }
});

test('each algorithm counts the public files', async (t) => {
  if (!existsSync('../shared/corpus')) return t.skip('the corpus is absent');
  const rows = readFileSync('../shared/corpus/manifest.tsv', 'utf8')
    .split('\n')
    .map((line) => line.split('\t'))
    .filter(([file]) => /uf20-01|dualiza-|limboole-|xor-n24/.test(file));
  assert.equal(rows.length, 9);
  for (const [file, , , answer] of rows) {
    const bytes = readFileSync(`../shared/corpus/${file}`);
    for (const algorithm of file.includes('xor') ? ['auto', 'finite-basis'] : ALGORITHMS) {
      assert.equal(
        (await count(bytes, { algorithm })).count,
        BigInt(answer),
        `${file} ${algorithm}`,
      );
    }
  }
});

test('analyze names the smallest basis, with its weight and exponent', async () => {
  const cases = [
    ['a & b | c', 'de-morgan', 2 + Math.sqrt(3), (5 - Math.sqrt(3)) / 2],
    ['gate[8](a, b)', 'de-morgan', 1 + Math.sqrt(3), (5 - Math.sqrt(3)) / 2],
    ['gate[e8](a, b, c) & d', 'U3', 4.5, 1.2],
    ['a ^ b & c', 'B2', 4, 1],
    ['gate[d8](a, b, c)', 'B3', 4.75, 1],
  ];
  for (const [text, basis, weight, exponent] of cases) {
    const result = await analyze(text);
    assert.equal(result.basis, basis, text);
    assert.ok(
      Math.abs(result.weight - weight) + Math.abs(result.exponent - exponent) < 1e-12,
      text,
    );
    assert.equal(result.savings === null, basis !== 'de-morgan');
  }
});

test('a formula outside the basis is rewritten with a warning, or refused at the limit', async () => {
  const parity = await count(names(8).join(' ^ '), { algorithm: 'cks' });
  assert.equal(parity.count, 128n);
  assert.match(parity.warnings[0].message, /from 8 to 64/);
  await assert.rejects(count(names(4000).join(' ^ '), { algorithm: 'santhanam' }), {
    kind: 'limit',
    message: /5,000,000/,
  });
});

test('definitions that double sixty times are counted as a circuit, and refused as a tree', async () => {
  const lets = names(60).map((_, i) => `let g${i + 1} = (g${i} & a) | (!g${i} & b);`);
  const text = `let g0 = c;\n${lets.join('\n')}\ng60`;
  for (const algorithm of ['auto', 'brute'])
    assert.equal((await count(text, { algorithm })).count, 4n);
  await assert.rejects(count(text, { algorithm: 'cks' }), { kind: 'limit' });
  await assert.rejects(tree(text), { kind: 'limit' });
});

test('a projection is honoured or refused, and a quantified formula is sent to qbf', async () => {
  const projected = 'c t pmc\np cnf 3 1\n1 2 3 0\nc p show 1 0\n';
  assert.equal((await count(projected)).count, 2n);
  await assert.rejects(count(projected, { algorithm: 'brute' }), { message: /projected/ });
  assert.match((await tree(projected)).warnings[0].message, /projection/);
  await assert.rejects(count('forall x: x'), { kind: 'input', message: /qbf/ });
});

test('the drawn tree adds up to the count, and a path opens the same nodes', async () => {
  const { text } = await generate('demorgan', { n: 14, size: 60, seed: 3 });
  for (const algorithm of ALGORITHMS.slice(1)) {
    const counted = await count(text, { algorithm });
    const { nodes } = await tree(text, { algorithm, depth: 3 });
    assert.deepEqual([nodes[0].count, nodes[0].leaves], [counted.count, counted.stats.leaves]);
    const part = await tree(text, { algorithm, path: '1', depth: 2 });
    assert.deepEqual(
      part.nodes,
      nodes.filter((node) => node.path.startsWith('1')),
    );
  }
  await assert.rejects(tree('a', { path: '00' }), { kind: 'usage', message: /past a leaf/ });
  await assert.rejects(tree('a', { path: '2' }), { kind: 'usage' });
});

test('a good child is the one whose value removes more siblings', async () => {
  const { nodes } = await tree('(x | a) & (x | b) & (!x | c)', {
    algorithm: 'santhanam',
    depth: 1,
  });
  assert.deepEqual([nodes[0].question, nodes[0].reason.r0, nodes[0].reason.r1], [['x'], 1, 2]);
  assert.deepEqual(
    nodes.slice(1).map((node) => node.quality),
    ['bad', 'good'],
  );
});

test('shrinkage depends on the seed alone, and greedy rules beat the random one', async () => {
  const { text } = await generate('demorgan', { n: 20, size: 200, seed: 1 });
  const halfway = async (algorithm, seed) =>
    (await shrinkage(text, { algorithm, seed, samples: 100 })).depths[8].size.mean;
  assert.equal(await halfway('cks', 1), await halfway('cks', 1));
  assert.notEqual(await halfway('cks', 1), await halfway('cks', 2));
  assert.ok((await halfway('santhanam', 1)) < (await halfway('random', 1)));
});

test('the steps of Simplify bear the names of their paper', async () => {
  const rules = async (text, options) =>
    (await run('simplify', text, options)).steps.slice(1).map((step) => step.rule ?? step.kind);
  assert.deepEqual(await rules('(x | y) | (z & w)', { algorithm: 'cks' }), ['2(c)', '1(c)']);
  assert.deepEqual(await rules('x & y', { algorithm: 'santhanam', set: [-1] }), [
    'set',
    '0-simplification',
  ]);
  assert.deepEqual(await rules('(x ^ a & b) ^ x', {}), ['3(c)', '3(b)', '1(a)']);
});
