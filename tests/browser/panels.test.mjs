import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { figure, link } from 'perebor';
import { VIEWS } from '../../build/node/options.js';
import { gallery, partsOf, shown, svgOf } from '../node/examples.mjs';
import { button, downloaded, openPage, openView, serve } from './harness.mjs';

for (const { name: view } of VIEWS) {
  test(`the page's figures of ${view} are those that its panels give with no page`, async (t) => {
    for (const part of partsOf(view)) {
      const { text, state: given } = part.exercise
        ? gallery.firstSightOf(view, part)
        : gallery.firstSights[view];
      await t.test(part.exercise ?? part.panel, async (t) => {
        // With no levels given, the page opens as many as its width holds.
        const chosen = {
          ...given,
          ...part,
          step: '2',
          answers: '!',
          ...(view === 'tree' && { depth: '3' }),
        };
        const state = JSON.parse(JSON.stringify(chosen));
        const [page, sight] = await Promise.all([
          openView(t, text, { view, ...state }),
          shown({ text, view, state }),
        ]);
        const files = {};
        for (const menu of await page.locator('.figure-export').all()) {
          await button(menu, 'Export').click();
          const { name, text } = await downloaded(page, button(menu, 'SVG'));
          files[name.replace(/\.svg$/, '')] = text;
        }
        const pictures = Object.fromEntries(sight.pictures.map((one) => [one.name, svgOf(one)]));
        // The page may offer more of what it sets as HTML than a figure has room for.
        const drawn = sight.pictures.filter(({ inHtml }) => !inHtml);
        if (drawn.length > 0) assert.equal(Object.keys(files)[0], drawn[0].name);
        for (const [name, file] of Object.entries(files))
          if (drawn.length > 0 || name in pictures) assert.equal(file, pictures[name], name);
      });
    }
  });
}

test('figure gives the same file in a browser as in Node', async (t) => {
  const files = { 'empty.html': '<!doctype html>' };
  for (const name of ['browser.js', 'core.wasm']) files[name] = readFileSync(`dist/${name}`);
  const server = await serve({ files });
  t.after(server.close);
  const page = await openPage(t, `${server.url}empty.html`);
  for (const { name: view } of VIEWS) {
    const { text, state } = gallery.firstSights[view];
    const { url } = await link(text, { view, ...state });
    const there = await page.evaluate(
      async (url) => (await import('./browser.js')).figure(url),
      url,
    );
    assert.deepEqual(there, await figure(url), view);
  }
});
