import assert from 'node:assert/strict';
import { test } from 'node:test';

import { openPage, openView, settled, sharedLink } from './harness.mjs';
import { assertOnFirstScreen, LAPTOP } from './harness/lessons.mjs';

const DIAMOND = '(a | b) & (a | ~b) & (~a | c)';

const open = (t, state, text = DIAMOND) => openView(t, text, { view: 'ppsz', ...state });
const sentence = (page) => page.locator('.sentence').textContent();

async function press(page, name) {
  await page.getByRole('button', { name, exact: true }).click();
  await settled(page);
}

test('steps by mouse and key, replays what-ifs, and links to the exact step', async (t) => {
  const page = await open(t, { tau: 1, order: 'a,b,c', bits: '000' });
  await press(page, 'Next step');
  assert.match(await sentence(page), /a is guessed.*loses the last solution/);
  await page.keyboard.press('End');
  assert.match(await sentence(page), /Conflict.*lost at step 1, by the guess a = 0/);

  await press(page, 'Go to that guess');
  await press(page, 'Flip this guess');
  assert.match(await sentence(page), /takes the next bit, 1\.\s*$/);

  const middle = async (id) => {
    const { x, y, width, height } = await page.locator(`[data-id="${id}"]`).boundingBox();
    return [x + width / 2, y + height / 2];
  };
  await page.mouse.move(...(await middle('step-1')));
  await page.mouse.down();
  await page.mouse.move(...(await middle('step-2')), { steps: 4 });
  await page.mouse.up();
  await settled(page);
  assert.match(await sentence(page), /a is forced to 1 by clause 2/);

  await press(page, 'Move earlier');
  await page.getByRole('slider', { name: 'τ' }).fill('2');
  await settled(page);
  const expected = await sentence(page);
  assert.match(expected, /a is forced to 1 by clauses 1 and 2/);
  const other = await openPage(t, await sharedLink(page));
  await settled(other);
  assert.equal(await sentence(other), expected);
});

test('a bad order gets its error and a way out', async (t) => {
  const page = await open(t, { order: 'a,a,c' });
  assert.match(await page.getByRole('alert').textContent(), /a comes twice/);
  await press(page, 'Use the defaults');
  assert.match(await sentence(page), /one by one/);
});

test('the cut follows the order, and the winning hash opens as a trace', async (t) => {
  const page = await open(t, { panel: 'frozen', tau: 1, depth: 1, order: 'a,b,c' });
  assert.match(await sentence(page), /No cut comes before a/);
  await page.locator('[data-id="1"]').click();
  await settled(page);
  assert.match(await sentence(page), /The cut \{b\} comes before a.*so a is forced/);

  await page.setViewportSize(LAPTOP);
  await page.getByText('Many tries', { exact: true }).click();
  await settled(page);
  await assertOnFirstScreen(page, ['.figure', '.stage p']);
  assert.ok(await page.getByRole('row', { name: '8 100% 1', exact: true }).isVisible());

  await page.getByText('Derandomized', { exact: true }).click();
  await settled(page);
  await assertOnFirstScreen(page, ['.figure', '.stage p', 'table']);
  await press(page, 'Open as a trace');
  assert.match(await sentence(page), /A solution, after 2 guesses/);
});

test('a large formula shows a part of its clauses and keeps the step in view', async (t) => {
  const clauses = Array.from({ length: 3000 }, (_, at) => `${at + 1} ${at + 2} 0`);
  const page = await open(t, { step: 2500 }, ['p cnf 3001 3000', ...clauses].join('\n'));
  assert.ok(await page.getByText(/Showing \d+ of 3,000 clauses/).isVisible());
  assert.ok(await page.locator('[data-id="step-2500"]').isVisible());
});
