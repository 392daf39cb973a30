import assert from 'node:assert/strict';
import { test } from 'node:test';
import { log10 } from '../../build/node/numbers.js';

test('the logarithm of a fraction has 15 significant digits, however large or near 1', () => {
  const big = 10n ** 400n;
  // By decimal arithmetic to 600 digits.
  for (const [numerator, denominator, expected] of [
    [1n, 1n, 0.0],
    [22n, 1n, 1.34242268082221],
    [1000n, 1n, 3.0],
    [3n, 10n, -0.522878745280338],
    [999999n, 1000000n, -4.34294699050638e-7],
    [2n ** 5000n, 1n, 1505.14997831991],
    [1n, 3n ** 2000n, -954.242509439325],
    [7n * big + 1n, 3n * big, 0.367976785294594],
    [10n ** 30n + 1n, 10n ** 30n, 4.34294481903252e-31],
    [big, 1n, 400.0],
  ]) {
    assert.equal(Number(log10(numerator, denominator).toPrecision(15)), expected);
  }
  assert.equal(log10(0n), -Infinity);
});
