// The first screen, the one disclosure, and what a phone shows together.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { audit } from './harness/audit.mjs';
import { controlsOf, MOST_CONTROLS } from './harness/first-screen.mjs';
import { assertOnFirstScreen, LAPTOP, scored, shows } from './harness/lessons.mjs';
import {
  button,
  editorText,
  fragment,
  openPage,
  openView,
  separateClauses,
  setText,
  settled,
  sharedLink,
  site,
} from './harness.mjs';

const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };
const CNF = '(a | b) & (a | ~b) & (~a | c | d)';

async function firstVisit(t) {
  const page = await openPage(t);
  await page.setViewportSize(LAPTOP);
  await page.goto((await site()).url);
  await settled(page);
  return page;
}

test('a first visitor meets one formula, its answer, its picture and few controls', async (t) => {
  const page = await firstVisit(t);
  const controls = await page.evaluate(controlsOf);
  assert.ok(controls.length <= MOST_CONTROLS, `${controls.length}: ${controls.join(', ')}`);
  for (const name of ['Examples', 'Formula', 'QBF', 'Cube', 'models', 'Export'])
    assert.ok(controls.includes(name), `${name} is counted`);
  await assertOnFirstScreen(page, ['.editor', '.headline', '.sentence', '.figure']);
  const words = (await page.locator('.root').innerText()).replace(/\s/g, '');
  assert.equal(words.split('(x∨y∨z)').length - 1, 1);
  assert.doesNotMatch(words, /twig|weight|basis|goodchild|r0/);

  const places = () =>
    Promise.all(['.editor', '.figure'].map((one) => page.locator(one).boundingBox()));
  const before = await places();
  await page.locator('.cm-content').click();
  await button(page, 'and').waitFor();
  assert.deepEqual(await places(), before);
  assert.equal((await page.evaluate(controlsOf)).length, controls.length + 10);

  // A text that is read as something else shows that.
  await setText(page, 'a | b & c');
  await page.locator('.read-as').getByText('∧').first().waitFor();
});

test('rare options open for a link that sets one, and not under the reader’s hand', async (t) => {
  const page = await openView(t, CNF, { view: 'ppsz', tau: '1', step: '1' });
  const expanded = () => button(page, 'Options').getAttribute('aria-expanded');
  await button(page, 'Move later').click();
  await settled(page);
  assert.equal(await expanded(), 'false');
  assert.equal(await page.getByLabel('Order', { exact: true }).count(), 0);
  await button(page, 'Options').click();
  await page.getByLabel('Order', { exact: true }).waitFor();

  const linked = [
    ['Seed', { view: 'ppsz', seed: '7' }, '7'],
    ['Compare with', { view: 'tree', compare: 'cks' }, 'cks'],
    ['Time for each', { view: 'count', limit: '10' }, '10'],
    ['Samples', { view: 'shrinkage', samples: '9' }, '9'],
  ];
  for (const [label, state, value] of linked) {
    await page.goto((await site()).url + fragment(CNF, state));
    assert.equal(await page.getByLabel(label).inputValue(), value);
    await page.goto((await site()).url + fragment(CNF, { view: state.view }));
    await page.getByLabel(label).waitFor({ state: 'detached' });
  }
});

test('each panel’s first sight shows its idea, and a visitor’s own text stays', async (t) => {
  const page = await firstVisit(t);
  const choose = async (role, name) => {
    await page.getByRole(role, { name }).click();
    await settled(page);
  };
  await choose('tab', 'Simplify');
  await shows(page, '.stepper', /0 of [1-9]/);
  await choose('tab', 'PPSZ');
  await choose('radio', 'Frozen tree');
  await shows(page, '.sentence', /cut/);
  await choose('tab', 'QBF');
  await shows(page, '.headline', 'True.');

  await setText(page, 'a ∨ b');
  await page.locator('.glimpse svg').waitFor();
  await audit(page, 'a view that does not apply');
  await choose('tab', 'PPSZ');
  await choose('radio', 'Frozen tree');
  await page.getByRole('img', { name: /frozen tree/i }).waitFor();
  await choose('tab', 'Simplify');
  await page.getByRole('button', { name: /^Set a to 1, and see/ }).click();
  await shows(page, '.sentence', /1 ∨ b becomes 1/);
  assert.equal(await editorText(page), 'a ∨ b');
});

test('on a phone a clause is chosen by touch, in sight of its question', async (t) => {
  const state = { view: 'ppsz', tau: '2', order: 'a,b,c,d', bits: '10' };
  const page = await openView(t, CNF, { ...state, exercise: 'try' }, PHONE);
  const from = (selector) =>
    page
      .locator(selector)
      .first()
      .evaluate((one) => scrollBy(0, one.getBoundingClientRect().top - 4));
  await from('.exercise-desk');
  await assertOnFirstScreen(page, ['.exercise-desk', '.figure-frame']);
  const clause = (number) => page.getByRole('button', { name: `Clause ${number}:` });
  for (const number of [2, 3, 1, 3]) await clause(number).tap();
  assert.deepEqual(
    await Promise.all([1, 2, 3].map((number) => clause(number).getAttribute('aria-pressed'))),
    ['true', 'true', 'false'],
  );
  await button(page, 'Forced to 1').tap();
  await scored(page, 1, 0);
  assert.equal(await page.locator('.figure [aria-pressed=true]').count(), 0);
  assert.match(await sharedLink(page), /answers=f1\.2\.1&/);

  const runs = [
    [CNF, { ...state, step: '1' }],
    [
      `${CNF} & (a | ~c | e) & (b | d | e) & (~b | c | ~e)`,
      { ...state, order: 'a,b,c,d,e', step: '1' },
    ],
    [CNF, { view: 'tree', panel: 'run', step: '9' }],
    [CNF, { view: 'simplify', set: 'a', step: '1' }],
    ['forall x exists y: x <-> y', { view: 'qbf', panel: 'run', step: '5' }],
  ];
  for (const [text, fields] of runs) {
    await page.goto((await site()).url + fragment(text, fields));
    await page.getByRole('tab', { name: fields.view, selected: true }).waitFor();
    await settled(page);
    await from('.stepper');
    const code = fields.view === 'ppsz' ? '.current-line' : '.pseudocode';
    await assertOnFirstScreen(page, ['.stepper', '.sentence', code, '.figure-frame']);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
  }
});

test('on a phone the race shows its times, and a frozen tree’s order its root', async (t) => {
  const page = await openView(t, separateClauses(4), { view: 'count' }, PHONE);
  const { x, width } = await page.locator('.count-race').boundingBox();
  assert.ok(x + width <= 360, `${x} + ${width}`);

  const order = Array.from({ length: 12 }, (_, at) => `x${at}`).join();
  const state = { view: 'ppsz', panel: 'frozen', order: `${order},y` };
  await page.goto((await site()).url + fragment(`${separateClauses(4)} & y`, state));
  const root = await page.locator('.ppsz-root').first().boundingBox();
  assert.ok(root.x > 100 && root.x + root.width <= 360, `${root.x}`);
});
