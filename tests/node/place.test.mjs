import assert from 'node:assert/strict';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { generate } from '../../dist/node.js';
import { plainText } from '../../build/node/figures.js';
import { showPlace, slipsOf, within } from '../../build/node/publish.js';
import { shown, svgOf } from './examples.mjs';

const OR = 'param n = 2; or(i in 1..n: x_i)';

test('a place is shown with its parameters and caption, from text or bytes', async () => {
  for (const text of [OR, gzipSync(OR)]) {
    const state = { params: 'n=3', caption: '<b>', compact: '' };
    const { answer, view, part, caption, slips } = await shown({ text, view: 'tree', state });
    assert.match(plainText(answer), /^7 models/);
    assert.deepEqual([view, part, caption, slips], ['tree', 'explore', '<b>', []]);
  }
});

test('what a place names wrongly is reported, and passed over', async () => {
  for (const [view, state, slip] of [
    ['trees', { algorithm: 'none' }, /no view “trees”/],
    ['tree', { algoritm: 'cks' }, /no option algoritm/],
    ['tree', { algorithm: 'ckz' }, /must be one of .*“ckz”/],
    ['tree', { params: 'n' }, /such as n=8/],
    ['tree', { params: 'm=1' }, /no parameter “m”/],
    ['tree', { output: 'sum' }, /no output “sum”/],
  ]) {
    const { slips, answer } = await shown({ text: OR, view, state });
    assert.equal(slips.length, 1, `${slip}`);
    assert.match(slips[0], slip);
    assert.match(plainText(answer), /^3 models/);
  }
  assert.deepEqual(slipsOf({ view: 'qbf', state: { panel: 'play' } }), []);
});

test('many places at once are drawn as each is alone', async () => {
  const places = [];
  for (let seed = 1; seed <= 10; seed++) {
    const { text } = await generate('demorgan', { n: 24, size: 40, seed });
    places.push({ text, view: 'tree', state: { notes: 'formula' } });
  }
  const draw = async (place) => svgOf((await shown(place)).pictures[0]);
  const together = await Promise.all(places.map(draw));
  for (const [at, place] of places.entries()) assert.equal(await draw(place), together[at]);
});

test('one timeout and one signal cover all of a place’s queries', async () => {
  const { text } = await generate('kcnf', { n: 400, size: 1200 });
  for (const view of ['count', 'tree']) {
    const show = (control) => within(control, (inner) => showPlace({ text, view }, inner));
    await assert.rejects(show({ timeout: 300 }), { kind: 'timeout' });
    await assert.rejects(show({ signal: AbortSignal.timeout(300) }), { name: 'TimeoutError' });
  }
});
