// Parameters on the page: their controls, links, drafts and embeds, and the views of a family.
import assert from 'node:assert/strict';
import { test } from 'node:test';

import { decodeLink } from '../../build/node/link.js';
import { counted, editorText, openView, setText, sharedLink } from './harness.mjs';

const PATH = 'param n = 4;\nvars x_1, ..., x_n;\nand(i in 1..n-1: !x_i | !x_{i+1})';

const sequence = async (page, last) => {
  await page.locator('.drawn:not(.stale) .sequence-value', { hasText: last }).waitFor();
  return (await page.locator('.sequence-count').allTextContents()).join();
};

test('every view follows a control, and links and drafts keep it', async (t) => {
  const page = await openView(t, PATH, { params: 'n=5' });
  await counted(page, 13);
  assert.equal(await sequence(page, 'n = 5'), '2,3,5,8,13');
  const field = page.getByRole('spinbutton', { name: 'n', exact: true });
  await page.getByRole('slider', { name: 'Slide n' }).press('ArrowRight');
  await counted(page, 21);
  assert.equal(await editorText(page), PATH);
  assert.deepEqual((await decodeLink(await sharedLink(page))).state, { params: 'n=6' });
  await page.keyboard.press('Escape');

  await field.fill('9999999');
  await page
    .getByText(/past the limit/)
    .first()
    .waitFor();
  await field.fill('7');
  await setText(page, `${PATH}\n`);
  await counted(page, 34);
  await page.reload();
  await counted(page, 34);
  // An edit of the parameter itself wins over its control.
  await setText(page, PATH.replace('4', '3'));
  await counted(page, 5);
  assert.equal(await field.inputValue(), '3');

  await page.getByRole('tab', { name: 'Shrinkage' }).click();
  await page.getByRole('radio', { name: 'Tree size' }).check();
  await page
    .locator('#stage')
    .getByText(/each step of n multiplies the tree by about 1\.\d\d/)
    .waitFor();

  await page.getByRole('tab', { name: 'Count' }).click();
  await setText(page, 'exists z: (a | z) & (b | !z)');
  await counted(page, 3);
  assert.equal(await field.count(), 0);
});

test('a compact embed has the controls, and follows its attribute', async (t) => {
  const page = await openView(t, PATH, { params: 'k=1' });
  await page.getByText('The text has no parameter “k”').waitFor();
  await page.evaluate((text) => {
    const element = document.createElement('perebor-playground');
    const attributes = { compact: '', params: 'n=6', sequence: 'n=2..4', loading: 'eager' };
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
    element.textContent = text;
    document.body.replaceChildren(element);
  }, PATH);
  await counted(page, 21);
  assert.equal(await sequence(page, 'n = 4'), '3,5,8');
  await page.locator('perebor-playground').evaluate((it) => it.setAttribute('params', 'n=7'));
  await counted(page, 34);
  await page.getByRole('button', { name: /Reset n/ }).click();
  await counted(page, 8);
});
