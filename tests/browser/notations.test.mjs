import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  button,
  counted,
  editorText,
  openPage,
  openView,
  serve,
  setText,
  settled,
} from './harness.mjs';

test('a doubt stands beside the answer in every view, and its fix settles it', async (t) => {
  const page = await openView(t, '(p ^ q) -> p');
  await counted(page, 3);
  const doubt = page.locator('.answer .doubts');
  for (const tab of (await page.getByRole('tab').all()).reverse()) {
    await tab.click();
    await doubt.getByText('^ is read as xor').waitFor();
  }
  assert.equal(await page.getByText('^ is read as xor').count(), 1);
  await button(doubt, 'Read ^ as and').click();
  await counted(page, 4);
  assert.equal(await editorText(page), '(p & q) -> p');
  assert.equal(await page.locator('.problems').count(), 0);
  await page.locator('.cm-content').press('Control+z');
  await counted(page, 3);

  // The notation is named, and its colours follow the reading.
  await setText(page, 'c v d ^ v');
  await counted(page, 5);
  await page.getByRole('heading', { name: 'Read as ASCII logic' }).waitFor();
  assert.deepEqual(await page.locator('.token-keyword, .token-comment').allTextContents(), ['v']);
  assert.equal(await doubt.count(), 0);
  await button(page, 'Write it in the standard syntax').click();
  await page.getByRole('heading', { name: 'Read as', exact: true }).waitFor();
  assert.equal(await editorText(page), 'c | d & v');

  await setText(page, 'aag 1 1 0 1 0\n2\n2\n');
  await page.getByRole('heading', { name: 'Read as AIGER' }).waitFor();
});

test('each notation in Help opens, and is read with no doubt', async (t) => {
  const page = await openView(t, 'a');
  const examples = page.locator('.help-examples').first().getByRole('button');
  await button(page, 'Help').click();
  const texts = await examples.allTextContents();
  assert.ok(texts.length > 10);
  for (const [at, text] of texts.entries()) {
    if (at > 0) await button(page, 'Help').click();
    await examples.nth(at).click();
    await page.getByRole('heading', { name: /^Read as ./ }).waitFor();
    assert.deepEqual([await editorText(page), await page.locator('.doubts').count()], [text, 0]);
  }
});

test('a compact embed shows its doubt and takes the fix', async (t) => {
  const host = `<!doctype html><meta charset="utf-8"><script src="perebor.js"></script>
    <perebor-playground compact>AB' + BC'</perebor-playground>`;
  const server = await serve({ files: { 'host.html': host } });
  t.after(server.close);
  const page = await openPage(t, `${server.url}host.html`);
  await counted(page, 3);
  await button(page, 'Read them as products').click();
  await counted(page, 4);
  await settled(page);
  assert.equal(await page.locator('.doubts').count(), 0);
});
