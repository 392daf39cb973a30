// Concentration at the cut, the hard functions, and a formula's agreement with them.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { count, generate, shrinkage, tree } from 'perebor';
import { run } from '../../build/node/engine.js';
import { concentrationScene, cutSummaryOf, innerProductBound } from '../../build/node/figures.js';

const odd = (bits) => [...bits.toString(2)].filter((bit) => bit === '1').length % 2;

/** The hard functions of a point whose bit i is variable i, as docs/generators.md defines them. */
const HARD = {
  'inner-product'(n, point) {
    const half = BigInt(n >> 1);
    return odd(point & (point >> half) & ((1n << half) - 1n)) ^ odd(point >> (2n * half));
  },
  'generalized-andreev'(n, point) {
    const half = n >> 1;
    const m = [2, 3, 4, 5].find((bits) => Math.ceil((n - half) / bits) < 2 ** bits);
    const powers = [1];
    while (powers.length < 2 ** m - 1) {
      const next = 2 * powers.at(-1);
      powers.push(next >> m ? next ^ [7, 11, 19, 37][m - 2] : next);
    }
    const times = (a, b) =>
      a && b && powers[(powers.indexOf(a) + powers.indexOf(b)) % powers.length];
    const at = (bits, x) => {
      let sum = 0;
      for (let power = 1; bits; bits >>= BigInt(m), power = times(power, x))
        sum ^= times(Number(BigInt.asUintN(m, bits)), power);
      return sum;
    };
    const [x, y] = [BigInt.asUintN(half, point), point >> BigInt(half)];
    return odd(at(y, at(x, 1)) & at(x, 2));
  },
};

test('the generators are the functions that they are said to be', async () => {
  let state = 1n;
  const draw = () =>
    (state = BigInt.asUintN(512, state * 0x5851f42d4c957f2d14057b7ef767814fn ** 3n + 1n)) >> 256n;
  for (const [family, hard] of Object.entries(HARD)) {
    for (const n of [8, 13, 44, 256]) {
      const { text } = await generate(family, { n });
      const { variables, names } = await run('read', text);
      assert.equal(variables, n);
      for (let sample = 0; sample < 12; sample++) {
        const point = BigInt.asUintN(n, draw());
        const values = new Map(names.map((name, at) => [name, (point >> BigInt(at)) & 1n]));
        const set = text
          .replace(/^vars [^;]*;/, '')
          .replace(/\b[xy]\d+/g, (name) => values.get(name));
        assert.equal(Number((await count(set)).count), hard(n, point), `${family} ${n} ${point}`);
      }
    }
  }
  const { text } = await generate('inner-product', { n: 100 });
  assert.equal((await count(text)).count, 2n ** 99n - 2n ** 49n);
});

test('agreements are those of an enumeration, within the bound that the tree gives', async () => {
  for (let seed = 1; seed <= 12; seed++) {
    const n = 8 + (seed % 4);
    const { text } = await generate(seed % 2 ? 'xor' : 'demorgan', { n, size: n + seed, seed });
    const { nodes } = await tree(text, { algorithm: 'finite-basis', depth: n });
    const byPath = new Map(nodes.map((node) => [node.path, node]));
    const valueAt = (point) => {
      let node = nodes[0];
      const answer = (sum, name) => sum ^ ((point >> (name.slice(1) - 1)) & 1);
      while (!node.leaf) node = byPath.get(node.path + node.question.reduce(answer, 0));
      return Number(node.leaf === 'true');
    };
    for (const [against, hard] of Object.entries(HARD)) {
      let agreements = 0n;
      for (let point = 0; point < 2 ** n; point++)
        if (valueAt(point) === hard(n, BigInt(point))) agreements++;
      assert.equal((await run('agreement', text, { against })).agreements, agreements);
      if (against !== 'inner-product') continue;
      const bound = innerProductBound(await run('profile', text));
      assert.ok(Math.abs(2 * Number(agreements) - 2 ** n) <= bound);
    }
  }
  await assert.rejects(run('agreement', 'a & b', { against: 'generalized-andreev' }), {
    kind: 'usage',
  });
});

test('the weights at the cut are those of the tree, and keep to Lemmas 8 and 11', async () => {
  for (let seed = 1; seed <= 4; seed++) {
    const [n, k] = [17, 10];
    const { text } = await generate('demorgan', { n, size: 40 * seed, seed });
    const { nodes } = await tree(text, { algorithm: 'cks', k: 0, depth: n - k });
    const weights = nodes
      .filter(({ path, leaf }) => leaf || path.length === n - k)
      .flatMap(({ path, weight }) => Array(2 ** (n - k - path.length)).fill(weight));
    const exact = cutSummaryOf({ variables: n, k, weight: nodes[0].weight, weights });
    assert.ok(exact.mean <= exact.expected && exact.heavy < exact.chance * weights.length);

    const sampled = await run('concentration', text, { k, seed, samples: 50 });
    assert.equal(sampled.weight, nodes[0].weight);
    assert.ok(sampled.weights.every((weight) => weights.includes(weight)));
    const { depths } = await shrinkage(text, { algorithm: 'cks', seed, samples: 50 });
    assert.ok(Math.abs(cutSummaryOf(sampled).mean - depths[n - k].weight.mean) < 1e-9);
    assert.doesNotMatch(JSON.stringify(concentrationScene(sampled)), /null/);
  }
  const { threshold, heavy, chance } = cutSummaryOf({
    variables: 40,
    k: 20,
    weight: 100,
    weights: [64, 65, 0],
  });
  assert.deepEqual([threshold.toFixed(1), heavy, chance], ['64.4', 1, 0.25]);
});
