// Captions, a first visit, and the room that the page gives a figure.
import assert from 'node:assert/strict';
import { test } from 'node:test';

import {
  button,
  openPage,
  openView,
  serve,
  setText,
  settled,
  sharedLink,
  site,
} from './harness.mjs';

const bottomOf = async (locator) => {
  const { y, height } = await locator.boundingBox();
  return y + height;
};

test('each tab shows a first visitor something that suits it, until the text is touched', async (t) => {
  const page = await openPage(t, (await site()).url);
  const lesson = page.locator('.lesson');
  for (const name of ['Count', 'Simplify', 'Shrinkage', 'PPSZ', 'QBF', 'Tree']) {
    await page.getByRole('tab', { name }).click();
    await settled(page);
    assert.equal(await page.locator('.stage :is(.notice, .not-applicable)').count(), 0, name);
    assert.equal(await lesson.count(), 1, name);
  }

  await page.setViewportSize({ width: 1366, height: 768 });
  await settled(page);
  assert.ok((await bottomOf(page.locator('.figure-frame'))) <= 768);
  await page.locator('.figure [data-id=""]').click();
  assert.ok((await bottomOf(page.locator('.margin').getByText(/occurs most often/))) <= 768);
  await page.setViewportSize({ width: 360, height: 740 });
  await page.locator('.stage .aside').waitFor();
  assert.ok((await bottomOf(page.locator('.figure [data-id="00"]'))) <= 740);

  // The lesson is a claim about one figure, and does not stand above another.
  const words = await lesson.locator('p').textContent();
  await page.getByLabel('Algorithm').selectOption('brute');
  await button(page, 'Back to its figure').waitFor();
  assert.doesNotMatch(await sharedLink(page), /caption/);
  await button(page, 'Back to its figure').click();
  await lesson.getByText(words).waitFor();
  assert.equal(await page.getByLabel('Algorithm').inputValue(), 'santhanam');

  const first = await lesson.locator('strong').textContent();
  await lesson.getByRole('button', { name: /^Next/ }).click();
  await lesson.locator('strong').filter({ hasNotText: first }).waitFor();
  await setText(page, 'a & b');
  await lesson.waitFor({ state: 'detached' });
  await page.getByRole('tab', { name: 'QBF' }).click();
  await page.locator('.stage .not-applicable').waitFor();
});

test('a caption is plain text, outlives an edit, and travels in links and embeds', async (t) => {
  const caption = '<b>Why</b> 3 & not 4?';
  const page = await openView(t, 'a | b', { caption });
  const shown = page.locator('.lesson p');
  assert.equal(await shown.textContent(), caption);
  await setText(page, 'a | c');
  await button(page, 'Share').click();
  await page.getByRole('textbox', { name: 'Caption' }).fill(`${caption} Really.`);
  await page.keyboard.press('Escape');
  assert.match(await sharedLink(page), /&caption=%3Cb%3EWhy.*Really/);

  const host = await serve({
    files: {
      'host.html': `<!doctype html><script src="perebor.js"></script>
        <perebor-playground compact formula="a | b" caption="One"></perebor-playground>`,
    },
  });
  t.after(host.close);
  await page.goto(`${host.url}host.html`);
  await shown.getByText('One').waitFor();
  await page.locator('perebor-playground').evaluate((one) => one.setAttribute('caption', 'Two'));
  await shown.getByText('Two').waitFor();
});
