// wasm/options is the home of names that the core and the docs must repeat.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as api from 'perebor';
import { run } from '../../build/node/engine.js';
import * as options from '../../build/node/options.js';
import { perebor } from './programs.mjs';

const { FUNCTIONS, QBF_VIEW, SIMPLIFY_VIEW, TREE } = options;
const TEXT = '(a | b) & ~c';

test('each declared function is exported, and nothing else', () => {
  assert.deepEqual(Object.keys(api), ['PereborError', ...Object.keys(FUNCTIONS).sort()]);
});

test('the core has the same choices, and the same default', async () => {
  const lists = [
    ['simplify', 'algorithm', SIMPLIFY_VIEW.values.algorithm],
    ['profile', 'algorithm', TREE.algorithm.choices],
    ['play', 'side', QBF_VIEW.values.side],
    ...Object.entries(FUNCTIONS)
      .filter(([query]) => query !== 'link' && query !== 'figure')
      .flatMap(([query, { options }]) =>
        Object.entries(options).map(([name, { choices }]) => [query, name, choices]),
      ),
  ];
  for (const [query, name, choices] of lists.filter(([, , choices]) => choices)) {
    const { message } = await run(query, TEXT, { [name]: '?' }).catch((error) => error);
    const listed = /must be one of (.*)\.$/.exec(message)[1].split(', ');
    assert.equal(listed[0], choices[0], `${query}'s default ${name}`);
    assert.deepEqual(listed.sort(), [...choices].sort(), `${query}'s ${name}`);
  }
});

test('the core reads every whole number that a function declares', async () => {
  for (const [query, { options }] of Object.entries(FUNCTIONS)) {
    for (const [name, { kind, usedBy }] of Object.entries(options)) {
      if (kind !== 'integer') continue;
      const given = { [name]: -1, algorithm: usedBy?.[0] };
      await assert.rejects(
        run(query, query === 'generate' ? 'kcnf' : TEXT, given),
        { kind: 'usage', message: new RegExp(`\\b${name}\\b`) },
        `${query}'s ${name}`,
      );
    }
  }
});

test('link warns of state that the page will pass over', async () => {
  const remarks = async (given) => (await api.link(TEXT, given)).warnings.map((one) => one.message);
  for (const [given, message] of [
    [{ algoritm: 'cks' }, /count has no option algoritm.*algorithm/],
    [{ view: 'qbf', algorithm: 'cks' }, /algorithm must be one of/],
    [{ view: 'tree', open: ['01', 'xyz'] }, /open must be paths/],
    [{ view: 'ppsz', step: 'first' }, /step must be a whole number, or last/],
    [{ view: 'shrinkage', compare: 'cks,brute' }, /compare must be some of/],
    [{ compact: true }, /no option compact/],
  ]) {
    const [first, ...more] = await remarks(given);
    assert.match(first, message);
    assert.deepEqual(more, []);
  }
  assert.deepEqual(await remarks({ base: 'https://example.org/embed.html', compact: true }), []);
});

test('a flag that has no effect gets a warning, and the command still works', async () => {
  for (const [args, input, message] of [
    ['qbf --to svg --algorithm bogus', 'exists x: x', /--algorithm has no effect on the figure/],
    ['tree --open xyz', TEXT, /no node “xyz” to open/],
    ['tree --open 01010 --to dot', TEXT, /no node “01010”/],
    ['link --algoritm cks', TEXT, /no option algoritm/],
    ['count --k 2', TEXT, /--k has no effect on auto: it is for --algorithm cks/],
    ['tree --small 2 --to svg', TEXT, /--small has no effect on santhanam/],
    ['chance --samples 5', TEXT, /--samples has no effect/],
    ['generate parity --seed 2', '', /--seed has no effect/],
  ]) {
    const { code, stdout, stderr } = await perebor(args.split(' '), { input });
    assert.ok(code === 0 && stdout, args);
    assert.match(stderr, message);
  }
  const used = await perebor(['tree', '--small', '2'], { input: 'maj(a, b, c)' });
  assert.deepEqual([used.code, used.stderr], [0, '']);
});
