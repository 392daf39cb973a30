import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { convert, generate, qbf } from 'perebor';
import { run } from '../../build/node/engine.js';
import { bottleneckScene, gameTreeScene, toSvg } from '../../build/node/figures.js';

function depqbf(input) {
  const { status, error } = spawnSync('depqbf', { input, timeout: 60_000 });
  assert.ok(status === 10 || status === 20, `depqbf gave ${error ?? status} on\n${input}`);
  return status === 10;
}

/** A generated formula or CNF under a prefix of two to four blocks. */
async function randomQbf(seed) {
  const n = 8 + (seed % 9);
  const family = ['bounded-qbf', 'xor', 'table', 'kcnf'][seed % 4];
  const size = { xor: 3 * n, table: 2 * n, kcnf: n }[family];
  const { text } = await generate(family, { n, size, seed });
  if (family === 'bounded-qbf') return text;
  const blocks = 2 + (seed % 3);
  const prefix = Array.from({ length: n }, (_, i) => {
    const universal = (blocks - Math.floor((i * blocks) / n)) % 2 === 0;
    return `${universal ? 'forall' : 'exists'} x${i + 1}`;
  });
  return `${prefix.join(' ')}: ${(await convert(text)).text}`;
}

test('the three algorithms agree with depqbf on the QDIMACS that convert writes', async (t) => {
  if (spawnSync('depqbf', ['--version']).error) return t.skip('depqbf is not installed');
  let trues = 0;
  for (let seed = 0; seed < 120; ++seed) {
    const text = await randomQbf(seed);
    const clauses = (await convert(text, { to: 'qdimacs' })).text;
    const expected = depqbf(clauses);
    trues += expected;
    for (const algorithm of ['auto', 'brute', 'bottleneck']) {
      assert.equal((await qbf(text, { algorithm })).value, expected, `${algorithm} on ${text}`);
    }
    assert.equal((await qbf(clauses)).value, expected, clauses);
  }
  assert.ok(trues > 20 && trues < 100, `${trues} are true`);
});

for (const [folder, least] of [
  ['corpus', 27],
  ['hard', 5],
]) {
  test(`auto decides the QBFs of ../shared/${folder}`, async (t) => {
    const manifest = `../shared/${folder}/manifest.tsv`;
    if (!existsSync(manifest)) return t.skip(`../shared/${folder} is absent`);
    // One file takes seconds, and is left to the benchmark.
    const rows = readFileSync(manifest, 'utf8')
      .split('\n')
      .map((line) => line.split('\t'))
      .filter(([file, type]) => type === 'qbf' && !file.startsWith('s5378'));
    assert.ok(rows.length >= least);
    for (const [file, , , answer] of rows) {
      const { value } = await qbf(readFileSync(`../shared/${folder}/${file}`));
      assert.equal(String(value), answer, file);
    }
  });
}

test('Play and the game tree handle 80 universal variables', async () => {
  // Each of ∀'s plays leaves another formula, so no table helps. ∃ sets each e to its parity.
  const names = (letter) => Array.from({ length: 80 }, (_, i) => `${letter}${i}`);
  const links = names('e').map(
    (e, i) => `(${e} <-> a${i} ^ a${(7 * i + 3) % 80} ^ a${(13 * i + 5) % 80})`,
  );
  const text = `forall ${names('a').join(' ')} exists ${names('e').join(' ')}: ${links.join(' & ')}`;
  const { nodes } = await run('gameTree', text);
  assert.ok(nodes.length > 1 && nodes.every(({ value }) => value === true));
  const match = await run('play', text, { side: 'forall', moves: '01'.repeat(40) });
  assert.deepEqual([match.value, match.turn, match.moves.length], [true, null, 160]);
});

test('the move sets the outermost block, free variables included, if its player wins', async () => {
  for (const algorithm of ['auto', 'brute', 'bottleneck']) {
    const moveOf = async (text) => (await qbf(text, { algorithm })).move;
    assert.deepEqual(await moveOf('exists a forall b: (a | b) & !z'), [
      { variable: 3, name: 'z', value: false },
      { variable: 1, name: 'a', value: true },
    ]);
    assert.deepEqual(await moveOf('forall u exists e: !u & e'), [
      { variable: 2, name: 'u', value: true },
    ]);
    assert.equal(await moveOf('forall u exists e: u ^ e'), null);
  }
});

test('100 rounds of equalities have at most two subproblems a depth', async () => {
  const { text } = await generate('equality-chain', { n: 100 });
  const result = await qbf(text, { algorithm: 'bottleneck' });
  assert.deepEqual([result.value, result.occurrenceBound, result.stats.nodes], [true, 1, 501]);
  assert.deepEqual(result.stats.subproblems, Array(100).fill([1, 2]).flat());
  await assert.rejects(qbf(text, { algorithm: 'brute', timeout: 200 }), { kind: 'timeout' });
  assert.doesNotMatch(toSvg(bottleneckScene(result)), /NaN|Infinity/);
});

test('gates that double sixty times stay shared', async () => {
  const gates = Array.from({ length: 60 }, (_, i) => `g${i + 1} = ite(b, g${i}, -g${i})`);
  const text = `#QCIR-G14\nforall(b)\nexists(g0)\noutput(g60)\n${gates.join('\n')}`;
  for (const algorithm of ['auto', 'brute', 'bottleneck']) {
    assert.equal((await qbf(text, { algorithm })).value, true);
  }
});

test('the drawn game names its players, strategy and table hits', async () => {
  const { nodes } = await run('gameTree', (await generate('equality-chain', { n: 2 })).text);
  const items = gameTreeScene(nodes).shapes.filter(({ kind }) => kind === 'item');
  const description = (id) => items.find((item) => item.id === id).description;
  assert.equal(description('p'), 'Root: ∀x₁, true');
  assert.equal(description('p01'), 'After 0, 1: false, not visited by the search');
  assert.equal(
    description('p11'),
    'After 1, 1: ∀x₂, true, found in the table, on the winning strategy',
  );
});
