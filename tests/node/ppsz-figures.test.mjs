import assert from 'node:assert/strict';
import { test } from 'node:test';

import { run } from '../../build/node/engine.js';
import {
  baseOf,
  frozenTreeScene,
  lastStepOf,
  marksOf,
  momentOf,
  plainText,
  sentenceOf,
  stepScene,
  traceFrames,
  traceScene,
  traceTable,
} from '../../build/node/figures.js';

const DIAMOND = '(a | b) & (a | ~b) & (~a | c)';
const texts = (scene) => marksOf(scene).flatMap(({ label }) => (label ? plainText(label) : []));
const sentences = (tried) =>
  tried.steps
    .map((_, at) => at + 1)
    .concat(lastStepOf(tried))
    .map((step) => plainText(sentenceOf(momentOf(tried, step))));

test('each step has its sentence', async () => {
  assert.deepEqual(
    sentences(await run('ppszTry', DIAMOND, { tau: 2, order: [1, 2, 3], bits: '0' })),
    [
      'a is forced to 1 by clauses 1 and 2. With a = 0 they would read (b) and (¬b), which cannot both hold.',
      'b is guessed. No set of at most τ = 2 clauses settles it, so it takes the next bit, 0.',
      'c is forced to 1 by clause 3, of which only c is left.',
      'A solution, after 1 guess and 2 forced steps. With this order, random bits reach it with probability 1/2.',
    ],
  );
  const failed = await run('ppszTry', DIAMOND, { tau: 1, order: [1, 2, 3], bits: '0' });
  assert.match(sentences(failed)[1], /b is forced to 1 by clause 1, and to 0 by clause 2/);
});

test('slides have a frame for the start, each step and the outcome, all of one size', async () => {
  const frames = traceFrames(await run('ppszTry', DIAMOND, { tau: 2, order: [1, 2, 3] }));
  assert.equal(frames.length, 5);
  assert.match(JSON.stringify(frames[1]), /The derivation/);
  assert.equal(new Set(frames.map(({ width, height }) => `${width} ${height}`)).size, 1);
});

test('a conflict draws a derivation of each value, in the figure and on a slide each', async () => {
  const headings = (scene) => texts(scene).filter((line) => line.startsWith('The derivation'));
  const both = ['The derivation of a', 'The derivation of ¬a'];
  const options = { tau: 2, order: ['a', 'b'] };
  const tried = await run('ppszTry', '(a | b) & (a | ~b) & ~a', options);
  assert.deepEqual(headings(traceScene(tried)), both);
  assert.deepEqual(headings(stepScene(momentOf(tried, 1), 300)), both);
  const frames = traceFrames(tried);
  assert.deepEqual(frames.slice(1, -1).flatMap(headings), both);
  assert.match(plainText(frames[2].caption), /^a is forced to 0 by clause 3, of which only ¬a/);
  assert.match(plainText(frames[3].caption), /^Conflict/);

  const plain = await run('ppszTry', 'a & ~a & b', options);
  assert.deepEqual([headings(traceScene(plain)), traceFrames(plain).length], [[], 2]);
});

test('the words under the cards stay apart in a wide face', async () => {
  const GUESSED_AND_SPACE = 4.46; // in ems of DejaVu Serif
  const scene = traceScene(await run('ppszTry', 'p cnf 30 0\n', {}));
  const [one, next] = marksOf(scene).filter(({ label }) => label === 'guessed');
  assert.ok(next.x - one.x >= GUESSED_AND_SPACE * one.size);
});

test('the base of a bound is rounded up', () => {
  assert.deepEqual([2 * Math.LN2 - 1, 1 + 2 ** -52].map(baseOf), [1.308, 2]);
});

test('the table escapes names', async () => {
  const table = traceTable(
    await run('ppszTry', 'in_a[0] & (b | c)', { order: [3, 1, 2], bits: '0' }),
  );
  assert.match(
    table,
    /1 & \\textit\{in\\textunderscore\{\}a\{\[\}0\{\]\}\} & 1 & forced & clause 1 /,
  );
  assert.match(table, /2 & \$b\$ & 0 & guessed & bit 1 /);
});

test('a large formula shows a part, with every reason', async () => {
  const clauses = Array.from(
    { length: 4200 },
    (_, at) => `-${(at % 997) + 1} ${(at % 1000) + 1} 0`,
  );
  const text = ['p cnf 1000 4200', ...clauses].join('\n');
  const tried = await run('ppszTry', text, { tau: 3, follow: '1'.repeat(1000) });
  const step = 1 + tried.steps.findIndex(({ reason }) => reason.some((number) => number > 3000));
  for (const scene of [traceScene(tried, step), stepScene(momentOf(tried, step), 300)]) {
    const shown = texts(scene);
    assert.ok(shown.length < 600);
    assert.ok(shown.some((line) => /^Showing \d+ of 4,200 clauses/.test(line)));
    for (const number of tried.steps[step - 1].reason) assert.ok(shown.includes(String(number)));
  }
  assert.throws(() => traceFrames(tried), { kind: 'limit' });
});

test('the current step is in the strip at every width', async () => {
  const tried = await run('ppszTry', 'p cnf 40 0\n', {});
  for (const width of [120, 200, 250, 328, 640]) {
    for (let step = 1; step <= 40; ++step) {
      const card = stepScene(momentOf(tried, step), width).shapes.find(
        ({ id }) => id === `step-${step}`,
      );
      assert.ok(card?.x < width, `step ${step} at ${width}`);
    }
  }
});

test('the frozen tree marks the cut that the order gives', async () => {
  const described = async (order) => {
    const options = { follow: '101', variable: 'a', depth: 1, order };
    const { shapes } = frozenTreeScene(await run('ppszTree', DIAMOND, options));
    return shapes.flatMap(({ description }) => description ?? []);
  };
  assert.deepEqual(await described([2, 1, 3]), ['Root a', 'b, before the root, in the cut']);
  assert.deepEqual(await described([1, 2, 3]), ['Root a', 'b, after the root']);
  const liquid = run('ppszTree', DIAMOND, { follow: '101', variable: 'b', depth: 1 });
  await assert.rejects(liquid, /b is liquid/);
});
