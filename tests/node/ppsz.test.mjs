import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';

import { chance, solve, trace } from 'perebor';

import { run } from '../../build/node/engine.js';

const vector = (name) => readFileSync(new URL(`../vectors/${name}`, import.meta.url), 'utf8');
const signed = ({ variable, value }) => (value ? variable : -variable);
const ALGORITHMS = ['auto', 'ppsz', 'dppsz', 'dppsz-general'];
const DIAMOND = '(a | b) & (a | ~b) & (~a | c)';

test('the vectors reproduce', async () => {
  const vectors = JSON.parse(vector('ppsz.json'));
  assert.equal(vectors.length, 22);
  for (const { dimacs, tau, order, bits, ...expected } of vectors) {
    const { steps, outcome } = await trace(dimacs, { tau, order, bits });
    assert.equal(outcome, 'solution');
    const { numerator, denominator } = await chance(dimacs, { tau });
    const { stats } = await solve(dimacs, { algorithm: 'dppsz', tau, independence: tau });
    assert.deepEqual(
      {
        forced: steps.map(({ forced }) => forced),
        solution: steps.map(signed).sort((a, b) => Math.abs(a) - Math.abs(b)),
        chance: `${numerator}/${denominator}`,
        dppszRound: stats.round,
      },
      expected,
    );
  }
});

test('a seed gives the stored trace, as it does natively', async () => {
  const text = vector('ppsz-seeds.cnf');
  const lines = text.split('\n').filter((line) => line.startsWith('c trace '));
  assert.equal(lines.length, 8);
  for (const line of lines) {
    const [seed, tau] = line.split(' ').slice(2).map(Number);
    const { steps } = await trace(text, { seed, tau });
    const written = steps.map((step) => [signed(step), ...step.reason].join(':'));
    assert.equal(['c trace', seed, tau, ...written].join(' '), line);
  }
});

test('a trace names its steps, reasons and outcome', async () => {
  const found = await trace(DIAMOND, { tau: 2, order: ['a', 2, '3'], bits: '011' });
  assert.deepEqual(found.steps, [
    {
      variable: 1,
      name: 'a',
      value: true,
      forced: true,
      reason: [1, 2],
      proof: [
        { clause: [1, 2], source: 1 },
        { clause: [1, -2], source: 2 },
        { clause: [1], from: [0, 1] },
      ],
    },
    { variable: 2, name: 'b', value: false, forced: false, reason: [] },
    {
      variable: 3,
      name: 'c',
      value: true,
      forced: true,
      reason: [3],
      proof: [{ clause: [3], source: 3 }],
    },
  ]);
  assert.deepEqual([found.bits, found.assignment], ['0', { a: true, b: false, c: true }]);

  const failed = await trace(DIAMOND, { tau: 1, order: [1, 2, 3], bits: '0' });
  assert.equal(failed.outcome, 'conflict');
  const conflict = { variable: 2, name: 'b', reasonForTrue: [1], reasonForFalse: [2] };
  assert.deepEqual(failed.conflict, conflict);

  const short = await trace(DIAMOND, { tau: 2, order: [1, 3, 2], bits: '' });
  assert.deepEqual([short.outcome, short.steps.length], ['out-of-bits', 2]);
});

test('the try that a solver reports replays as a trace', async () => {
  const text = vector('ppsz-seeds.cnf');
  for (const algorithm of ['ppsz', 'dppsz']) {
    const { tau, order, bits, assignment } = await solve(text, { algorithm, independence: 2 });
    assert.ok(assignment);
    assert.deepEqual((await trace(text, { tau, order, bits })).assignment, assignment);
  }
});

test('a bad option is refused with its cause', async () => {
  for (const [options, message] of [
    [{ order: [1, 2] }, /c is missing/],
    [{ order: [1, 2, 2] }, /b comes twice/],
    [{ order: [0, 1, 2] }, /item 1 is not a number from 1 to 3/],
    [{ order: [1, 2, 2.5] }, /item 3 is not/],
    [{ order: [1, 2, 3, 4] }, /item 4 is not/],
    [{ order: ['a', 'b', 'z'] }, /no variable is named z/],
    [{ bits: '012' }, /only the digits 0 and 1, but character 3/],
    [{ tau: 0 }, /tau must be a whole number from 1 to 8/],
    [{ tau: 9 }, /tau must be a whole number from 1 to 8/],
  ]) {
    await assert.rejects(trace(DIAMOND, options), { kind: 'usage', message });
  }
  for (const options of [{ tau: 9 }, { independence: 0 }, { tries: 0 }, { algorithm: 'ppz' }]) {
    await assert.rejects(solve(DIAMOND, options), { kind: 'usage' });
  }
  await assert.rejects(chance(DIAMOND, { samples: 0 }), { kind: 'usage' });
  await assert.rejects(solve('forall a: a'), { kind: 'input', message: /qbf/ });
});

test('every algorithm takes odd inputs', async () => {
  for (const [text, expected] of [
    ['p cnf 0 0\n', {}],
    ['p cnf 0 1\n0\n', null],
    ['p cnf 2 2\n1 2 0\n0\n', null],
    ['p cnf 1 2\n1 0\n-1 0\n', null],
    ['p cnf 3 4\n1 1 0\n2 -2 0\n-1 -2 0\n2 3 -1 0\n', { x1: true, x2: false, x3: true }],
    ['p cnf 3 3\nx1 2 3 0\nx1 -2 0\n1 0\n', { x1: true, x2: true, x3: true }],
    ['p cnf 2 2\nx1 2 0\nx-1 2 0\n', null],
    ['true', {}],
    ['false', null],
    ['(t1 & ~b) | (t1 & b & ~t1)', { b: false, t1: true }],
  ]) {
    for (const algorithm of ALGORITHMS) {
      const { status, assignment } = await solve(text, { algorithm, tries: 500 });
      const otherwise = algorithm === 'ppsz' ? 'unknown' : 'unsat';
      assert.deepEqual([status, assignment], [expected ? 'sat' : otherwise, expected], text);
    }
    assert.equal((await chance(text)).numerator > 0n, expected !== null, text);
    assert.equal((await trace(text, { tau: 8 })).outcome, expected ? 'solution' : 'conflict', text);
  }
  assert.deepEqual((await trace('p cnf 2 2\n1 2 0\n0\n')).conflict, { emptyClause: 2 });
});

test('a formula that is not a CNF is encoded, with a warning and fresh names', async () => {
  const text = '(t1 & b) | (~t1 & ~b)';
  const { steps, warnings, assignment } = await trace(text, { order: ['t1', 'b'], bits: '1111' });
  assert.match(warnings[0].message, /Tseitin/);
  assert.deepEqual(assignment, { b: true, t1: true });
  assert.ok(steps.length > 2);
  assert.equal(new Set(steps.map(({ name }) => name)).size, steps.length);
  assert.deepEqual((await trace(DIAMOND)).warnings, []);
});

test('beyond 12 variables the chance is estimated', async () => {
  // Only the first two variables matter. A try fails if it guesses x1 = 0 or x2 = 0 first.
  const clauses = '1 2 0\n1 -2 0\n-1 2 0\n';
  const exact = await chance(`p cnf 12 3\n${clauses}`, { tau: 1 });
  assert.deepEqual([exact.exact, exact.numerator, exact.denominator], [true, 1n, 2n]);
  const { estimate, interval, ...rest } = await chance(`p cnf 13 3\n${clauses}`, { tau: 1 });
  assert.deepEqual([rest.exact, rest.numerator, rest.samples], [false, undefined, 10_000]);
  assert.ok(interval[0] < estimate && estimate < interval[1]);
  assert.ok(interval[0] < 0.5 && 0.5 < interval[1] && interval[1] - interval[0] < 0.021);
});

test('a failed try knows which guess lost the last solution', async () => {
  const options = { tau: 1, order: ['c', 'a', 'b'], bits: '10' };
  const { lostAt, counts } = await run('ppszSurvivors', DIAMOND, options);
  assert.deepEqual([lostAt, counts], [2, [2n, 2n, 0n]]);
});

test('a repeated clause keeps its number and is never the reason', async () => {
  const { steps } = await trace('(a | b) & (b | a | a) & (a | ~b)', { tau: 2, order: [1, 2] });
  assert.deepEqual(steps[0].reason, [1, 3]);
});

test('a chain of 100,000 terms overflows no stack', async () => {
  const chain = (operator) =>
    Array.from({ length: 100_000 }, (_, at) => `v${at % 51}`).join(` ${operator} `);
  assert.equal((await solve(chain('&'), { algorithm: 'dppsz-general' })).status, 'sat');
  assert.equal((await trace(chain('|'))).outcome, 'solution');
  assert.equal((await chance(chain('^'), { tau: 1, samples: 1 })).exact, false);
});
