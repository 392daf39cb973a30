// The played run and the cube against `tree`, and wide conjunctions against a model of the papers.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { analyze, count, generate, shrinkage, tree } from 'perebor';
import { run } from '../../build/node/engine.js';
import * as figures from '../../build/node/figures.js';
import * as oracle from './oracles/de-morgan.mjs';

const { kindAt, momentAt, plainText, readOutline, treeRunOf } = figures;
const { range } = oracle;
const CASES = [
  ['demorgan', { algorithm: 'santhanam' }],
  ['demorgan', { algorithm: 'cks', k: 0 }],
  ['demorgan', { algorithm: 'cks', k: 4 }],
  ['threshold', { algorithm: 'unate', small: 3 }],
  ['xor', { algorithm: 'finite-basis' }],
  ['table', { algorithm: 'finite-basis' }],
  ['xor', { algorithm: 'brute' }],
];
const N = 7;

async function* randomRuns() {
  for (const [family, options] of CASES) {
    for (const seed of range(5)) {
      const { text } = await generate(family, { n: N, size: 8 + 3 * seed, seed });
      const outline = readOutline(await run('outline', text, options));
      yield { text, options, outline, played: treeRunOf(outline) };
    }
  }
}

const momentsOf = (played) => range(played.last + 1).map((step) => momentAt(played, step - 1));

test('a played run visits exactly the nodes of the tree, and ends at its count', async () => {
  for await (const { text, options, outline, played } of randomRuns()) {
    const { nodes } = await tree(text, { ...options, depth: N });
    const byPath = new Map(nodes.map((node) => [node.path, node]));
    const moments = momentsOf(played);
    const visits = moments.filter(({ phase }) => phase === 'choose' || phase === 'leaf');
    assert.deepEqual(
      visits.map(({ path, phase, node }) => [
        path,
        phase === 'leaf' ? [] : figures.questionAt(outline, node),
      ]),
      nodes.map(({ path, question }) => [path, question]),
    );

    let [models, settled] = [0n, 0n];
    for (const moment of moments) {
      const node = byPath.get(moment.path);
      if (moment.phase === 'leaf') {
        models += node.count;
        settled += 2n ** BigInt(node.free);
      }
      assert.deepEqual([moment.count, moment.settled], [models, settled]);
      const { lines, current } = figures.procedureAt(played, moment, (path) => byPath.get(path));
      const lit = lines.find(({ id }) => id === current);
      assert.equal(!!lit, moment.phase !== 'start');
      if (moment.phase === 'add' || moment.phase === 'leaf')
        assert.equal(plainText(lit.value), String(node.count));
    }
    const { count: all, stats } = await count(text, options);
    assert.deepEqual([models, settled], [all, 2n ** BigInt(N)]);
    const hits = visits.filter(({ node }) => kindAt(outline, node) === 'hit');
    assert.equal(hits.length, stats.tableHits ?? 0);
  }
});

test('stepping over, and running to a leaf or a variable, stop where single steps would', async () => {
  for await (const { outline, played } of randomRuns()) {
    const moments = momentsOf(played);
    for (const moment of moments.slice(0, 60)) {
      const next = (wanted) => moments.slice(moment.step + 1).find(wanted)?.step;
      const asks = ({ phase, node }) =>
        phase === 'choose' && figures.questionAt(outline, node).includes('x3');
      assert.equal(
        figures.nextLeaf(played, moment),
        next(({ phase }) => phase === 'leaf'),
      );
      assert.equal(figures.nextAsking(played, moment, 'x3'), next(asks));
      const end = { choose: 'add', descend: 'return' }[moment.phase];
      if (!end) continue;
      const over = next(({ phase, path }) => phase === end && path === moment.path);
      assert.equal(figures.stepOver(played, moment), over);
    }
  }
});

test('the true tiles add up to the count’s share, and all tiles to the square', async () => {
  const SIDE = 2 ** N;
  for await (const { text, options, outline } of randomRuns()) {
    const tiles = [...figures.cubeTiles(outline, SIDE, 0)];
    const area = (wanted) =>
      tiles
        .flatMap(([style, all]) => (wanted(style) ? all : []))
        .reduce((sum, { width, height }) => sum + width * height, 0);
    assert.equal(
      area(() => true),
      SIDE ** 2,
    );
    const share = Number((await count(text)).count) / 2 ** N;
    assert.equal(outline.shares[0], share);
    if (options.k || options.small) continue;
    assert.equal(area(({ fill }) => fill === 'true') / SIDE ** 2, share);
    for (const { path, leaf } of (await tree(text, { ...options, depth: N })).nodes) {
      const { x, y } = figures.tileAt(path, SIDE);
      if (leaf) assert.equal(figures.pathUnder(outline, SIDE, x + 1, y + 1), path);
    }
  }
});

test('a tree of 100,000 leaves is outlined whole, and a far larger one from its start', async () => {
  const parity = range(17).map(oracle.written).join(' ^ ');
  const whole = readOutline(await run('outline', parity, { algorithm: 'brute' }));
  const end = momentAt(treeRunOf(whole), treeRunOf(whole).last);
  assert.deepEqual([end.leaves, end.count], [2 ** 17, 2n ** 16n]);
  assert.ok([...figures.cubeTiles(whole, 384).values()].flat().length <= 2 ** 14);

  const { text } = await generate('demorgan', { n: 60, size: 400 });
  const start = readOutline(await run('outline', text, { walking: 1 }));
  const played = treeRunOf(start);
  const last = momentAt(played, played.last);
  assert.ok(start.cutShort && !start.whole && last.leaves > 0 && last.settled < 2n ** 60n);
  const further = treeRunOf(readOutline(await run('outline', text, { walking: 500_000 })));
  assert.ok(further.last > played.last);
  assert.deepEqual(momentAt(further, played.last), last);
});

test('a top that is quick to open comes with the level below it', async () => {
  const { text } = await generate('demorgan', { n: 12, size: 60 });
  const nodesOf = async (options) =>
    (await run('tree', text, options)).nodes.sort((a, b) => (a.path < b.path ? -1 : 1));
  assert.deepEqual(await nodesOf({ depth: 2, ahead: 1e6 }), await nodesOf({ depth: 3 }));
  assert.deepEqual(await nodesOf({ depth: 2, ahead: 1 }), await nodesOf({ depth: 2 }));
});

test('a run’s slides have a frame for each step', async () => {
  const text = '(x & y) | (~x & z)';
  const played = treeRunOf(readOutline(await run('outline', text, {})));
  const { nodes } = await tree(text, { symbols: true });
  const steps = momentsOf(played).map(({ step }) => step);
  const frames = figures.treeRunFrames(played, steps, (at) =>
    nodes.find(({ path }) => path === at),
  );
  const items = frames.map(({ shapes }) => shapes.filter(({ kind }) => kind === 'item').length);
  assert.deepEqual([frames.length, items[0], items.at(-1)], [29, 1, 7]);
  assert.equal(
    plainText(frames.at(-1).caption),
    '28. return c₀ + c₁: 4. Count so far: 4, with 8 of 8 settled.',
  );
});

test('wide conjunctions simplify and save as they do gate by gate', async () => {
  for (const seed of range(24)) {
    const [random, n] = [oracle.randomOf(seed), 14];
    const clause = (width) =>
      range(width)
        .map(() => oracle.randomLiteral(random, n))
        .reduce((left, right) => ['|', left, right]);
    // The first clauses share few variables, so that RestrictSimplify's transformations act.
    const first = range(2).map(() => ['|', oracle.randomLiteral(random, 2), 3 + random(2)]);
    const rest = range(24).map(() =>
      seed % 4 === 0 && random(8) === 0
        ? oracle.randomFormula(random, n, 4)
        : clause(random(30) === 0 ? 1 : 2 + random(3)),
    );
    const given = [...first, ...rest].reduce((left, right) => ['&', left, right]);
    const text = oracle.declared(given, n);
    const bare = async (f) => (await run('convert', oracle.written(f), { to: 'formula' })).text;
    for (const algorithm of ['santhanam', 'cks']) {
      const f = oracle.simplified(given, algorithm);
      const { nodes } = await tree(text, { algorithm, k: 0, depth: 1 });
      const { x, children = [] } = oracle.optionsAt(f, n, algorithm).find(({ best }) => best) ?? {};
      assert.deepEqual(nodes[0].question, x ? [oracle.written(x)] : [], text);
      for (const [at, g] of [f, ...children].entries())
        assert.ok((await bare(g)).includes(nodes[at].formula.replace('…', '')), text);
      if (algorithm !== 'cks' || !x) continue;
      const [fs, whole] = [oracle.restrictions(f, n), oracle.weightOf(f)];
      const { literals } = await analyze(text);
      for (const { variable, value, savings } of literals) {
        const left = oracle.weightOf(fs.get(variable.slice(1) * (value ? 1 : -1)));
        assert.deepEqual(savings, {
          leaves: whole.leaves - left.leaves,
          twigs: whole.twigs - left.twigs,
        });
      }
      // The tree weighs by propagation, and `analyze` by building each formula.
      for (const { variable, savings } of nodes[0].reason.candidates) {
        const [a, b] = literals
          .filter((one) => one.variable === variable)
          .map((one) => one.savings);
        assert.deepEqual(savings, { leaves: a.leaves + b.leaves, twigs: a.twigs + b.twigs });
      }
    }
  }
});

test('a wide formula’s savings are published before its restrictions are built', async () => {
  const { text } = await generate('kcnf', { n: 80, size: 300, k: 3 });
  const partials = [];
  const whole = await run('analyze', text, { onPartial: (partial) => partials.push(partial) });
  const weights = ({ literals, ratio }) => [ratio, literals.map(({ savings }) => savings)];
  assert.deepEqual(partials.map(weights), [weights(whole)]);
});

test('samples are published as they come, and each lot is a result of its own', async () => {
  const { text } = await generate('demorgan', { n: 40, size: 600 });
  const partials = [];
  await run('shrinkage', text, { samples: 1500, onPartial: (partial) => partials.push(partial) });
  const [{ samples, depths }] = partials;
  assert.ok(samples < 1500);
  assert.deepEqual(depths, (await shrinkage(text, { samples })).depths);
});
