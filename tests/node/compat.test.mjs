// A program written against a released version keeps working: tests/compat/README.md.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import * as api from 'perebor';
import { decodeLink } from '../../build/node/link.js';
import { runCommand } from '../compat/commands.mjs';
import { assertKept, isKept, outcomeOf, recorded } from '../compat/promise.mjs';
import { root } from './programs.mjs';

const ESTIMATE = /(?<=log10-estimate )-?[\d.]+/;
const estimateIn = (lines) => Number(ESTIMATE.exec(lines)?.[0] ?? 0);

for (const file of ['functions', 'generators']) {
  test(`the released ${file} give what they gave`, async () => {
    for (const { name, input, options, ...frozen } of recorded(`${file}.json`).flat()) {
      const call = `${name}(${JSON.stringify(input)}, ${JSON.stringify(options)})`;
      assertKept(await outcomeOf(api, { name, input, options }), frozen, call);
    }
  });
}

test('the released commands keep their flags, exit codes and lines', async () => {
  for (const call of recorded('commands.json').flat()) {
    const { args, output, mark, only, expected } = call;
    const { code, stdout } = await runCommand(join(root, 'dist'), call);
    const line = `perebor ${args.join(' ')}`;
    assert.equal(code, call.code, line);
    if (output === 'mark') assert.ok(stdout.includes(mark), line);
    if (output === 'none') assert.equal(stdout, '', line);
    if (output === 'json') {
      const fields = Object.entries(expected).filter(([key]) => only?.includes(key) ?? true);
      assertKept(JSON.parse(stdout), Object.fromEntries(fields), line);
    }
    if (output === 'lines') {
      assert.equal(stdout.replace(ESTIMATE, ''), expected.replace(ESTIMATE, ''), line);
      assert.ok(Math.abs(estimateIn(stdout) - estimateIn(expected)) < 1e-11, line);
    }
  }
});

test('the released links are read whole, and their keys and values are still known', async () => {
  for (const { choices, places } of recorded('views.json')) {
    // These two name a part of the text, and are options of every function.
    const unread = { params: undefined, output: undefined };
    const states = places.map(({ view, state }) => ({ view, ...state, ...unread }));
    for (const { link, text, view, state } of places) {
      assert.deepEqual(await decodeLink(link), { text, view, state });
    }
    for (const [view, keys] of Object.entries(choices)) {
      for (const [key, values] of Object.entries(keys)) {
        states.push(...values.map((value) => ({ view, [key]: value })));
      }
    }
    for (const state of states) assert.deepEqual((await api.link('a', state)).warnings, []);
  }
});

test('the promise allows an added field or another route, and no other change', () => {
  const frozen = { algorithm: 'auto', route: 'cnf', stats: { nodes: 3 }, list: [{ count: '3n' }] };
  const keeps = (change) => assertKept({ ...frozen, ...change }, frozen, 'result');
  keeps({ added: 1, route: 'formula', stats: { nodes: 4, more: 1 } });
  for (const change of [
    { route: undefined },
    { stats: {} },
    { list: [] },
    { list: [{ count: '4n' }] },
  ]) {
    assert.throws(() => keeps(change), assert.AssertionError);
  }
  const exact = { ...frozen, algorithm: 'cks' };
  assert.throws(() => assertKept({ ...exact, stats: { nodes: 4 } }, exact, 'result'));
});

test('the promise allows other words and a warning more, and no warning less', () => {
  const [first, second] = [1, 2].map((line) => ({ line, message: 'Old.' }));
  assert.ok(isKept({ warnings: [first, { ...second, message: 'New.' }] }, { warnings: [second] }));
  assert.ok(!isKept({ warnings: [first, first] }, { warnings: [second] }));
  assert.ok(!isKept({ warnings: [first] }, { warnings: [first, first] }));
  assert.ok(isKept({ source: 'Lemma 2' }, { source: 'Lemma 1' }));
  assert.ok(!isKept({ source: 2 }, { source: 1 }));
  assert.ok(!isKept({ models: [{ b: true, a: true }] }, { models: [{ a: true, b: true }] }));
});
