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

const COVER = `param n = 4;
param E = {(i, i + 1) : i ∈ 1..n-1};
let covers(u, v) = x_u | x_v;
covers(u, v) for (u, v) in E
sum(i in 1..n: x_i) <= n - 2`;

test('a set follows the control of its parameter, and has none of its own', async (t) => {
  const page = await openView(t, COVER, { params: 'n=5' });
  await counted(page, 7);
  assert.equal(await page.getByRole('slider', { name: /^Slide / }).count(), 1);
  await page.getByRole('slider', { name: 'Slide n' }).press('ArrowRight');
  await counted(page, 14);
  assert.deepEqual(await page.locator('.token-keyword').allTextContents(), [
    'param',
    'param',
    'let',
    'for',
    'in',
    'sum',
    'in',
  ]);
  const { text, state } = await decodeLink(await sharedLink(page));
  assert.deepEqual([text, state], [COVER, { params: 'n=6' }]);
  await page.evaluate((text) => {
    const element = document.createElement('perebor-playground');
    element.setAttribute('loading', 'eager');
    element.textContent = text;
    document.body.replaceChildren(element);
  }, COVER);
  await counted(page, 3);
});

test('the variables are summed up by family, and the new words are names elsewhere', async (t) => {
  const page = await openView(t, 'or(i, j in 1..3: q_{i,j})');
  const facts = () => page.locator('.read-as .facts > div').allTextContents();
  await counted(page, 511);
  assert.deepEqual(await facts(), ['n9', 'q:3 × 3']);
  await setText(page, 'or(i, j in 1..3 if i < j: q_{i,j}) & q_k');
  await counted(page, 7);
  assert.deepEqual(await facts(), ['n4', 'q:3 of 2 × 2', 'q_k:1']);
  await setText(page, 'sum & for | in');
  await counted(page, 5);
  assert.equal(await page.locator('.token-keyword').count(), 0);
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
