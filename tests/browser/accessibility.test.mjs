import assert from 'node:assert/strict';
import { test } from 'node:test';
import { audit } from './harness/audit.mjs';
import { button, counted, fragment, openPage, openView, settled, site } from './harness.mjs';

const CNF = '(x1 | x2) & (~x1 | x3) & (~x2 | ~x3) & (x1 | x3)';
const TEXTS = {
  count: `${CNF} & (x1 | X1)`, // with a warning
  tree: CNF,
  simplify: CNF,
  shrinkage: CNF,
  ppsz: CNF,
  qbf: 'forall x exists y: x <-> y',
};

async function assertFitsPhone(page, what) {
  await page.setViewportSize({ width: 360, height: 740 });
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360, what);
  await page.setViewportSize({ width: 1280, height: 900 });
}

test('every view passes axe in both themes, and fits a phone', async (t) => {
  const page = await openView(t, 'a');
  assert.equal(await page.getByRole('tab').count(), Object.keys(TEXTS).length);
  for (const [view, text] of Object.entries(TEXTS)) {
    await page.goto((await site()).url + fragment(text, { view }));
    await page.getByRole('tab', { name: view, selected: true }).waitFor();
    await settled(page);
    await audit(page, view);
    await assertFitsPhone(page, view);
  }
});

test('so do the dialogs, an error and the notes', async (t) => {
  const page = await openPage(t, (await site()).url + fragment('(a | b]'));
  await page.locator('.problems').waitFor();
  await audit(page, 'an error');
  for (const name of ['Examples', 'Generate', 'Share', 'Embed', 'Help']) {
    await button(page, name).click();
    await page.locator('dialog [aria-busy=true]').first().waitFor({ state: 'detached' });
    await audit(page, name, { fromShadowDom: ['#perebor', 'dialog'] });
    await page.keyboard.press('Escape');
  }
  await page.getByRole('link', { name: 'Notes' }).click();
  await settled(page.locator('perebor-playground').last());
  await audit(page, 'the notes', { exclude: ['perebor-playground'] });
  await assertFitsPhone(page, 'the notes');
});

test('the keyboard alone reaches the editor and the views, and results are announced', async (t) => {
  const page = await openView(t, 'a');
  const tabTo = async (selector) => {
    for (let presses = 0; !(await page.locator(`${selector}:focus`).count()); presses++) {
      assert.ok(presses < 30, `Tab does not reach ${selector}`);
      await page.keyboard.press('Tab');
    }
  };
  await tabTo('.cm-content');
  await page.keyboard.type('b | ');
  await counted(page, 3);
  await page.getByRole('status').getByText('3 models.').waitFor({ state: 'attached' });
  await tabTo('[role=tab]');
  await page.keyboard.press('ArrowRight');
  await settled(page);
  await tabTo('svg [data-id]');
});
