// The oldest supported browsers, and older ones, as Chromium with what they lack taken away.
import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { test } from 'node:test';
import { parse } from 'acorn';
import { link } from 'perebor';
import { lacking, mdn } from '../../scripts/browsers.mjs';
import { fragment, openPage, serve, siteFolder } from './harness.mjs';
import { assertLaidOut, VIEWS } from './harness/laid-out.mjs';

const script = await readFile(join(siteFolder, 'perebor.js'), 'utf8');

async function openSite(t, files, prepare, argument) {
  const site = await serve({ files });
  t.after(site.close);
  const page = await openPage(t, undefined, {});
  await page.addInitScript(prepare, argument);
  return { page, url: site.url };
}

/** [interface, member] for each method or property of the language and the DOM that one lacks. */
function missingMembers() {
  const { api, javascript } = mdn();
  const dom = [
    'Element',
    'HTMLElement',
    'Document',
    'ShadowRoot',
    'AbortSignal',
    'URL',
    'Response',
  ];
  const owners = {
    ...javascript.builtins,
    ...Object.fromEntries(dom.map((one) => [one, api[one]])),
  };
  return Object.entries(owners).flatMap(([name, owner]) =>
    Object.entries(owner)
      .filter(([, feature]) => lacking(feature).length > 0)
      .map(([member]) => [name, member.replace(/_static$/, '')]),
  );
}

test('every view works without newer built-ins, popovers or light-dark()', async (t) => {
  const unknown = (text) => text.replaceAll('light-dark(', 'not-yet(');
  const host = `<!doctype html><meta charset="utf-8"><html style="color-scheme: dark">
    <script src="perebor.js" defer></script><perebor-playground formula="a"></perebor-playground>`;
  const files = {
    'perebor.js': unknown(script),
    'page.css': unknown(await readFile(join(siteFolder, 'page.css'), 'utf8')),
    'host.html': host,
  };
  const remove = (members) => {
    for (const [name, member] of members)
      for (const owner of [window[name], window[name]?.prototype])
        if (owner) Reflect.deleteProperty(owner, member);
  };
  const { page, url } = await openSite(t, files, remove, missingMembers());
  const until = async (check, ...args) => {
    for (;;) {
      const value = await page.evaluate(`(${check})(...${JSON.stringify(args)})`);
      if (value) return value;
      await page.locator('.stage').waitFor();
      await page
        .locator('.waiting, .stale, [aria-busy=true]')
        .first()
        .waitFor({ state: 'detached' });
    }
  };
  for (const { view, text, state } of VIEWS) {
    await page.goto(url + fragment(text, state));
    await assertLaidOut(until, '#perebor', view);
  }
  assert.equal(await page.evaluate(() => document.body.showPopover ?? [].toSorted), undefined);

  const ink = () => page.locator('.root').evaluate((root) => getComputedStyle(root).color);
  const [DARK_INK, LIGHT_INK] = ['rgb(33, 31, 28)', 'rgb(233, 229, 220)'];
  assert.equal(await ink(), DARK_INK);
  await page.getByRole('button', { name: 'Switch between light and dark' }).click();
  assert.equal(await ink(), LIGHT_INK);
  await page.goto(`${url}host.html`);
  await page.locator('.headline').waitFor();
  assert.equal(await ink(), LIGHT_INK);
  await page.emulateMedia({ media: 'print' });
  assert.equal(await ink(), DARK_INK);
});

test('an older browser can parse the script', () => {
  const onToken = ({ type, value }) => {
    if (type.label === 'regexp') assert.doesNotMatch(value.pattern, /\(\?<[=!]/);
  };
  parse(script, { ecmaVersion: 2018, onToken });
});

test('an older browser gets a sentence, and each embed’s formula', async (t) => {
  const host = `<!doctype html><meta charset="utf-8"><script src="perebor.js"></script>
    <perebor-playground formula="a & <b>"></perebor-playground>
    <perebor-playground><script type="text/plain">c | d</script></perebor-playground>
    <perebor-playground exercise="write" formula="hidden"></perebor-playground>`;
  const { page, url } = await openSite(t, { 'host.html': host }, () => {
    if (location.search) delete window.WebAssembly;
    else delete window.DecompressionStream;
  });
  const TOO_OLD = 'too old for Perebor, which needs Safari 16.4, Chrome 111, Firefox 114 or later';
  await page.goto(`${url}host.html`);
  assert.deepEqual(await page.locator('pre:visible').allTextContents(), ['a & <b>', 'c | d']);
  assert.equal(await page.getByText(TOO_OLD).count(), 3);

  const long = '(α ∧ β) ∨ '.repeat(20) + 'γ';
  const packed = (await link(long, { base: `${url}embed.html` })).url;
  assert.match(packed, /&z=/);
  await page.goto(packed);
  assert.equal(await page.locator('pre').textContent(), long);
  await page.goto(`${url}?plain${fragment('a & b')}`);
  assert.match(await page.locator('body').innerText(), /^a & b\s+Perebor needs WebAssembly/);
});
