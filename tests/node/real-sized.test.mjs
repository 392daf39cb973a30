// Generated instances of 50 to 500 variables. Each answer is a closed form, or comes from a dynamic
// program or an enumeration here that shares nothing with the counters.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { count, solve } from 'perebor';
import * as families from '../bench/corpus/families.mjs';

const { dimacs, shuffled } = families;
const range = (length, first = 0) => Array.from({ length }, (_, i) => first + i);
const sum = (numbers) => [...numbers].reduce((a, b) => a + b, 0n);
const product = (numbers) => numbers.reduce((a, b) => a * b, 1n);
const variablesIn = (clauses) => Math.max(...clauses.flat().map(Math.abs));
const holds = (clause, valueOf) =>
  clause.some((literal) => valueOf(Math.abs(literal)) === literal > 0);

/**
 * Sweeps the variables in order, remembering the last `window` values. What the shown variables so
 * far leave possible is a set of such memories, and each set has a total weight.
 */
function swept(clauses, window, { shows = () => true, weightOf = () => 1n } = {}) {
  let totals = new Map([['0', 1n]]);
  for (const v of range(variablesIn(clauses), 1)) {
    const ending = clauses.filter((clause) => variablesIn([clause]) === v);
    const fits = (bits) =>
      ending.every((clause) => holds(clause, (u) => ((bits >> (v - u)) & 1) === 1));
    const next = new Map();
    for (const [set, total] of totals) {
      for (const values of shows(v) ? [[0], [1]] : [[0, 1]]) {
        const grown = set.split(',').flatMap((bits) => values.map((value) => 2 * bits + value));
        const key = [...new Set(grown.filter(fits).map((bits) => bits % 2 ** window))]
          .sort()
          .join();
        const weight = shows(v) ? weightOf(v, values[0]) : 1n;
        if (key !== '') next.set(key, (next.get(key) ?? 0n) + total * weight);
      }
    }
    totals = next;
  }
  return sum(totals.values());
}

/** Counts the clauses as they are, and under other names, signs and orders. */
async function assertCount(clauses, expected) {
  for (const variant of [clauses, shuffled(clauses, variablesIn(clauses), 7)]) {
    assert.equal((await count(dimacs(variant))).count, expected);
  }
}

test('placements of pigeons and queens', async () => {
  await assertCount(families.pigeonhole(8, 8), product(range(8, 1).map(BigInt)));
  await assertCount(families.pigeonhole(9, 8), 0n);
  await assertCount(families.queens(9), 352n);
  assert.equal((await solve(dimacs(families.pigeonhole(10, 9)))).status, 'unsat');
});

test('independent sets of a grid, and banded clauses, against a sweep', async () => {
  const grid = families.independentSets(40, 8);
  await assertCount(grid, swept(grid, 8));
  for (const [seed, n] of [50, 200, 500].entries()) {
    const clauses = families.banded(n, 8, 2 * n, seed + 1);
    assert.ok(swept(clauses, 8) > 0n);
    await assertCount(clauses, swept(clauses, 8));
  }
});

test('projected and weighted counts, against a sweep', async () => {
  for (const [seed, n] of [60, 150, 300].entries()) {
    const clauses = families.banded(n, 5, Math.round(1.5 * n), seed + 1);
    const variables = range(variablesIn(clauses), 1);
    const shows = (v) => v % 3 !== 0;
    const weightOf = (v, value) => BigInt(value === 1 ? (v % 4) + 1 : 2);
    const show = `c p show ${variables.filter(shows).join(' ')} 0\n`;
    const weights = variables
      .map((v) => `c p weight ${v} ${weightOf(v, 1)} 0\nc p weight -${v} 2 0\n`)
      .join('');
    for (const [lines, options] of [
      [show, { shows }],
      [weights, { weightOf }],
      [show + weights, { shows, weightOf }],
    ]) {
      const expected = swept(clauses, 5, options);
      assert.ok(expected > 0n);
      assert.equal((await count(dimacs(clauses) + lines)).count, expected);
    }
  }
});

test('the image of a circuit on some of its wires, against its inputs', async () => {
  const [inputs, gates] = [11, 240];
  for (const seed of [1, 2, 3]) {
    const clauses = families.hashedCircuit(inputs, gates, 0, seed);
    const shown = range(40).map((i) => inputs + 2 + 6 * i);
    const images = new Set();
    for (const bits of range(2 ** inputs)) {
      const values = [false, ...range(inputs).map((i) => ((bits >> i) & 1) === 1)];
      // The third clause of each gate is its output, or the negation of an input.
      for (const gate of range(gates))
        values.push(!holds(clauses[3 * gate + 2].slice(1), (v) => values[v]));
      images.add(shown.map((v) => Number(values[v])).join(''));
    }
    const text = `${dimacs(clauses)}c p show ${shown.join(' ')} 0\n`;
    assert.equal((await count(text)).count, BigInt(images.size));
  }
});

test('large choices of one among many, as in feature models', async () => {
  // A root has optional features, and each of those needs exactly one of its own choices.
  const sizes = [3, 25, 60, 110, 200];
  let last = 1;
  const clauses = sizes.flatMap((size) => {
    const [parent, ...choices] = range(size + 1, last + 1);
    last += size + 1;
    const exclusions = choices.flatMap((a, i) => choices.slice(0, i).map((b) => [-a, -b]));
    return [
      [-parent, 1],
      [-parent, ...choices],
      ...choices.map((v) => [-v, parent]),
      ...exclusions,
    ];
  });
  await assertCount(clauses, 1n + product(sizes.map((size) => BigInt(size + 1))));
});

test('solve finds planted models, with and without parities', async () => {
  const planted = (v) => (v * v) % 7 < 2;
  const random = (n, m, seed) =>
    families.randomCnf(n, m, 3, seed).filter((clause) => holds(clause, planted));
  const parities = families.randomCnf(120, 100, 3, 5).flatMap((triple) => {
    const variables = triple.map(Math.abs);
    const odd = variables.filter(planted).length % 2;
    return range(8)
      .map((signs) => variables.map((v, i) => ((signs >> i) & 1 ? -v : v)))
      .filter((clause) => clause.filter((literal) => literal < 0).length % 2 !== odd);
  });
  for (const clauses of [
    random(300, 1450, 1),
    random(500, 2300, 2),
    [...parities, ...random(120, 200, 3)],
  ]) {
    const { status, assignment } = await solve(dimacs(clauses));
    assert.equal(status, 'sat');
    const values = Object.values(assignment);
    assert.ok(clauses.every((clause) => holds(clause, (v) => values[v - 1])));
  }
});
