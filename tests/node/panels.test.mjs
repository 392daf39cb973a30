import assert from 'node:assert/strict';
import { test } from 'node:test';
import { plainText, toSlides } from '../../build/node/figures.js';
import { decodeLink } from '../../build/node/link.js';
import { VIEWS } from '../../build/node/options.js';
import { PARTS } from '../../build/node/panels.js';
import { recorded } from '../compat/promise.mjs';
import { examples, gallery, partsOf, shown, svgOf } from './examples.mjs';

const BROKEN = /undefined|NaN|\bnull\b|\[object/;

function wordsOf({ answer = '', sentence, task = '', facts = [], procedure }) {
  const lines = procedure?.lines.map(({ code, value = '' }) => [code, ' ', value]) ?? [];
  return [answer, sentence, task, ...facts.flat(), ...lines].map(plainText).join('\n');
}

test('the panels and exercises are those that a link can name', () => {
  for (const { name, values } of VIEWS) {
    const { panels, tasks = {} } = PARTS[name];
    assert.deepEqual(Object.keys(panels), values.panel ?? [name]);
    assert.equal(
      values.exercise?.wanted,
      Object.keys(tasks).length ? `one of ${Object.keys(tasks).join(', ')}` : undefined,
    );
  }
});

for (const { name: view } of VIEWS) {
  test(`every panel of ${view} shows every example of its shelf, with no DOM`, async () => {
    assert.equal(globalThis.document, undefined);
    const seen = new Set();
    for (const { title, text, state } of examples.filter((one) => one.view === view)) {
      for (const part of partsOf(view)) {
        const place = { text, view, state: { ...state, ...part } };
        const where = `${title}: ${JSON.stringify(part)}`;
        const sight = await shown(place).catch((error) => {
          // An exercise, say, takes only a small formula, and says so.
          assert.equal(error.kind, 'limit', `${where}: ${error.stack}`);
          assert.notDeepEqual(place.state, { exercise: undefined, ...state }, where);
        });
        if (!sight) continue;
        seen.add(JSON.stringify(part));
        assert.match(plainText(sight.sentence), /\p{L}{2}.*[.?)]\s*$/su, where);
        assert.doesNotMatch(wordsOf(sight), BROKEN, where);
        for (const picture of sight.pictures) assert.doesNotMatch(svgOf(picture), BROKEN, where);
      }
    }
    assert.equal(seen.size, partsOf(view).length);
  });
}

test('every panel that is played takes its steps alike', async () => {
  const played = [];
  for (const { name: view } of VIEWS) {
    const { text, state } = gallery.firstSights[view];
    for (const [panel, { steps }] of Object.entries(PARTS[view].panels)) {
      if (!steps) continue;
      played.push(`${view} ${panel}`);
      const at = (step) => shown({ text, view, state: { ...state, panel, step } });
      const [first, end] = [await at('0'), await at('last')];
      assert.ok(end.last > 0 && end.step === end.last && first.step === 0, panel);
      assert.notEqual(wordsOf(first), wordsOf(end), panel);
      assert.equal(wordsOf(await at('99999')), wordsOf(end), panel);
      assert.equal(wordsOf(await at('-1')), wordsOf(first), panel);
      assert.equal((await at('one')).step, steps.restsAtEnd ? end.last : 0, panel);
      if (first.slides) assert.match(toSlides(await first.slides()), /\\begin\{frame\}/, panel);
    }
  }
  assert.deepEqual(played, [
    'tree run',
    'tree cube',
    'simplify rules',
    'ppsz try',
    'ppsz rounds',
    'qbf run',
  ]);
});

test('every exercise is marked with no page', async () => {
  for (const { name: view } of VIEWS) {
    // The first sight of Shrinkage is too large to work out by hand.
    const { text, state } = gallery.firstSights[view === 'shrinkage' ? 'count' : view];
    for (const exercise of Object.keys(PARTS[view].tasks ?? {})) {
      const after = (answers) => shown({ text, view, state: { ...state, exercise, answers } });
      const [begun, ended] = [await after('?'), await after('*')];
      assert.deepEqual(begun.score, { right: 0, wrong: 0, hints: 1, done: false }, exercise);
      assert.ok(ended.score.done && ended.score.right === 0 && ended.score.hints > 0, exercise);
      assert.match(plainText(begun.task), /\p{L}.*\.$/su, exercise);
    }
  }
});

test('every released hand-in link replays to its score with no page', async () => {
  const handIns = recorded('hand-ins.json').flat();
  assert.ok(handIns.length >= 6);
  for (const { link, score } of handIns)
    assert.deepEqual((await shown(await decodeLink(link))).score, score, link);
});
