import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { count, marginals, models, sample } from 'perebor';
import { run } from '../../build/node/engine.js';
import { bitsOf, drawing, fractionOf, rowsOf, shown, times } from './enumeration.mjs';
import { perebor } from './programs.mjs';

const sum = (numbers) => numbers.reduce((a, b) => a + b, 0n);

/** Clauses or terms with any of xors, a projection, weights in quarters and a factor. */
function randomFile(below, { negative = true } = {}) {
  const n = 1 + below(9);
  const list = (length) => times(length, () => (1 + below(n)) * (below(2) ? 1 : -1));
  const dnf = below(5) === 0;
  const lists = times(below(2 * n), () => list(below(8) ? 2 + below(3) : 1));
  const xors = dnf ? [] : times(below(4) ? 0 : 1 + below(2), () => list(1 + below(5)));
  const all = times(n, (at) => at + 1);
  const projection = below(2) ? all.filter(() => below(3)) : undefined;
  const quarters = below(2) && times(2 * n, () => BigInt(below(7) - (negative ? 1 : 0)));
  const factor = below(4) ? 1n : 6n;
  const text = [
    `p ${dnf ? 'dnf' : 'cnf'} ${n} ${lists.length + xors.length}`,
    projection ? `c p show ${projection.join(' ')} 0` : '',
    quarters ? `c weights ${quarters.map((quarter) => `${quarter}/4`).join(' ')}` : '',
    `c MUST MULTIPLY BY ${factor} 0`,
    ...lists.map((one) => `${one.join(' ')} 0`),
    ...xors.map((one) => `x${one.join(' ')} 0`),
  ].join('\n');

  const variables = projection ?? all;
  const whole = rowsOf(n, (values) => {
    const holds = (literal) => values[Math.abs(literal) - 1] === literal > 0;
    if (dnf) return lists.some((term) => term.every(holds));
    return (
      lists.every((one) => one.some(holds)) && xors.every((one) => one.filter(holds).length % 2)
    );
  });
  const rows = [...new Set(whole.map((row) => variables.map((v) => row[v - 1]).join('')))].sort();
  const weightOf = (row) =>
    variables.reduce((w, v, at) => w * (quarters ? quarters[2 * v - 1 - row[at]] : 4n), factor);
  return { text, rows, weightOf, names: variables.map((v) => `x${v}`) };
}

/** A formula with its truth table, as one number with a bit for each row. */
function randomFormula(below, n, leaves) {
  const everywhere = (1n << (1n << BigInt(n))) - 1n;
  const columns = times(n, (at) => {
    const run = 1n << BigInt(n - 1 - at);
    let column = ((1n << run) - 1n) << run;
    for (let width = 2n * run; width < 1n << BigInt(n); width *= 2n) column |= column << width;
    return column;
  });
  function build(size) {
    if (size === 1) {
      const at = below(n);
      return below(2) ? [`x${at + 1}`, columns[at]] : [`!x${at + 1}`, everywhere ^ columns[at]];
    }
    const [[a, x], [b, y]] = [build(size >> 1), build(size - (size >> 1))];
    const gate = below(3);
    return [`(${a} ${'&|^'[gate]} ${b})`, gate === 0 ? x & y : gate === 1 ? x | y : x ^ y];
  }
  const [formula, table] = build(leaves);
  return { text: `vars ${times(n, (at) => `x${at + 1}`).join()}; ${formula}`, table, columns };
}

const onesOf = (table) => [...table.toString(2)].reverse().flatMap((bit, row) => (+bit ? row : []));

/** Pearson's statistic is within four standard deviations of its mean. */
function assertFits(drawn, rows, weightOf, label) {
  const total = Number(sum(rows.map(weightOf)));
  const possible = rows.filter((row) => weightOf(row) > 0n);
  const seen = new Map(possible.map((row) => [row, 0]));
  for (const row of drawn) {
    assert.ok(seen.has(row), `${row} is no model of ${label}`);
    seen.set(row, seen.get(row) + 1);
  }
  let chiSquared = 0;
  for (const row of possible) {
    const expected = (drawn.length * Number(weightOf(row))) / total;
    chiSquared += (seen.get(row) - expected) ** 2 / expected;
  }
  const freedom = possible.length - 1;
  assert.ok(chiSquared <= freedom + 4 * Math.sqrt(2 * freedom) + 4, `χ² ${chiSquared}: ${label}`);
}

test('models and marginals of random files agree with enumeration', async () => {
  const below = drawing('files');
  for (let round = 0; round < 250; round++) {
    const { text, rows, weightOf, names } = randomFile(below);
    const [offset, limit] = [below(rows.length + 2), below(12)];
    assert.deepEqual(bitsOf(await models(text), names), rows, text);
    const page = await models(text, { offset, limit });
    assert.deepEqual(bitsOf(page, names), rows.slice(offset, offset + limit), text);
    const weigh = (some) => fractionOf(sum(some.map(weightOf)), 4n ** BigInt(names.length));
    assert.equal(shown(await count(text)), weigh(rows), text);
    assert.deepEqual(
      (await marginals(text)).marginals.map((one) => [one.name, shown(one)]),
      names.map((name, at) => [name, weigh(rows.filter((row) => row[at] === '1'))]),
      text,
    );
  }
});

test('a far offset is exact, as a number, a bigint or a string', async () => {
  // Seventy variables that no clause holds come first, so the same rows repeat 2^70 times.
  const FREE = 70;
  const below = drawing('far');
  for (let round = 0; round < 60; round++) {
    const n = 2 + below(8);
    const clauses = times(n + below(n), () => times(3, () => [below(n), below(2) === 1]));
    const rows = rowsOf(n, (values) => clauses.every((c) => c.some(([v, is]) => values[v] === is)));
    const lines = clauses.map((c) => c.map(([v, is]) => (is ? 1 : -1) * (FREE + v + 1)).join(' '));
    const text = `p cnf ${FREE + n} ${lines.length}\n${lines.join(' 0\n')} 0`;
    const each = BigInt(rows.length);
    const total = each << BigInt(FREE);
    const offset = [10n ** 6n, total / 2n - 7n, total / 3n, total - 5n][round % 4];
    if (offset < 0n) continue;
    const expected = times(20, (at) => offset + BigInt(at))
      .filter((place) => place < total)
      .map((place) => (place / each).toString(2).padStart(FREE, '0') + rows[place % each]);
    const given = [Number, String, BigInt, BigInt][round % 4](offset);
    assert.deepEqual(bitsOf(await models(text, { offset: given, limit: 20 })), expected, text);
  }
});

test('sparse and dense formulas agree with their truth tables', async () => {
  const below = drawing('formulas');
  // The last is too dense for a circuit, and is answered by counts.
  for (const [n, leaves] of [
    ...times(30, () => [1 + below(9), 1 + below(30)]),
    [19, 40],
    [19, 500],
  ]) {
    const { text, table, columns } = randomFormula(below, n, leaves);
    const rows = onesOf(table);
    const offset = Math.floor(0.9 * rows.length);
    const listed = bitsOf(await models(text, { offset, limit: 40 }));
    assert.deepEqual(
      listed.map((row) => parseInt(row, 2)),
      rows.slice(offset, offset + 40),
      text,
    );
    assert.deepEqual(
      (await marginals(text)).marginals.map((one) => Number(one.count)),
      columns.map((column) => (table & column).toString(2).replaceAll('0', '').length),
      text,
    );
    const drawn = bitsOf(await sample(text, { samples: 20 })).map((row) => parseInt(row, 2));
    assert.equal(drawn.filter((row) => rows.includes(row)).length, rows.length > 0 ? 20 : 0, text);
  }
});

test('long xor lines, which have no small circuit, are answered by counts', async () => {
  const [FREE, BOUND] = [30, 30];
  const below = drawing('xors');
  const sums = times(BOUND, () => times(FREE, (at) => at).filter(() => below(2)));
  const lines = sums.map(
    (terms, at) => `x-${FREE + at + 1} ${terms.map((v) => v + 1).join(' ')} 0`,
  );
  const text = `p cnf ${FREE + BOUND} ${BOUND}\n${lines.join('\n')}`;
  const completed = (head) =>
    head + sums.map((terms) => terms.filter((v) => +head[v]).length % 2).join('');
  const offset = 987_654_321;
  assert.deepEqual(
    bitsOf(await models(text, { offset, limit: 3 })),
    times(3, (at) => completed((offset + at).toString(2).padStart(FREE, '0'))),
  );
  for (const one of (await marginals(text)).marginals) assert.equal(one.count, 2n ** 29n);
  const drawn = bitsOf(await sample(text, { samples: 12 }));
  assert.equal(new Set(drawn).size, 12);
  for (const row of drawn) assert.equal(row, completed(row.slice(0, FREE)));
});

test('samples pass a χ² test, uniform, projected and weighted', async () => {
  const below = drawing('samples');
  for (let tested = 0; tested < 25;) {
    const { text, rows, weightOf, names } = randomFile(below, { negative: false });
    const weights = rows.map(weightOf).filter(Boolean);
    // The test needs a few draws of even the lightest model.
    if (weights.length < 2 || weights.some((weight) => 400n * weight < sum(weights))) continue;
    const drawn = bitsOf(await sample(text, { samples: 3000, seed: ++tested }), names);
    assertFits(drawn, rows, weightOf, text);
  }
  // Too rare to be hit by trial, and too dense for a circuit until some variables are set.
  const { text, table } = randomFormula(drawing('denser'), 18, 400);
  const rare = `${text} & ${times(11, (at) => `(x${at + 1} ^ x${at + 2} ^ x${at + 8})`).join(' & ')}`;
  const rows = onesOf(table)
    .map((row) => row.toString(2).padStart(18, '0'))
    .filter((row) => times(11, (at) => row[at] ^ row[at + 1] ^ row[at + 7]).every(Boolean));
  assert.ok(rows.length > 20, `${rows.length} models`);
  assertFits(bitsOf(await sample(rare, { samples: 2000 })), rows, () => 1n, 'the dense formula');
});

test('a seed fixes the samples, and what cannot be drawn is said', async () => {
  const draw = async (seed) => bitsOf(await sample('p cnf 40 1\n1 2 0', { samples: 3, seed }));
  assert.deepEqual(await draw(5), await draw(5));
  assert.notDeepEqual(await draw(5), await draw(6));
  assert.equal((await sample('a | b')).models.length, 1);
  const none = await sample('a & !a');
  assert.deepEqual([none.models, none.warnings.length], [[], 1]);
  await assert.rejects(sample('p cnf 1 0\nc weights 2 -1'), { kind: 'input', message: /negative/ });
});

test('options are checked, and a list that is cut short says so', async () => {
  for (const offset of [-1, 1.5, 2 ** 53, '1e3', '', -1n]) {
    await assert.rejects(models('a', { offset }), { kind: 'usage', message: /offset/ });
  }
  const cut = await models('p cnf 11 0');
  assert.equal(cut.models.length, 1000);
  assert.match(cut.warnings[0].message, /more models/);
  assert.deepEqual((await models('p cnf 11 0', { limit: 1000 })).warnings, []);
  assert.equal((await models('a | b', { limit: Number.MAX_SAFE_INTEGER })).models.length, 3);
  await assert.rejects(sample('p cnf 100000 0', { samples: 101 }), { kind: 'limit' });
  await assert.rejects(marginals('p cnf 40001 0'), { kind: 'limit' });
  await assert.rejects(models('forall x: x'), { kind: 'input', message: /qbf/ });
  assert.deepEqual(Object.keys((await models('__proto__')).models[0]), ['__proto__']);
  assert.deepEqual((await models('true')).models, [{}]);
});

test('free variables of a quantified formula are listed, and assumptions apply', async () => {
  assert.deepEqual(bitsOf(await models('exists z: (a | z) & (b | !z)')), ['01', '10', '11']);
  const game = 'forall u exists z: (a | u | z) & (b | !z) & (c | !u)';
  assert.deepEqual(bitsOf(await models(game)), ['011', '101', '111']);
  assert.deepEqual((await marginals(game)).marginals.map(shown), ['2/1', '2/1', '3/1']);
  const assume = ['-x_1', '+nobody'];
  const assumed = await run('count', 'x1 | x2 | x3', { assume });
  assert.deepEqual([assumed.count, assumed.warnings.length], [3n, 1]);
  assert.deepEqual((await run('models', 'p cnf 2 1\n1 2 0', { assume })).rows, ['01']);
});

test('the commands print a line for each model or variable', async () => {
  const printed = async (...args) => (await perebor(args)).stdout;
  assert.equal(await printed('models', '-e', 'a | b', '--offset', '1'), 'a=1 b=0\na=1 b=1\n');
  assert.equal(await printed('sample', '-e', 'p cnf 3 1\nc p show 3 0\n-3 0'), 'v -3 0\n');
  assert.equal(await printed('marginals', '-e', 'p cnf 1 0\nc weights .25 .75'), 'x1 1/4\n');
});

const busybox = '../shared/corpus/cnf/fm-busybox-1.18.0.cnf';
test('a feature model', { skip: !existsSync(busybox) && 'no ../shared' }, async () => {
  const text = readFileSync(busybox, 'utf8');
  const all = (await marginals(text)).marginals;
  for (const at of [0, 333, 853])
    assert.equal(all[at].count, (await count(`${text}\n${at + 1} 0`)).count);
  // The first variable that takes both values is false in every model up to some place.
  const total = (await count(text)).count;
  const at = all.findIndex((one) => one.count > 0n && one.count < total);
  const offset = total - all[at].count - 1n;
  const [before, after] = bitsOf(await models(text, { offset, limit: 2 }));
  assert.equal(before[at], '0');
  assert.deepEqual([after], bitsOf(await models(`${text}\n${at + 1} 0`, { limit: 1 })));
});
