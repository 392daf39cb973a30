// The full window.
import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { test } from 'node:test';
import { generate } from 'perebor';
import { audit } from './harness/audit.mjs';
import { shows } from './harness/lessons.mjs';
import { assertSteps, PLAYED, presented } from './harness/presenting.mjs';
import { button, openPage, openView, root, settled, site } from './harness.mjs';

const MUX = '(x & y) | (~x & z)';
const SCREENS = [
  { width: 1024, height: 768 },
  { width: 1920, height: 1080 },
];

const until = (page) => async (check, argument) => {
  for (
    const deadline = Date.now() + 60_000;
    Date.now() < deadline;
    await page.evaluate(() => new Promise(requestAnimationFrame))
  ) {
    const value = await page.evaluate(check, argument);
    if (value) return value;
  }
  assert.fail(`${check.name}(${argument}) never came`);
};

test('a clicker steps every panel that is played, and nothing is cut off', async (t) => {
  assert.ok(PLAYED.length >= 6);
  const page = await openPage(t);
  for (const screen of SCREENS) {
    await page.setViewportSize(screen);
    for (const { name, hash } of PLAYED) {
      await page.goto((await site()).url + hash);
      await settled(page);
      await button(page, 'Full window').click();
      await assertSteps(name, until(page), (key) => page.keyboard.press(key));
      await page.keyboard.press('Escape');
      await page.waitForFunction(() => !document.fullscreenElement);
    }
  }
});

test('a formula of real size stays legible, and a clicker steps through its models', async (t) => {
  const { text } = await generate('planted', { n: 20, k: 3, size: 80, seed: 1 });
  const panels = [
    [{ view: 'ppsz', step: '3' }, '.figure-frame text'],
    [{ view: 'simplify', panel: 'savings' }, '.simplify-savings td'],
    [{ view: 'count' }, '.count-model li'],
  ];
  let page;
  for (const [state, small] of panels) {
    page = await openView(t, text, state, { viewport: SCREENS[0] });
    await button(page, 'Full window').click();
    await settled(page);
    const least = await page
      .locator(small)
      .evaluateAll((all) =>
        Math.min(
          ...all.map(
            (one) => parseFloat(getComputedStyle(one).fontSize) * (one.getScreenCTM?.().a ?? 1),
          ),
        ),
      );
    assert.ok(
      least >= (state.view === 'ppsz' ? 13 : 17) && least < Infinity,
      `${state.view}: ${least} px`,
    );
    const hidden = await page
      .locator('.stage')
      .evaluate((one) => one.scrollHeight - one.clientHeight);
    assert.ok(hidden <= 1, state.view);
  }
  await page.keyboard.press('PageDown');
  await shows(page, '.reading-out', /^2 of/);
});

test('its keys work wherever the focus is, and its controls come when they are wanted', async (t) => {
  const page = await openView(t, `param n = 1; ${MUX}`, { view: 'tree', panel: 'run' });
  const press = async (key, step) => {
    await page.keyboard.press(key);
    await shows(page, '.stepper', new RegExp(`^${step} of`));
  };
  const slider = page.getByRole('slider', { name: 'Step' });
  await slider.focus();
  await press('PageDown', 1);
  await press('PageUp', 0);

  await button(page, 'Full window').press('Enter');
  await page.locator('.editor').waitFor({ state: 'hidden' });
  const opacity = (value) =>
    page.locator('.hall-foot').evaluate(async (element, value) => {
      while (getComputedStyle(element).opacity !== value) await new Promise(requestAnimationFrame);
    }, value);
  await opacity('0');
  await press('Space', 1);
  await press('ArrowRight', 2);
  await press('Shift+Space', 1);
  await press('ArrowLeft', 0);
  await page.mouse.move(400, 400);
  await opacity('1');
  await opacity('0');

  await button(page, 'Settings').focus();
  await opacity('1');
  await page.keyboard.press('Enter');
  const focusable = [
    slider,
    button(page, 'Leave full window'),
    page.getByRole('tab', { name: 'Tree' }),
  ];
  focusable.push(page.getByLabel('Algorithm'), page.locator('.figure [data-id=""]'));
  for (const [at, control] of focusable.entries()) {
    await control.focus();
    await press('Space', 2 * at + 1);
    await press('ArrowRight', 2 * at + 2);
  }
  await page.getByRole('spinbutton', { name: 'n', exact: true }).focus();
  await press('ArrowLeft', 10);
  await audit(page, 'the full window');

  await page.keyboard.press('Escape');
  await page.locator('.editor').waitFor();
  await page.locator('[data-projector-button]:focus').waitFor();
  await press('PageDown', 10);
});

test('an embed in a slide deck is presented alike, and the deck stays on its slide', async (t) => {
  const { url, files } = await site();
  for (const name of ['reveal.js', 'reveal.css'])
    files[name] = await readFile(join(root, 'node_modules/reveal.js/dist', name));
  files['deck.html'] = `<!doctype html><meta charset="utf-8">
    <link rel="stylesheet" href="reveal.css"><script src="perebor.js" defer></script>
    <div class="reveal"><div class="slides"><section>
      <perebor-playground compact view="ppsz" formula="(a | b) & (a | ~b) & (~a | c)"></perebor-playground>
    </section><section>The end</section></div></div>
    <script src="reveal.js"></script><script>Reveal.initialize()</script>`;
  const page = await openPage(t, `${url}deck.html`);
  const slide = () =>
    page.evaluate(() => [window.Reveal.getIndices().h, window.Reveal.isOverview()]);
  await settled(page);
  await button(page, 'Full window').click();
  await assertSteps('the embed', until(page), (key) => page.keyboard.press(key));
  await page.evaluate(() => document.activeElement.blur());
  for (const key of ['Space', 'n', 'End']) await page.keyboard.press(key);
  await until(page)(presented, 3);
  await page.keyboard.press('Escape');
  await page.locator('.link-out').waitFor();
  assert.deepEqual(await slide(), [0, false]);
  await page.keyboard.press('PageDown');
  assert.deepEqual(await slide(), [1, false]);
});
