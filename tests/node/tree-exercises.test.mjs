// The exercises on the counting algorithms, against a model of the papers.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { count, generate } from 'perebor';
import { run } from '../../build/node/engine.js';
import * as oracle from './oracles/de-morgan.mjs';
import * as chen from './oracles/finite-bases.mjs';

const { declared, randomFormula, randomOf, range, simplified, written } = oracle;
const ALGORITHMS = ['santhanam', 'cks'];

/** Collects answers with the marks that they should get, and compares the core's with them. */
function sheet(query, text, options) {
  const answers = [];
  const right = [];
  return {
    write(answer, isRight) {
      answers.push(answer);
      if (isRight) right.push(answer);
    },
    async check(done) {
      const marked = await run(query, text, { ...options, answers });
      const wrong = answers.length - right.length;
      const place = `${text} ${JSON.stringify({ ...options, answers })}`;
      assert.deepEqual(marked.score, { right: right.length, wrong, hints: 0, done }, place);
      assert.deepEqual(
        marked.history.map(({ move }) => move),
        right,
        place,
      );
      return marked;
    },
  };
}

test('random moves in building a tree are marked as the papers would, ties too', async () => {
  let laterTies = 0;
  for (const seed of range(60)) {
    const [random, algorithm, n] = [randomOf(seed), ALGORITHMS[seed % 2], 3 + (seed % 3)];
    const given = randomFormula(random, n, 4 + random(8));
    const answers = sheet('treeExercise', declared(given, n), { algorithm });
    function build(f, free) {
      let models = f === true ? 2 ** free : 0;
      while (typeof f !== 'boolean') {
        const options = oracle.optionsAt(f, n, algorithm);
        const x = 1 + random(n);
        const option = options.find((one) => one.x === x);
        answers.write(written(x), option?.best);
        if (!option?.best) continue;
        laterTies += option !== options.find(({ best }) => best);
        models = build(option.children[0], free - 1) + build(option.children[1], free - 1);
        break;
      }
      if (random(3) === 0) answers.write(['-1', `${models}x`, `${models + 1}`][random(3)], false);
      answers.write(String(models), true);
      return models;
    }
    build(simplified(given, algorithm), n);
    const { position } = await answers.check(true);
    assert.equal(position.nodes[0].count, BigInt(oracle.modelsOf(given, n)));
  }
  assert.ok(laterTies > 20);
});

test('a rule is accepted wherever it applies, and nowhere else', async () => {
  const LABELS = {
    santhanam: ['0-simplification', '1-simplification', 'variable simplification'],
    cks: ['1(a)', '1(b)', '1(c)', '2(a)', '2(b)', '2(c)', '2(d)'],
  };
  const used = new Set();
  for (const seed of range(50)) {
    const [random, algorithm, n] = [randomOf(seed), ALGORITHMS[seed % 2], 6];
    const [given, literal] = [randomFormula(random, n, 10), oracle.randomLiteral(random, n)];
    const answers = sheet('rulesExercise', declared(given, n), { algorithm, set: [literal] });
    let f = oracle.substituted(given, literal);
    for (let done = false; !done;) {
      const places = oracle.preorder(f);
      const rules = places.map((g) =>
        oracle.isGate(g) ? oracle.rulesAt(g, algorithm) : new Map(),
      );
      const pick = (items) => items[random(items.length)];
      const open = rules.flatMap((some, at) => [...some.keys()].map((label) => [at, label]));
      const [at, label] =
        open.length > 0 && random(2)
          ? pick(open)
          : [random(places.length), pick(LABELS[algorithm])];
      if (random(5) === 0) {
        answers.write('done', (done = rules.every(({ size }) => size === 0)));
        continue;
      }
      answers.write(`${at}:${label}`, rules[at].has(label));
      if (!rules[at].has(label)) continue;
      used.add(label);
      const replaced = (g) =>
        g === places[at]
          ? rules[at].get(label)
          : oracle.isGate(g)
            ? [g[0], replaced(g[1]), replaced(g[2])]
            : g;
      f = replaced(f);
    }
    const { position } = await answers.check(true);
    const drawn = position.nodes.map(({ kind, variable, value }) =>
      kind === 'literal'
        ? value
          ? variable
          : -variable
        : { and: '&', or: '|', constant: value }[kind],
    );
    assert.deepEqual(
      drawn,
      oracle.preorder(f).map((g) => (oracle.isGate(g) ? g[0] : g)),
    );
  }
  assert.equal(used.size, 10);
});

test('so is each of Chen’s rules, and what it leaves is what the paper says', async () => {
  const LABELS = ['1(a)', '1(b)', '2(a)', '2(b)', '2(c)', '2(c′)', '3(a)', '3(b)', '3(c)'];
  const used = Object.fromEntries(LABELS.map((label) => [label, 0]));
  for (const seed of range(60)) {
    const [random, unate, n] = [randomOf(seed), seed % 3 === 0, 2 + (seed % 4)];
    const algorithm = unate ? 'unate' : 'finite-basis';
    const part = (depth) => chen.randomFormula(random, n, depth, unate);
    const xor = (...inputs) => ({ gate: '^', inputs });
    const given = seed % 3 === 1 ? xor(xor(part(0), part(2)), xor(part(1), part(1))) : part(3);
    const text = `vars ${range(n).map(written)};\n${chen.written(given)}`;
    if (chen.preorder(given).length > 40) continue;
    const answers = sheet('rulesExercise', text, { algorithm });
    const { position } = await answers.check(false);
    let f = chen.drawn(position.nodes);
    if (position.set.length === 0)
      assert.deepEqual(chen.truthTable(f, n), chen.truthTable(given, n));
    for (;;) {
      const places = chen.preorder(f);
      const rules = places.map((g) => chen.rulesAt(g, algorithm));
      const open = rules.flatMap((labels, at) => labels.map((label) => [at, label]));
      const somewhere = random(places.length);
      for (const label of LABELS.filter((one) => !rules[somewhere].includes(one)))
        answers.write(`${somewhere}:${label}`, false);
      answers.write('done', open.length === 0);
      if (open.length === 0) break;

      // The common rules would leave the rare ones nothing to act on.
      open.sort(([, a], [, b]) => used[a] - used[b]);
      const [at, label] = open[random(2) * random(open.length)];
      answers.write(`${at}:${label}`, true);
      ++used[label];
      const next = chen.drawn((await answers.check(false)).position.nodes);
      const [before, after] = [places[at], chen.preorder(next)[at]];
      const replaced = (g) =>
        g === before ? after : chen.isGate(g) ? { ...g, inputs: g.inputs.map(replaced) } : g;
      const move = `${label} makes ${chen.written(after)} of ${chen.written(before)}`;
      assert.deepEqual(next, replaced(f), move);
      assert.deepEqual(chen.truthTable(after, n), chen.truthTable(before, n), move);
      assert.ok(chen.isOutcome(label, before, after) && (!unate || chen.isUnate(after)), move);
      f = next;
    }
    await answers.check(true);
  }
  assert.ok(Math.min(...Object.values(used)) >= 3, JSON.stringify(used));
});

test('a linear node may hold a constant, or repeat a variable on one side', async () => {
  const marks = [
    ['(x ^ x) ^ y', '3(b)', 'right'],
    ['(x ^ 1) ^ x', '3(b)', 'right'],
    ['(x ^ 1) ^ y', '3(c)', 'wrong'],
    ['(1 ^ (x & y)) ^ z', '3(c)', 'right'],
  ];
  for (const [text, label, kind] of marks) {
    const options = { algorithm: 'finite-basis', answers: [`0:${label}`] };
    assert.equal((await run('rulesExercise', text, options)).feedback.kind, kind, text);
  }
});

test('a formula meets a goal exactly when its count and its tree do', async () => {
  const met = { fewest: 0, most: 0 };
  for (const seed of range(40)) {
    const [random, algorithm, n] = [randomOf(seed), ALGORITHMS[seed % 2], 2 + (seed % 3 === 0)];
    const given = [
      '&|'[random(2)],
      ...range(2).map(() => [
        '|&'[(seed % 4) >> 1],
        oracle.randomLiteral(random, 1),
        randomFormula(random, n, 2),
      ]),
    ];
    const leavesOf = (f) => oracle.leavesOf(simplified(f, algorithm), n, algorithm);
    const models = oracle.modelsOf(given, n);
    // A branch must go as deep as the count's lowest 1 bit, and each level adds a leaf.
    const fewest = models % 2 ** n === 0 ? 1 : n + 1 - Math.log2(models & -models);
    let goal = leavesOf(given) > fewest ? 'fewest' : 'most';
    const answers = sheet('goalExercise', declared(given, n), { algorithm });
    for (const unreadable of ['x1 &', 'x1 & y', 'forall x1: x1']) answers.write(unreadable, false);
    for (let tries = 0; goal && tries < 8; ++tries) {
      const meets = (f) =>
        goal === 'most'
          ? leavesOf(f) === 2 ** n
          : oracle.modelsOf(f, n) === models && leavesOf(f) <= fewest;
      // Few random formulas meet a goal, so every other move is the best of several.
      const draws = range(tries % 2 ? 12 : 1).map(() => randomFormula(random, n, 1 + random(5)));
      const f = draws.find(meets) ?? draws[0];
      const right = meets(f);
      answers.write(written(f), right);
      if (!right) continue;
      ++met[goal];
      goal = goal === 'fewest' ? 'most' : null;
    }
    const { position } = await answers.check(!goal);
    assert.deepEqual([position.goal, position.fewest], [goal, fewest]);
  }
  assert.ok(met.fewest > 0 && met.most > 0, JSON.stringify(met));
});

test('each model answer scores full marks', async () => {
  const tasks = [
    ...ALGORITHMS.flatMap((algorithm) =>
      ['treeExercise', 'goalExercise', 'rulesExercise'].map((query) => [
        query,
        algorithm,
        'demorgan',
      ]),
    ),
    ['rulesExercise', 'unate', 'threshold'],
    ['rulesExercise', 'finite-basis', 'xor'],
    ['rulesExercise', 'finite-basis', 'table'],
  ];
  for (const [query, algorithm, family] of tasks) {
    for (const seed of range(8)) {
      const { text } = await generate(family, { n: 5, size: 9, seed });
      const shown = await run(query, text, { algorithm, answers: ['*'] });
      const answers = shown.history.map(({ move }) => move);
      const { score, position } = await run(query, text, { algorithm, answers });
      assert.deepEqual(score, { right: answers.length, wrong: 0, hints: 0, done: true });
      if (query === 'treeExercise')
        assert.equal(position.nodes[0].count, (await count(text)).count);
      if (query === 'rulesExercise') assert.ok(answers.length > 1, 'there is a rule to apply');
    }
  }
});

test('a position holds no answer, and a tree that is too large is refused', async () => {
  const { position } = await run('treeExercise', '(y & x) | (~x & z)', {});
  assert.deepEqual(position.choices, ['x', 'y', 'z']);
  assert.deepEqual(
    position.nodes.map(({ question, count }) => [question, count]),
    [[null, null]],
  );
  const rules = await run('rulesExercise', '(y & 0) | z', {});
  assert.ok(rules.position.nodes.every(({ next }) => !next));
  const { text } = await generate('demorgan', { n: 30, size: 80 });
  for (const query of ['treeExercise', 'rulesExercise', 'goalExercise'])
    await assert.rejects(run(query, text, {}), { kind: 'limit' });
});
