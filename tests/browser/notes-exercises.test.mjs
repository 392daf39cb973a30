// Every exercise of the notes, with answers that were worked out from its text, in both engines.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { audit } from './harness/audit.mjs';
import { scored, shows } from './harness/lessons.mjs';
import { handsOn, handsOnChromium, SHEET } from './harness/sheets.mjs';
import { launchWebKit } from './harness/webkit.mjs';
import { openPage, openView, settled, sharedLink, site } from './harness.mjs';

// A step is a button's text, `=` and what is typed, or `@` and a gate or some clauses to choose.
// After `✗` it is wrong, and after `∅` it is refused.
const PLAYS = {
  build: '✗a; c; a; ∅=; ∅=none; ✗=1; =0; b; =1; =0; =1; =1; b; =0; =2; =2; =3',
  rules:
    '✗No rule.*; @1 ∨ y; 1-s.*; @1 ∧ z; 1-s.*; @0 ∨ w; ✗1-s.*; 0-s.*; @z ∨ (w; var.*; @0 ∨ y; 0-s.*; No rule.*',
  goal: '∅=(a; ∅=*; ∅=a & q; ✗=a & b; =a & (b | c); ✗=a ^ b; =a ^ b ^ c ^ d ^ e',
  savings: '✗a; d; ✗=2; =1; =0; =3; ✗=0; =1; ✗d; b',
  'xor-rules':
    '@d ⊕ 1; ✗1\\(b\\); 1\\(a\\); @maj; 1\\(b\\); @(b ∨ c) ⊕ ¬d ⊕; 3\\(c\\); @d ⊕ (d ⊕ e); 3\\(b\\); No rule.*',
  agree: '∅=half; ✗=14; =15; ✗=−14; =14',
  forced:
    '∅Forced to 1; ✗Guessed 1; @1; ✗Forced to 1; @1, 2; Forced to 1; ✗Guessed 1; Guessed 0; @3; Forced to 1',
  order: '✗a; c; ✗b; d; a; b',
  round: '✗=0; ✗=2; =1; ✗a; d',
  win: '✗Play as ∀; Play as ∃; ✗Play a = 0; Play a = 1; Play c = 1',
  write:
    '∅=; ∅=(a; ∅=a & e; ✗=!(a & b) & !(b & c) & !(c & d); =let apart = !(a & b) & !(b & c) & !(c & d);\natleast(1;a, b, c, d) & apart',
};

/** Runs in the page. */
function choose(host, start) {
  const control = document
    .querySelector(host)
    .shadowRoot.querySelector('.exercise-question :is(select, input)');
  const option = [...(control.options ?? [])].findLast(({ text }) => text.startsWith(start));
  control.value = control.options ? option.value : start;
  control.dispatchEvent(new Event(control.options ? 'change' : 'input'));
}

async function doTheNotes(hands) {
  for (const [id, play] of Object.entries(PLAYS)) {
    const host = `#fig-${id} perebor-playground`;
    let [right, wrong] = [0, 0];
    await hands.read(host, '.exercise-score, button', '0 right|Start the exercise');
    await hands.evaluate((host) => {
      const buttons = [...document.querySelector(host).shadowRoot.querySelectorAll('button')];
      buttons.find((one) => one.textContent === 'Start the exercise')?.click();
    }, host);
    for (const step of play.split('; ')) {
      await hands.scored(host, right, wrong, 0);
      const [, verdict, way, rest] = /^([✗∅]?)([=@]?)(.*)$/s.exec(step);
      if (way === '@') await hands.evaluate(choose, host, rest);
      else await (way ? hands.type(host, rest) : hands.press(host, rest));
      if (verdict === '∅') await hands.read(host, '.answer-refusal', 'not count as a wrong move');
      else if (verdict) wrong++;
      else if (way !== '@') right++;
    }
    await hands.scored(host, right, wrong, 0);
    await hands.read(host, '.exercise-feedback', 'The exercise is done');
  }
  await hands.name('Ada');
  const { work } = JSON.parse(await hands.handIn());
  assert.equal(Object.keys(work).length, Object.keys(PLAYS).length);
  assert.doesNotMatch((await hands.read(SHEET, '.sheet')).join(), /∨ c ∨ d/);
}

test('every exercise of the notes is done in Chromium', async (t) => {
  const page = await openPage(t, `${(await site()).url}notes.html`, {});
  await doTheNotes(handsOnChromium(page));
});

test('every exercise of the notes is done in WebKit', async (t) => {
  const webkit = await launchWebKit();
  t.after(webkit.close);
  await webkit.goto(`${(await site()).url}notes.html`);
  await doTheNotes(handsOn(webkit.evaluate));
});

test('a formula of several lines is typed, and comes back from its link', async (t) => {
  const page = await openView(t, 'a ^ b', { exercise: 'write', caption: 'Just one is true.' });
  const field = page.locator('.exercise-question textarea');
  await field.press('Enter');
  await shows(page, '.answer-refusal', 'Write an answer first');
  await audit(page, 'a refusal');
  await field.pressSequentially('or(a, b) % 100%');
  await field.press('Shift+Enter');
  await field.pressSequentially('& a\n');
  await scored(page, 0, 1);
  await shows(page, '.exercise-feedback', /is true at a\s=\s1, b\s=\s1, where it should be false/);
  await page.goto(await sharedLink(page));
  await page.reload();
  await settled(page);
  await scored(page, 0, 1);
  assert.equal(await field.inputValue(), 'or(a, b) % 100%\n& a');
});
