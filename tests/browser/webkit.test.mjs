// In WebKit, text that is in the document may have no height, so these ask what is laid out.
import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { FIGURES, lecture } from '../lecture/figures.mjs';
import { pandoc } from '../lecture/print.mjs';
import { controlsOf, MOST_CONTROLS } from './harness/first-screen.mjs';
import { assertLaidOut, VIEWS } from './harness/laid-out.mjs';
import { assertSteps, PLAYED } from './harness/presenting.mjs';
import { fragment, serve } from './harness/serve.mjs';
import { launchWebKit } from './harness/webkit.mjs';

let page;
let site;
before(async () => {
  [page, site] = await Promise.all([launchWebKit(), serve()]);
  await page.setViewportSize({ width: 1100, height: 700 });
});
after(() => (site?.close(), page?.close()));

/** The middle of the `at`th match on the site's page, if there is one. */
const middleOf = (selector, at = 0) =>
  page.evaluate(
    (selector, at) => {
      const found = document.querySelector('#perebor').shadowRoot.querySelectorAll(selector)[at];
      found?.scrollIntoView({ block: 'nearest' });
      const { x, y, width, height } = found?.getBoundingClientRect() ?? {};
      return height ? { x: x + width / 2, y: y + height / 2 } : null;
    },
    selector,
    at,
  );

test('the first screen has few controls in WebKit', async () => {
  await page.setViewportSize({ width: 1366, height: 768 });
  await page.goto(site.url);
  await assertLaidOut(page.waitForFunction, '#perebor', 'tree');
  const controls = await page.evaluate(controlsOf);
  assert.ok(controls.includes('Export') && controls.length <= MOST_CONTROLS, controls.join(', '));
  await page.setViewportSize({ width: 1100, height: 700 });
});

test('a clicker steps every panel that is played in WebKit’s full window', async () => {
  const KEYS = { PageUp: '\uE00E', PageDown: '\uE00F' };
  // The whole screen of this display is no projector's shape, so the window has to do.
  await page.evaluate(() => void (Element.prototype.requestFullscreen = undefined));
  for (const { name, hash } of PLAYED) {
    await page.evaluate((hash) => void (location.hash = hash), hash);
    await assertLaidOut(page.waitForFunction, '#perebor', name.split(' ')[0]);
    await page.click(await middleOf('[data-projector-button]'));
    await assertSteps(name, page.waitForFunction, (key) => page.type(KEYS[key]));
    await page.type('\uE00C');
  }
});

test('every view and each of its panels is laid out in WebKit', async () => {
  await page.goto(site.url + fragment('a'));
  for (const { view, text, state } of VIEWS) {
    await page.evaluate((hash) => void (location.hash = hash), fragment(text, state));
    let figures = await assertLaidOut(page.waitForFunction, '#perebor', view);
    const panels = '.frame-bar > .choice label';
    for (let at = 1, panel; (panel = await middleOf(panels, at)); at++) {
      await page.click(panel);
      figures += await assertLaidOut(page.waitForFunction, '#perebor', view, `${view} ${at}`);
    }
    assert.ok(figures > 0 || view === 'count', view);
  }
});

test('typing, and a term’s card, work in WebKit', async () => {
  await page.evaluate((hash) => void (location.hash = hash), fragment('a | b'));
  const shows = (words) =>
    page.waitForFunction(
      (words) =>
        document
          .querySelector('#perebor')
          .shadowRoot.querySelector('.headline')
          ?.innerText.includes(words),
      words,
    );
  await shows('3 models');
  await page.click(await middleOf('.cm-content'));
  await page.type('+c');
  await shows('7 models');

  const word = await middleOf('.term');
  await page.click(word);
  const card = await middleOf('.term-card:not(:empty)');
  assert.ok(Math.abs(card.y - word.y) < 150 && Math.abs(card.x - word.x) < 250);
  await page.type('\uE00C');
  assert.equal(await middleOf('.term-card:not(:empty)'), null);
});

test('embeds from another origin are laid out in WebKit, a phone’s width wide', async (t) => {
  const embeds = VIEWS.map(
    ({ view, text }) => `<perebor-playground id="${view}" view="${view}" formula="${text}" compact>
      </perebor-playground>`,
  );
  const html = `<!doctype html><meta charset="utf-8"><script src="${site.url}perebor.js" defer>
    </script><div style="width: 340px">${embeds.join('')}</div>`;
  const host = await serve({ files: { 'host.html': html } });
  t.after(host.close);
  await page.goto(`${host.url}host.html`);
  for (const { view } of VIEWS) await assertLaidOut(page.waitForFunction, `#${view}`, view);
  assert.equal(await page.evaluate(() => document.querySelector('div').scrollWidth), 340);
});

test('pandoc’s page is live in WebKit, also when it is read as XML', async (t) => {
  const args = ['-s', '-M', 'perebor-site=.', '-M', 'perebor-timeout=600'];
  const { stdout: body } = await pandoc(lecture, args);
  const xml = { body, headers: { 'content-type': 'application/xhtml+xml' } };
  const host = await serve({ files: { 'a.html': body, 'a.xhtml': xml } });
  t.after(host.close);
  for (const name of ['a.html', 'a.xhtml']) {
    await page.goto(host.url + name);
    const [errors, drawn] = await page.evaluate(() => [
      document.querySelectorAll('parsererror').length,
      document.querySelector('[slot=still] svg') instanceof SVGElement,
    ]);
    assert.deepEqual([errors, drawn], [0, true], name);
    const count = await page.waitForFunction(
      () =>
        document
          .querySelector('perebor-playground')
          .shadowRoot?.querySelector('.holder:not(.still) .headline .value')?.textContent,
    );
    assert.equal(count, `${FIGURES[0].count}`, name);
  }
});
