// Homework from end to end: docs/homework.md.
import assert from 'node:assert/strict';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { test } from 'node:test';
import { perebor, temporaryFolder } from '../node/programs.mjs';
import { button, downloaded, openPage, serve } from './harness.mjs';
import { audit } from './harness/audit.mjs';
import { HEAD, openFiles, rendered } from './harness/pages.mjs';
import { handsOn, handsOnChromium, SHEET } from './harness/sheets.mjs';
import { launchWebKit } from './harness/webkit.mjs';

const block = (name, text) => `<pre><code class="language-${name}">${text}</code></pre>`;
const figure = (attributes) => `<perebor-playground ${attributes}></perebor-playground>`;
const sheet = (attributes = '') => `<perebor-sheet name="week 1" ${attributes}></perebor-sheet>`;

// x is in two leaves and the others in one, so only x is a right first move.
const tree = (formula = '(x ∧ y) ∨ (¬x ∧ z)') =>
  figure(`id="tree" view="tree" exercise formula="${formula}"`);
const GAME = block('perebor', '---\nid: game\nview: qbf\nexercise: win\n---\n∃a ∀b. a ∨ b');
const WRITE = figure('id="write" exercise="write" src="answer.txt" loading="lazy" caption="Both."');
const ORDER = figure('id="order" view="ppsz" exercise="order" tau="1" formula="a ∧ (¬a ∨ b)"');
const FAR = '<div style="height: 3000px"></div>';
const rowsOf = (hands) => hands.read(SHEET, '.sheet-rows .reading-out');

async function grade(page, files, ...flags) {
  const folder = temporaryFolder();
  const all = { 'sheet.html': page, 'answer.txt': 'p & q', ...files };
  for (const [name, text] of Object.entries(all)) await writeFile(join(folder, name), text);
  const paths = ['sheet.html', ...Object.keys(files)].map((name) => join(folder, name));
  return perebor(['grade', ...paths, ...flags]);
}

/** `tabs` opens a URL in the first tab or the second, or goes back to one as it is. */
async function twoStudents(t, tabs) {
  const first = HEAD + sheet() + tree() + GAME + FAR + WRITE;
  const host = await serve({ files: { 'sheet.html': first, 'answer.txt': 'p & q' } });
  t.after(host.close);
  const url = `${host.url}sheet.html`;

  let hands = await tabs(0, url);
  await hands.press('#tree', 'y');
  await hands.scored('#tree', 0, 1, 0);
  await hands.name('Ann');
  await hands.press('#tree', 'x');
  await hands.scored('#tree', 1, 1, 0);

  hands = await tabs(0, url);
  await hands.scored('#tree', 1, 1, 0);
  assert.deepEqual(await hands.read(SHEET, 'input[type=text]'), ['Ann']);

  hands = await tabs(1, url);
  await hands.press('#tree', 'Hint');
  await hands.scored('#tree', 1, 1, 1);
  await hands.press('#game', 'Play as ∃');
  await hands.press('#game', 'Play a = 1');
  await hands.scored('#game', 2, 0, 0);

  hands = await tabs(0);
  await hands.scored('#tree', 1, 1, 1);
  await hands.press('#tree', 'Start again');
  await hands.scored('#tree', 0, 1, 1);
  await hands.type('#write', 'p | q');
  await hands.scored('#write', 0, 1, 0);
  await hands.type('#write', '~(~q | ~p)');
  await hands.scored('#write', 1, 1, 0);
  assert.deepEqual(await rowsOf(hands), [
    '0 right · 1 wrong · 1 hint',
    'done · 2 right · 0 wrong · 0 hints',
    'done · 1 right · 1 wrong · 0 hints',
  ]);

  // The sheet goes below, an exercise is added, one has a new formula, and the rest change places.
  const other = tree('(x ∧ y) ∨ (¬x ∧ ¬z)');
  const respelt = GAME.replace('a ∨ b', '(a | b) % easy');
  const changed = HEAD + ORDER + WRITE + respelt + other + block(SHEET, 'name: week 1');
  host.files['sheet.html'] = changed;
  hands = await tabs(0, url);
  await hands.scored('#game', 2, 0, 0);
  await hands.scored('#tree', 0, 0, 0);
  const ann = await hands.handIn();

  await hands.name('=1+1 <b>Bob</b>');
  await hands.scored('#game', 0, 0, 0);
  await hands.press('#tree', 'x');
  await hands.scored('#tree', 1, 0, 0);
  await hands.press('#order', 'Model answer');
  await hands.scored('#order', 0, 0, 2);
  const bob = await hands.handIn();
  await hands.press(SHEET, 'Ann');
  await hands.scored('#game', 2, 0, 0);
  assert.equal(await hands.handIn(), ann);

  const files = {
    'ann.txt': ann,
    'bob.txt': bob,
    'again.txt': bob,
    'cut.txt': ann.slice(0, -20),
    'foreign.txt': ann.replace('week 1', 'week 2'),
  };
  const { students, problems } = JSON.parse((await grade(changed, files, '--json')).stdout);
  const cellOf = ({ right, wrong, hints, done }) =>
    right + wrong + hints ? `${done ? '✓ ' : ''}${right}·${wrong}·${hints}` : '–';
  const marks = students.map(({ student, exercises }) => [student, ...exercises.map(cellOf)]);
  assert.deepEqual(marks, [
    ['Ann', '–', '✓ 1·1·0', '✓ 2·0·0', '–'],
    ['=1+1 <b>Bob</b>', '✓ 0·0·2', '–', '–', '1·0·0'],
  ]);

  const stored = () => hands.evaluate(() => Object.entries(localStorage).sort());
  const before = await stored();
  await hands.drop(files);
  const cells = await hands.read(SHEET, 'tbody :is(th, td:nth-child(n+6))');
  assert.deepEqual(cells, marks.flat());
  const named = await hands.read(SHEET, '.sheet-marking .notice bdi');
  assert.deepEqual(named, ['ann.txt', 'again.txt', 'cut.txt', 'foreign.txt']);
  assert.equal(problems.length, named.length);
  await hands.press(SHEET, '✓ 1·1·0');
  const [wrong, right] = await hands.read(SHEET, '[aria-label=Moves] li');
  assert.match(wrong, /p \| q Not so\./);
  assert.match(right, /Right\./);
  await hands.press(SHEET, '1');
  await hands.scored(SHEET, 0, 1, 0);
  assert.deepEqual(await stored(), before);
  return { csv: (await grade(changed, files)).stdout };
}

test('two students do a sheet in Chromium, and page and command mark it alike', async (t) => {
  const first = await openPage(t, undefined, {});
  const pages = [first, await first.context().newPage()];
  const { csv } = await twoStudents(t, async (at, url) => {
    await pages[at].bringToFront();
    if (url) await pages[at].goto(url);
    return handsOnChromium(pages[at]);
  });
  assert.deepEqual(await downloaded(first, button(first, 'Download the CSV')), {
    name: 'week-1-marks.csv',
    text: csv,
  });
  assert.deepEqual(await downloaded(first, button(first, 'Hand in')), {
    name: 'week-1-Ann.txt',
    text: await handsOnChromium(first).handIn(),
  });
  await audit(first, 'a sheet with its marks', SHEET);
});

test('two students do a sheet in WebKit, and page and command mark it alike', async (t) => {
  const page = await launchWebKit();
  t.after(page.close);
  await twoStudents(t, async (at, url) => {
    await page.toTab(at);
    if (url) await page.goto(url);
    return handsOn(page.evaluate);
  });
});

async function openSheet(t, body, options) {
  const page = await openFiles(t, { 'sheet.html': HEAD + body }, 'sheet.html', options);
  return { page, hands: handsOnChromium(page) };
}

test('with vary, the lecturer’s instance never shows, and a student’s own is marked', async (t) => {
  // The script runs before the parser has come to the sheet.
  const body = tree('(lecturer ∧ y) ∨ (¬lecturer ∧ z)') + FAR + sheet('vary help="hints"');
  const html = HEAD.replace(' defer', '') + body;
  const page = await openFiles(t, { 'a.html': html, 'b.html': await rendered(html) }, '', {});
  await page.addInitScript(() => {
    setInterval(() => {
      const shown = document.querySelector('#tree')?.shadowRoot?.textContent ?? '';
      window.flashed ||= `${shown}${document.body?.innerText}`.includes('lecturer ');
    });
  });
  const hands = handsOnChromium(page);
  const formula = async () => (await hands.read('#tree', '.read-as'))[0];
  await page.goto(`${page.host.url}a.html`);
  await button(page, 'Give your name').click();
  await page.keyboard.type('Ann Lee\n');
  const anns = await formula();
  assert.deepEqual(await hands.read('#tree', '.exercise .controls button, .link-out, select'), [
    'Hint',
    'Undo',
    'Start again',
    'To the sheet',
  ]);
  await hands.press('#tree', 'Hint');
  await hands.scored('#tree', 0, 0, 1);
  const handIn = await hands.handIn();
  await hands.name('Bob');
  await hands.scored('#tree', 0, 0, 0);
  assert.notEqual(await formula(), anns);
  assert.equal(await page.evaluate(() => window.flashed), false);

  await page.goto(`${page.host.url}b.html`);
  await hands.name(' ann  LEE');
  await hands.scored('#tree', 0, 0, 1);
  assert.equal(await formula(), anns);
  assert.equal(await page.evaluate(() => window.flashed), false);
  const { stdout } = await grade(html, { ann: handIn, bob: handIn.replace('Ann Lee', 'Bob') });
  assert.match(stdout, /^"Ann Lee",0,0,0,1,.*\n"Bob",0,0,0,0,/m);
});

test('a hand-in loads back, and never over other work unasked', async (t) => {
  const { page, hands } = await openSheet(t, sheet() + tree());
  await hands.name('Ann');
  await hands.press('#tree', 'y');
  await hands.scored('#tree', 0, 1, 0);
  const early = await hands.handIn();
  await hands.press('#tree', 'x');
  await hands.scored('#tree', 1, 1, 0);
  const late = await hands.handIn();
  await hands.load({ early });
  await hands.read(SHEET, '[role=status]', 'newer work');
  assert.equal(await hands.handIn(), late);

  await page.evaluate(() => [localStorage, sessionStorage].forEach((area) => area.clear()));
  await page.reload();
  await hands.load({ early });
  await hands.scored('#tree', 0, 1, 0);
  await hands.press('#tree', 'Hint');
  await hands.scored('#tree', 0, 1, 1);
  await hands.load({ late });
  await hands.read(SHEET, '.notice', 'different moves in Exercise 1');
  await hands.scored('#tree', 0, 1, 1);
  await hands.press(SHEET, 'Take the file’s');
  assert.equal(await hands.handIn(), late);
  await hands.load({ other: late.replace('week 1', 'week 2') });
  await hands.read(SHEET, '.notice.error', 'for the sheet “week 2”');

  await hands.name('Anne');
  await hands.scored('#tree', 0, 0, 0);
  await hands.press(SHEET, 'That was me.*');
  assert.equal(await hands.handIn(), late.replace('Ann', 'Anne'));
  await page.evaluate(() => document.querySelector('perebor-sheet').setAttribute('name', 'other'));
  await hands.scored('#tree', 0, 0, 0);
  await page.evaluate(() => sessionStorage.clear());
});

test('full or refused storage is said, and the sheet still hands in', async (t) => {
  const fill = () => {
    for (let size = 1 << 23; size >= 1; size >>= 1) {
      try {
        localStorage.setItem(size, 'x'.repeat(size));
      } catch {
        // A smaller one may fit.
      }
    }
  };
  const refuse = () => {
    const get = () => {
      throw new DOMException('Refused', 'SecurityError');
    };
    for (const area of ['localStorage', 'sessionStorage'])
      Object.defineProperty(window, area, { get });
  };
  for (const spoil of [fill, refuse]) {
    const { page, hands } = await openSheet(t, sheet('student="Ann"') + tree(), {});
    await page.evaluate(spoil);
    await hands.press('#tree', 'y');
    await hands.press('#tree', 'x');
    await hands.scored('#tree', 1, 1, 0);
    for (const host of [SHEET, '#tree']) await hands.read(host, '.notice', 'storage is full');
    const { student, work } = JSON.parse(await hands.handIn());
    assert.deepEqual([student, Object.values(work)], ['Ann', ['y,x']]);
  }
});

test('only a sheet touches storage, and it takes in exercises that come later', async (t) => {
  const page = await openFiles(t, { 'page.html': HEAD + tree() }, '', {});
  await page.addInitScript(() => {
    for (const area of ['localStorage', 'sessionStorage']) {
      const storage = window[area];
      Object.defineProperty(window, area, { get: () => ((window.touched = true), storage) });
    }
  });
  await page.goto(`${page.host.url}page.html`);
  const hands = handsOnChromium(page);
  await hands.press('#tree', 'y');
  await hands.scored('#tree', 0, 1, 0);
  assert.equal(await page.evaluate(() => window.touched), undefined);

  const add = (html) =>
    page.evaluate((it) => document.body.insertAdjacentHTML('afterbegin', it), html);
  await add(sheet());
  await add(GAME + figure('view="tree" exercise formula="(a"'));
  await hands.read(SHEET, '.sheet-rows li', 'has an error');
  await hands.press('#tree', 'x');
  await hands.scored('#tree', 1, 0, 0);
  assert.deepEqual(await rowsOf(hands), [
    'not begun',
    'has an error',
    '1 right · 0 wrong · 0 hints',
  ]);

  // Another instance is only practice.
  await hands.press('#tree', 'Another one');
  await hands.read('#tree', '.notice', 'for practice');
  await hands.press('#tree', 'Hint');
  await hands.scored('#tree', 0, 0, 1);
  await hands.press('#tree', 'Back to Exercise 2');
  await hands.scored('#tree', 1, 0, 0);
});

test('work that version 1 stored is read', async (t) => {
  const { page, hands } = await openSheet(t, sheet() + tree(), {});
  await page.evaluate(() => {
    localStorage['perebor:student:week%201'] = '{"v":1,"student":"Ann: Lee"}';
    localStorage['perebor:work:week%201:ann%3A lee:build-cf608c7afa23573e'] =
      '{"v":1,"student":"Ann: Lee","answers":"y,?,x"}';
  });
  await page.reload();
  await hands.scored('#tree', 1, 1, 1);
});

test('a rendered sheet comes to life without moving what follows it', async (t) => {
  const html = await rendered(
    `${HEAD}${block(SHEET, 'name: week 1')}<p id="next">Next</p>${tree()}${GAME}`,
  );
  const files = { 'live.html': html, 'still.html': html.replace('perebor.js', 'none.js') };
  const page = await openFiles(t, files);
  for (const width of [360, 700, 1280]) {
    await page.setViewportSize({ width, height: 800 });
    await page.goto(`${page.host.url}still.html`);
    const { y } = await page.locator('#next').boundingBox();
    await page.goto(`${page.host.url}live.html`);
    await button(page, 'Hand in').waitFor();
    assert.ok(Math.abs((await page.locator('#next').boundingBox()).y - y) < 1, `at ${width}`);
  }
});

test('saved work shows in a rendered exercise with no press', async (t) => {
  const html = await rendered(`${HEAD}${tree()}<p>Next</p>${sheet()}`);
  const page = await openFiles(t, { 'a.html': html }, 'a.html');
  const hands = handsOnChromium(page);
  await button(page, 'Start the exercise').waitFor();
  await button(page, '1. Build the tree').click();
  await button(page, 'Ask x').click();
  await hands.scored('#tree', 1, 0, 0);
  await page.reload();
  await page.locator('.exercise-score', { hasText: '1 right' }).waitFor();
});
