// Every number in a caption, of the gallery or of the notes, is worked out here from its formula.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { readBlock } from '../../build/node/blocks.js';
import { run } from '../../build/node/engine.js';
import { formatShare } from '../../build/node/numbers.js';
import * as options from '../../build/node/options.js';
import gallery from './captions/gallery.mjs';
import notes from './captions/notes.mjs';
import { numbersIn } from './captions/numbers.mjs';
import { examples, gallery as page } from './examples.mjs';
import { root } from './programs.mjs';

function figuresOf(markdown) {
  return Array.from(markdown.matchAll(/^```perebor\n(.*?)\n```$/gms), ([, block]) => {
    const { attributes, formula: text, faults } = readBlock(block);
    assert.deepEqual(faults, []);
    const { id, view, caption: lesson, ...state } = attributes;
    return { title: id.replace('fig-', ''), lesson, view, state, text };
  });
}
const markdown = readFileSync(`${root}/web/static/notes.md`, 'utf8');
const figures = figuresOf(markdown);

/** A claim strikes out each phrase that it has worked out, and no number may be left. */
async function check({ lesson, text, view, state = {} }, claim) {
  let rest = lesson.toLowerCase();
  const says = (phrase, holds = true) => {
    assert.ok(rest.includes(phrase.toLowerCase()), `“${lesson}” does not say “${phrase}”`);
    assert.ok(holds, `“${phrase}” is false`);
    rest = rest.replace(phrase.toLowerCase(), '…');
  };
  assert.deepEqual((await run('read', text)).warnings, []);
  assert.deepEqual(options.slipsIn(state, options[`${view.toUpperCase()}_VIEW`]), []);
  const params = Object.fromEntries(state.params?.split(',').map((one) => one.split('=')) ?? []);
  const set = text.replace(/param (\w+) = \d+/g, (all, name) =>
    name in params ? `param ${name} = ${params[name]}` : all,
  );
  await claim?.({ text: set, state, says });
  assert.deepEqual(numbersIn(rest), [], `untested in “${lesson}”`);
}

for (const [where, entries, claims] of [
  ['the gallery', examples, gallery],
  ['the notes', figures, notes],
]) {
  for (const entry of entries)
    test(`${where}: ${entry.title}`, () => check(entry, claims[entry.title]));

  test(`each claim about ${where} has its caption`, () => {
    const titles = entries.map(({ title }) => title);
    assert.equal(new Set(titles).size, titles.length);
    assert.deepEqual(
      Object.keys(claims).filter((title) => !titles.includes(title)),
      [],
    );
  });
}

test('the examples follow the tabs, and each section of the notes ends with an exercise', () => {
  const tabs = readFileSync(`${root}/web/views/index.ts`, 'utf8').match(/\w+(?=View,)/g);
  assert.deepEqual([...new Set(page.examples.map(({ view }) => view))], tabs);
  const sections = markdown.split('\n## ').filter((section) => /^\d/.test(section));
  assert.ok(sections.length >= 10);
  for (const section of sections) {
    const { state } = figuresOf(section).at(-1);
    assert.ok(section.endsWith('```\n') && 'exercise' in state);
  }
});

test('a lesson shows for its own figure, and for the values that it frees', () => {
  const shows = (title, change) => {
    const example = examples.find((one) => one.title === title);
    return page.describes(example, { ...example, state: { ...example.state, ...change } });
  };
  for (const { title, view, free = [] } of examples) {
    const keys = [...options[`${view.toUpperCase()}_VIEW`].options, 'params'];
    assert.ok(
      free.every((key) => keys.includes(key)),
      title,
    );
    assert.ok(shows(title, { step: '2', depth: '2' }), title);
  }
  assert.ok(shows('Forced or guessed', { tau: '1' }) && shows('Queens', { params: 'n=6' }));
  assert.ok(!shows('A wrong guess', { seed: '2' }) && !shows('A first tree', { panel: 'cube' }));
  assert.ok(!shows('Parities cannot guess inner product', { params: 'm=3' }));
});

test('equal shares are written alike', () => {
  for (let power = 0n; power < 200n; power++)
    assert.equal(formatShare(3n << power, 16n << power), '18.8%');
});

test('a number without a claim, or against its claim, fails', async () => {
  const entry = (lesson) => ({ lesson, text: 'x1 | x2', view: 'count' });
  await check(entry('Set x1 to 0.'));
  await assert.rejects(check(entry('It has 3 models.')), /untested/);
  await assert.rejects(check(entry('It has three models.')), /untested/);
  await assert.rejects(
    check(entry('It has 4 models.'), ({ says }) => says('3 models')),
    /does not say/,
  );
});
