// Serves dist/site on loopback and drives it in Chromium. Run scripts/build first.
import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { after } from 'node:test';
import { chromium } from 'playwright-core';
import { findProgram } from './harness/programs.mjs';
import { fragment, serve } from './harness/serve.mjs';

export * from './harness/programs.mjs';
export * from './harness/serve.mjs';

// Only so that a wait that will never end fails. No test depends on a speed.
const PATIENCE = 120_000;
const VIEWPORT = { width: 1280, height: 900 };
// The first two are pages of the browser's own, which cost more to start than ours.
const UNWANTED =
  'WebUIOmniboxPopup,WebUIOmniboxAimPopup,SpareRendererForSitePerProcess,RenderDocument,PaintHolding,Translate';

let launched;
let served;

export const browser = () =>
  (launched ??= chromium.launch({
    executablePath: findProgram('CHROMIUM', ['chromium', 'chromium-browser', 'google-chrome']),
    args: ['--disable-gpu', '--disable-quic', `--disable-features=${UNWANTED}`],
  }));

export const site = () => (served ??= serve());

after(async () => {
  await (await launched)?.close();
  (await served)?.close();
});

async function newPage(options) {
  const settings = { viewport: VIEWPORT, serviceWorkers: 'block', ...options };
  const context = await (await browser()).newContext(settings);
  context.setDefaultTimeout(PATIENCE);
  return context.newPage();
}

// A new profile costs three times what a page load does, so tests hand theirs on.
const sparePages = [];

async function recycle(page) {
  page.removeAllListeners();
  await page.goto(`${(await site()).url}icon.svg`);
  await page.evaluate(() => localStorage.clear());
  await page.setViewportSize(VIEWPORT);
  await page.emulateMedia({ media: null, colorScheme: 'light', reducedMotion: null });
  sparePages.push(page);
}

/**
 * Opens a URL with empty storage, for the test `t`, which an uncaught error in the page fails.
 * `options` for Playwright's newContext, even `{}`, give a profile that no other test shares.
 */
export async function openPage(t, url, options) {
  const page = (!options && sparePages.pop()) || (await newPage(options));
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.stack));
  t.after(async () => {
    await (options ? page.context().close() : recycle(page));
    assert.deepEqual(errors, []);
  });
  if (url) await page.goto(url);
  return page;
}

/** Opens the site on a text, with the view and state in `fields`, and waits for the results. */
export async function openView(t, text, fields, options) {
  const page = await openPage(t, (await site()).url + fragment(text, fields), options);
  await settled(page);
  return page;
}

/** Waits until the text is read, no run is under way and all is laid out, in a page or a locator. */
export async function settled(scope) {
  const stage = scope.locator('.stage').first();
  await stage.evaluate(async (element, patience) => {
    const busy = () => element.querySelector('.waiting, .stale:not([inert]), [aria-busy=true]');
    const frame = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
    const deadline = Date.now() + patience;
    do {
      if (Date.now() > deadline) throw new Error(`Still busy: ${element.textContent}`);
      const wasBusy = busy();
      // Effects follow the first frame, and may start a run. Figures learn their size in the second.
      await frame();
      await frame();
      if (!wasBusy && !busy()) return;
    } while (element.isConnected);
  }, PATIENCE);
}

/** Replaces the editor's text, as a paste would. */
export async function setText(scope, text) {
  await scope.getByRole('textbox', { name: 'Formula' }).fill(text);
}

/** The link that the Share dialog gives. */
export async function sharedLink(page) {
  await page.getByRole('button', { name: 'Share', exact: true }).click();
  const url = await page.getByRole('textbox', { name: 'Link' }).inputValue();
  await page.keyboard.press('Escape');
  return url;
}

/** Waits for the Count view to give this number. */
export async function counted(scope, count) {
  const value = scope.locator('.view:not(.stale) .drawn:not(.stale) .headline .value');
  await value.getByText(String(count), { exact: true }).waitFor();
}

export const button = (scope, name) => scope.getByRole('button', { name, exact: true });

/** What the editor shows, which of a long text is only the lines in view. */
export async function editorText(scope) {
  return (await scope.locator('.cm-line').allTextContents()).join('\n');
}

/** Clicks, and gives the name and text of the file that the page saves. */
export async function downloaded(page, control) {
  const [download] = await Promise.all([page.waitForEvent('download'), control.click()]);
  return {
    name: download.suggestedFilename(),
    text: await readFile(await download.path(), 'utf8'),
  };
}

/** `clauses` clauses on separate variables: 7^clauses models, and 3^clauses leaves or more. */
export function separateClauses(clauses) {
  const clause = (_, at) => `(x${3 * at} | x${3 * at + 1} | x${3 * at + 2})`;
  return Array.from({ length: clauses }, clause).join(' & ');
}
