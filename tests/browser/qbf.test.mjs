import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openPage, openView, settled, sharedLink } from './harness.mjs';

const CHAIN = '∀x1 ∃y1 ∀x2 ∃y2. (x1 ↔ y1) ∧ (x2 ↔ y2)';

const textOf = async (page, selector) =>
  (await page.locator(selector).first().textContent()).replace(/\s+/g, ' ');

async function press(page, name) {
  await page.getByRole('button', { name }).click();
  await settled(page);
}

async function reopened(t, page) {
  const again = await openPage(t, await sharedLink(page));
  await settled(again);
  return again;
}

test('a table hit opens on demand, and a link restores it', async (t) => {
  const page = await openView(t, CHAIN, { view: 'qbf' });
  assert.match(await textOf(page, '.headline'), /^True\. ∃ wins/);
  assert.equal(await page.locator('[data-id=p110]').count(), 0);
  await press(page, /found in the table/);
  assert.match(await textOf(page, '.sentence'), /x2 ↔ y2, and ∃ wins.*met it before/);

  const again = await reopened(t, page);
  assert.equal(await again.locator('[data-id=p110]').count(), 1);
  await press(again, /found in the table/);
  assert.equal(await again.locator('[data-id=p110]').count(), 0);

  await again.getByText('Subproblems', { exact: true }).click();
  await settled(again);
  assert.match(await textOf(again, '.sentence'), /at most 2 of them at any depth/);
});

test('a reader plays either side, and a link restores the position', async (t) => {
  const page = await openView(t, CHAIN, { view: 'qbf', panel: 'play' });
  await press(page, /^Play y ?1 = 1/);
  assert.match(await textOf(page, '.qbf-status'), /The solver wins/);
  await press(page, 'Undo');
  await press(page, /^Play y ?1 = 0/);

  const again = await reopened(t, page);
  assert.equal(await textOf(again, '.qbf-record'), await textOf(page, '.qbf-record'));
  await press(again, /^Play y ?2 = 0/);
  assert.match(await textOf(again, '.qbf-status'), /You win/);

  await again.getByText('Play as ∀').click();
  await settled(again);
  await press(again, /^Play x ?1 = 1/);
  assert.match(await textOf(again, '.qbf-record'), /You play x1 = 1.*solver plays y1 = 1/);
});
