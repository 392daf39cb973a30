// Thresholds, sums and narrow circuits at full size, against closed forms.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { count, marginals, models, sample, solve } from 'perebor';
import * as families from '../bench/corpus/blackboard.mjs';

const SIZES = {
  majority: 501,
  half: 120,
  knapsack: 60,
  parityAndThreshold: 200,
  ballot: 40,
  binarySum: 40,
  comparator: 128,
  adders: 96,
  permutations: 40,
  sequentialPermutations: 13,
  derangements: 12,
  surjections: 40,
  pigeonhole: 24,
  matchings: 40,
  cycleSets: 200,
  cycleColourings: 100,
  totalOrdering: 24,
};

for (const [family, n] of Object.entries(SIZES)) {
  test(`${family} of ${n}`, async () => {
    const instance = families[family](n);
    assert.equal((await count(instance.text)).count, instance.count);
    assert.equal((await solve(instance.text)).status, instance.count > 0n ? 'sat' : 'unsat');
  });
}

test('permutations take at most about 2ⁿ states a row, however "exactly one" is written', async () => {
  for (const [way, one] of Object.entries(families.EXACTLY_ONE)) {
    const instance = families.permutations(13, one);
    const { count: models, route, stats } = await count(instance.text);
    assert.deepEqual([models, route], [instance.count, 'diagram'], way);
    assert.ok(stats.nodes < 2 * 13 * 2 ** 13, way);
  }
});

test('permutations with weights, and projected on three rows', async () => {
  const { text, count: all } = families.sequentialPermutations(12);
  const first = (length) => Array.from({ length }, (_, i) => i + 1);
  const weights = first(12).map((v) => `c p weight ${v} ${v}/7 0\nc p weight -${v} 1 0\n`);
  const weighted = await count(`c t wmc\n${text}${weights.join('')}`);
  assert.equal(weighted.count * 7n, (all / 12n) * 78n * weighted.denominator);
  const projected = await count(`c t pmc\n${text}c p show ${first(36).join(' ')} 0\n`);
  assert.equal(projected.count, 12n * 11n * 10n);
});

test('the marginals of a majority', async () => {
  const expected = 2n ** 99n + families.half(100).count / 2n;
  const result = await marginals(families.majority(101).text);
  assert.deepEqual(
    result.marginals.map((marginal) => marginal.count),
    Array(101).fill(expected),
  );
});

test('the last models of a threshold, by offset', async () => {
  const { text, count: all } = families.half(120);
  const result = await models(text, { offset: all - 2n });
  assert.deepEqual(
    result.models.map((model) => Object.values(model).map(Number).join('')),
    [`${'1'.repeat(59)}01${'0'.repeat(59)}`, `${'1'.repeat(60)}${'0'.repeat(60)}`],
  );
});

test('samples of permutations put each value in each place equally often', async () => {
  const [n, samples] = [12, 6000];
  const { models: drawn } = await sample(families.permutations(n).text, { samples, seed: 5 });
  const expected = samples / n;
  const chiSquared = Object.keys(drawn[0])
    .map((name) => (drawn.filter((model) => model[name]).length - expected) ** 2 / expected)
    .reduce((a, b) => a + b);
  // Its mean is n(n − 1) = 132, and its standard deviation 17.
  assert.ok(chiSquared > 70 && chiSquared < 200, `${chiSquared}`);
});
