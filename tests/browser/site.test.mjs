import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import {
  button,
  counted,
  downloaded,
  editorText,
  fragment,
  openPage,
  openView,
  serve,
  setText,
  settled,
  sharedLink,
  site,
  siteFolder,
} from './harness.mjs';
import { live } from './harness/pages.mjs';

const frozen = (name) =>
  JSON.parse(readFileSync(join(import.meta.dirname, '../compat/frozen', name)));
const built = (name) => readFileSync(join(siteFolder, name));
const gzipped = (name) => gzipSync(built(name)).length;

const MOST_GZIPPED = 850_000;

test('perebor.js is at most 850 KB gzipped, and ASCII', () => {
  assert.ok(gzipped('perebor.js') <= MOST_GZIPPED, `${gzipped('perebor.js')} bytes`);
  assert.ok(built('perebor.js').every((byte) => byte < 128));
});

test('one small visit from a sub-path, and the site works offline and updates', async (t) => {
  const server = await serve({ prefix: '/course/perebor/' });
  t.after(server.close);
  const page = await openPage(t, undefined, { serviceWorkers: 'allow' });
  const foreign = [];
  page.context().on('request', (request) => {
    if (!request.url().startsWith(server.url) && !/^(blob|data):/.test(request.url())) {
      foreign.push(request.url());
    }
  });
  await page.goto(server.url);
  await settled(page);
  await page.locator('.stage svg [data-id]').first().waitFor();
  await page.locator('.stage p', { hasText: '3 models' }).first().waitFor();
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  const names = server.requests.map((path) => path.split('/').at(-1) || 'index.html');
  const bytes = names.reduce((sum, name) => sum + gzipped(name), 0);
  t.diagnostic(`a first visit downloads ${bytes} bytes gzipped`);
  assert.ok(bytes <= MOST_GZIPPED, `${bytes} bytes in ${names}`);
  assert.deepEqual(foreign, []);

  const [version] = built('index.html')
    .toString()
    .match(/(?<=\?v=)\w+/);
  for (const name of readdirSync(siteFolder)) {
    server.files[name] = built(name).toString().replaceAll(version, 'next');
  }
  server.files['perebor.js'] += ';window.release = 2';
  await page.reload();
  assert.equal(await page.evaluate(() => window.release), 2);
  await page.evaluate(async () => {
    await (await navigator.serviceWorker.ready).update();
    while (!/^[^,]*next$/.test(await caches.keys())) await new Promise((go) => setTimeout(go, 20));
  });

  server.close();
  await page.goto(`${server.url}notes.html`);
  await page.locator('perebor-playground svg [data-id]').first().waitFor();
  await page.goto(server.url + fragment('a | b'));
  await counted(page, 3);
  assert.equal(await page.evaluate(() => window.release), 2);
});

test('a draft survives a reload, a link, and an edit of the linked text', async (t) => {
  const { url } = await site();
  const page = await openView(t, 'a');
  await setText(page, 'mine | too');
  await page.waitForURL(({ hash }) => !hash.endsWith('f=a'));
  await page.reload();
  await counted(page, 3);

  await page.goto(url + fragment('theirs & more'));
  await counted(page, 1);
  await setText(page, 'theirs ^ more');
  await button(page, 'Back to my draft').click();
  await counted(page, 3);
  assert.equal(await editorText(page), 'mine | too');
  await button(page, 'Drafts').click();
  await page.getByRole('button', { name: /^theirs \^ more/ }).click();
  await counted(page, 2);
  await page.goBack();
  await counted(page, 3);
});

test('drafts and links of released versions open', async (t) => {
  const { url } = await site();
  const localStorage = Object.entries(frozen('storage.json')).map(([name, value]) => ({
    name,
    value,
  }));
  const origins = [{ origin: new URL(url).origin, localStorage }];
  const page = await openPage(t, url, { storageState: { cookies: [], origins } });
  await counted(page, 7);
  assert.equal(await page.getByLabel('Algorithm').inputValue(), 'santhanam');
  assert.equal(
    await page.locator('.root').evaluate((e) => getComputedStyle(e).colorScheme),
    'dark',
  );
  await button(page, 'Drafts').click();
  await page.getByRole('button', { name: /^older & draft/ }).waitFor();
  await page.keyboard.press('Escape');

  for (const { link, text, state, count } of frozen('links.json')) {
    await page.goto(url + link);
    await page.locator('.cm-line').getByText(text.split('\n')[0], { exact: true }).waitFor();
    await counted(page, count);
    assert.equal(await page.getByLabel('Algorithm').inputValue(), state.algorithm ?? 'auto');
  }
});

test('a bad link gets a message and a usable page', async (t) => {
  const { url } = await site();
  const page = await openPage(t, `${url}#v=1&len=40&f=a%20%7C`);
  await page
    .getByRole('alert')
    .getByText(/cut short/)
    .waitFor();
  await page.goto(`${url}#v=1&z=AAAA`);
  await page
    .getByRole('alert')
    .getByText(/damaged/)
    .waitFor();
  await page.goto(`${url}#v=1&view=tree&algorithm=ckss&f=a`);
  await page.getByText(/algorithm must be one of .* “ckss” is ignored/).waitFor();
  await page.goto(`${url}#v=7&f=a`);
  await page
    .getByRole('alert')
    .getByText(/newer version/)
    .waitFor();
  await page.getByRole('tab', { name: 'Count' }).click();
  await setText(page, 'a | b');
  await counted(page, 3);
});

test('a long link comes with a warning and files in its place', async (t) => {
  const noise = Array.from({ length: 900 }, (_, i) => ((i + 1) ** 3 % 999_983).toString(36));
  const text = `% ${noise.join(' ')}\na | b`;
  const page = await openView(t, text, { algorithm: 'brute' });
  await button(page, 'Share').click();
  await page.getByText(/too long for mail or chat/).waitFor();
  assert.equal((await downloaded(page, button(page, 'Download the text'))).text, text);
  const shortcut = await downloaded(page, button(page, 'Download the link as a file'));
  const reader = await openPage(t);
  await reader.setContent(shortcut.text, { waitUntil: 'commit' });
  await reader.locator('.count-answer').getByText('Brute force took').waitFor();
});

test('every example runs, and the link to each view restores it', async (t) => {
  const page = await openView(t, 'a');
  const reader = await openView(t, 'a');
  // Times differ from run to run.
  const drawn = async (page) =>
    (await page.locator('.stage').innerText()).replace(/(< )?[\d.]+ m?s\b/g, '');
  const linked = new Set();
  for (let at = 0, all = 1; at < all; at++) {
    await button(page, 'Examples').dispatchEvent('click');
    const titles = await page.locator('.entry').allTextContents();
    const title = titles[at];
    all = titles.length;
    await page.locator('.entry').nth(at).dispatchEvent('click');
    await settled(page);
    const faults = page.locator('.notice.error, .problems, .not-applicable');
    assert.deepEqual(await faults.allTextContents(), [], title);

    const view = await page.getByRole('tab', { selected: true }).textContent();
    if (linked.has(view)) continue;
    linked.add(view);
    const moves = page.locator(
      '[aria-label="Previous step"], [aria-label="Next step"], svg [data-id]',
    );
    for (const move of (await moves.all()).slice(0, 2)) await move.dispatchEvent('click');
    await settled(page);
    await reader.goto(await sharedLink(page));
    await reader.getByRole('tab', { name: view, selected: true }).waitFor();
    await settled(reader);
    assert.equal(await editorText(reader), await editorText(page));
    assert.equal(await drawn(reader), await drawn(page), title);
  }
  assert.equal(linked.size, await page.getByRole('tab').count());
});

test('Generate opens what it previews', async (t) => {
  const page = await openView(t, 'a');
  await button(page, 'Generate').click();
  await page.getByLabel('Family').selectOption('parity');
  await page.locator('dialog input[type=number]').first().fill('4');
  await page.locator('dialog .drawn:not(.stale) > .scroller').waitFor();
  await button(page, 'Open in the editor').click();
  await page.getByRole('tab', { name: 'Count' }).click();
  await counted(page, 8);
});

test('every figure of the lecture notes draws', async (t) => {
  const page = await openPage(t, `${(await site()).url}notes.html`);
  const figures = await page.locator('perebor-playground').all();
  assert.ok(figures.length >= 8);
  for (const figure of figures) {
    await live(figure);
    if ((await figure.getAttribute('hide-answer')) !== null)
      await button(figure, 'Reveal the answer').click();
    const shown = (await figure.getAttribute('exercise'))
      ? button(figure, 'Model answer')
      : figure.locator('.playground > [role=status]:not(:empty)');
    await shown.waitFor({ state: 'attached' });
    await settled(figure);
    assert.deepEqual(await figure.locator('.notice.error, .not-applicable').allTextContents(), []);
  }
});
