import assert from 'node:assert/strict';
import { test } from 'node:test';
import puppeteer from 'puppeteer-core';
import { findProgram, fragment, serve, site } from './harness.mjs';

test('the page and an embed from another origin work in Firefox', async (t) => {
  const { url } = await site();
  const executablePath = findProgram('FIREFOX', ['firefox-esr', 'firefox']);
  const firefox = await puppeteer.launch({ browser: 'firefox', executablePath, timeout: 90_000 });
  t.after(() => firefox.close());
  const [page] = await firefox.pages();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  const shows = (host, selector, text) =>
    page.waitForFunction(
      (host, selector, text) =>
        document
          .querySelector(host)
          ?.shadowRoot?.querySelector(selector)
          ?.textContent.includes(text),
      { polling: 50, timeout: 60_000 },
      host,
      selector,
      text,
    );

  await page.goto(url + fragment('a | b'));
  await shows('#perebor', '.headline', '3 models');
  await page.click('#perebor >>> .cm-content');
  await page.keyboard.type(' | c');
  await shows('#perebor', '.headline', '7 models');

  const html = `<!doctype html><meta charset="utf-8"><script src="${url}perebor.js" defer></script>
    <perebor-playground view="tree" algorithm="cks">(x ∧ y) ∨ (¬x ∧ z)</perebor-playground>`;
  const host = await serve({ files: { 'host.html': html } });
  t.after(host.close);
  await page.goto(`${host.url}host.html`);
  await shows('perebor-playground', 'svg [data-id]', 'x');
  assert.deepEqual(errors, []);
});
