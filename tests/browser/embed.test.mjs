import assert from 'node:assert/strict';
import { copyFile, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { decodeLink } from '../../build/node/link.js';
import {
  button,
  counted,
  editorText,
  openPage,
  openView,
  separateClauses,
  serve,
  setText,
  settled,
  site,
  siteFolder,
} from './harness.mjs';

const HEAD = '<!doctype html><meta charset="utf-8"><title>Notes</title>';

/* global events */
function recordEvents() {
  window.events = [];
  for (const type of ['perebor-result', 'perebor-error', 'securitypolicyviolation']) {
    addEventListener(type, ({ target, detail }) => events.push({ type, id: target.id, ...detail }));
  }
}

/** A host page on an origin of its own. `{script}` loads perebor.js from the site's. */
async function openHost(t, html, { files, headers, before = () => {} } = {}) {
  const { url, files: siteFiles } = await site();
  siteFiles['probe.js'] = `(${recordEvents})(); (${before})();`;
  const script = `<script src="${url}perebor.js" defer></script>`;
  const body = `${HEAD}<script src="${url}probe.js"></script>${html.replace('{script}', script)}`;
  const host = await serve({ files: { 'host.html': { body, headers }, ...files } });
  t.after(host.close);
  return openPage(t, `${host.url}host.html`);
}

test('embeds of released versions work', async (t) => {
  const html = await readFile(join(import.meta.dirname, '../compat/frozen/embeds.html'), 'utf8');
  const page = await openHost(t, html);
  await counted(page.locator('#plain'), 3);
  await page.locator('#tree svg [data-id]').first().waitFor();
  assert.equal(await page.locator('#tree select').first().inputValue(), 'cks');

  const verbatim = page.locator('#verbatim');
  await counted(verbatim, 6);
  assert.equal(await verbatim.locator('.editor, .tabs, .controls').count(), 0);
  const out = await verbatim.getByRole('link').getAttribute('href');
  assert.ok(out.startsWith('https://example.org/perebor/#v=1'));
  assert.equal((await decodeLink(out)).text, 'p cnf 3 1\n1 -2 0');

  await page.locator('#escaped .cm-content').pressSequentially('|z');
  assert.equal(await editorText(page.locator('#escaped')), 'a & (b <-> c)');

  await button(page, 'Reveal the answer').waitFor();
  assert.ok(await page.evaluate(() => events.every(({ id }) => id !== 'quiz')));
  await button(page, 'Reveal the answer').click();
  await counted(page.locator('#quiz'), 4);

  await counted(page.frameLocator('iframe'), 1);
  assert.equal(await page.frameLocator('iframe').locator('.editor').count(), 0);
});

test('it works from another origin under the documented policy', async (t) => {
  const { origin } = new URL((await site()).url);
  const policy = `default-src 'none'; script-src ${origin} 'wasm-unsafe-eval'; worker-src blob:`;
  const page = await openHost(t, '{script}<perebor-playground>a | b</perebor-playground>', {
    headers: { 'content-security-policy': policy },
  });
  await counted(page, 3);
  assert.equal(
    await page.locator('.cm-scroller').evaluate((e) => getComputedStyle(e).display),
    'flex',
  );
  await setText(page, '(a | x | X]');
  await page.locator('.problems .button').first().click();
  await page.locator('.cm-lintRange-warning').waitFor();
  for (const tab of await page.getByRole('tab').all()) {
    await tab.click();
    await settled(page);
  }
  const types = await page.evaluate(() => events.map(({ type }) => type));
  assert.deepEqual([...new Set(types)], ['perebor-result', 'perebor-error']);
});

test('the snippets of the Embed dialog work, the script from a file on disk', async (t) => {
  const text = '% </perebor-playground><img src=x> &amp;\n\n\na & (b <-> c)';
  const author = await openView(t, text, { algorithm: 'santhanam' });
  await button(author, 'Embed').click();
  await author.getByLabel('Read-only').check();
  await counted(author.locator('dialog'), 2);
  await author.getByLabel('HTML').check();
  const script = await author.getByLabel('Snippet', { exact: true }).inputValue();
  await author.getByLabel('Iframe').check();
  await counted(author.frameLocator('dialog iframe'), 2);
  const iframe = await author.getByLabel('Snippet', { exact: true }).inputValue();

  const folder = await mkdtemp(join(tmpdir(), 'perebor-'));
  t.after(() => rm(folder, { recursive: true }));
  await copyFile(join(siteFolder, 'perebor.js'), join(folder, 'perebor.js'));
  await writeFile(join(folder, 'notes.html'), HEAD + iframe + script);
  const page = await openPage(t, pathToFileURL(join(folder, 'notes.html')).href);
  for (const scope of [page, page.frameLocator('iframe')]) {
    await counted(scope, 2);
    assert.equal(await editorText(scope), text);
    assert.equal(await scope.getByLabel('Algorithm').inputValue(), 'santhanam');
    assert.equal(await scope.locator('.symbols').count(), 0);
  }
});

test('attributes, text and src update it, and each result is an event', async (t) => {
  const files = { 'f.cnf': Buffer.from('\ufeffp cnf 4 1\r\n1 0', 'utf16le') };
  const page = await openHost(t, '{script}<perebor-playground id=e>a | b</perebor-playground>', {
    files,
  });
  // Only an event that follows the action counts.
  async function change(action, expected) {
    await settled(page);
    await page.evaluate(() => (events.length = 0));
    await page.locator('#e').evaluate(action);
    await page.waitForFunction(`events.length > 0 && (${expected})()`);
  }
  await counted(page, 3);
  await change(
    (e) => e.setAttribute('algorithm', 'brute'),
    () => events.at(-1)?.result.algorithm === 'brute' && events.at(-1).result.count === 3n,
  );
  await change(
    (e) => (e.textContent = 'a & b'),
    () => events.at(-1).summary === '1 model.',
  );
  await change(
    (e) => e.setAttribute('src', 'f.cnf'),
    () => events.at(-1).result.count === 8n,
  );
  await change(
    (e) => e.setAttribute('src', 'none'),
    () => /404/.test(events.at(-1).message),
  );
  await change(
    (e) => (e.text = 'a &'),
    () => events.at(-1).diagnostics[0]?.line === 1,
  );
  await change(
    (e) => (e.text = 'a ^ b'),
    () => events.at(-1).result?.count === 2n,
  );
  await change(
    (e) => e.setAttribute('view', 'tree'),
    () => events.at(-1).view === 'tree',
  );
  await change(
    (e) => document.body.prepend(e),
    () => events.at(-1).view === 'tree',
  );
  await setText(page, 'moved');
  assert.equal(await page.locator('#e').evaluate((e) => e.text), 'moved');
});

test('it keeps to itself: styles, address, storage, scrolling and keys', async (t) => {
  const page = await openHost(
    t,
    `<style>
      html { font-size: 40px; --ink: red; --perebor-accent: rgb(1, 2, 3) }
      * { color: red !important; letter-spacing: 9px; text-transform: uppercase }
    </style>
    {script}<p class="caption">Host</p><perebor-playground>a | b</perebor-playground>
    <div style="height: 3000px"></div>
    <script>onkeydown = ({ key }) => events.push({ key })</script>`,
  );
  await counted(page, 3);
  const style = (selector) =>
    page
      .locator(selector)
      .first()
      .evaluate((element) => {
        const { color, letterSpacing, textTransform, fontSize } = getComputedStyle(element);
        return [color, letterSpacing, textTransform, fontSize].join(' ');
      });
  assert.equal(await style('.read-as p'), 'rgb(33, 31, 28) normal none 17px');
  assert.equal(await style('body > p'), 'rgb(255, 0, 0) 9px uppercase 40px');
  assert.match(await style('.link-out'), /^rgb\(1, 2, 3\)/);

  await page.keyboard.press('n');
  await page.locator('.cm-content').pressSequentially('c & ');
  await page.getByRole('tab', { name: 'Count' }).press('ArrowRight');
  await settled(page);
  const traces = await page.evaluate(async () => ({
    keys: events.flatMap(({ key }) => key ?? []),
    hash: location.hash,
    scrollY,
    stored: localStorage.length + sessionStorage.length + (await caches.keys()).length,
    sheets: document.styleSheets.length + document.adoptedStyleSheets.length,
  }));
  assert.deepEqual(traces, { keys: ['n'], hash: '', scrollY: 0, stored: 0, sheets: 1 });

  await page.emulateMedia({ media: 'print' });
  assert.equal(await page.locator(':is(.editor, .tabs, button.button):visible').count(), 0);
  assert.ok(await page.locator('.stage svg [data-id]').first().isVisible());
  assert.ok(await page.locator('.read-as .formula').isVisible());
});

test('typesetters and Markdown do not change the formula unnoticed', async (t) => {
  // What KaTeX leaves of $a \lor b$: the source, and two renderings of it.
  const katex = `<span><span class="katex"><math><semantics><mi>a</mi><mo>∨</mo><mi>b</mi>
    <annotation>a \\lor b</annotation></semantics></math><span>a∨b</span></span></span>`;
  const page = await openHost(
    t,
    `{script}<perebor-playground id="before" compact>${katex}</perebor-playground>
    <perebor-playground id="after" compact>$a \\land b$</perebor-playground>
    <perebor-playground id="stars" compact>a<em>b</em>c</perebor-playground>`,
  );
  await counted(page.locator('#before'), 3);
  await counted(page.locator('#after'), 1);
  await page.locator('#after').evaluate((e) => (e.innerHTML = '<mjx-container>ab</mjx-container>'));
  assert.equal(await page.locator('#after').evaluate((e) => e.text), '$a \\land b$');
  await page.locator('#stars').getByText('turned part of this formula into <em>').waitFor();
});

test('a link to hand in is whole, and can be had where there is no clipboard', async (t) => {
  const page = await openHost(
    t,
    '{script}<perebor-playground compact view="qbf" exercise site="full/" formula="exists a: a">',
    { before: () => delete Navigator.prototype.clipboard },
  );
  await button(page, 'Play as ∃').click();
  await page.locator('.link-out[href*="answers=exists"]').waitFor();
  await settled(page);
  await button(page, 'Copy a link to hand in').click();
  const link = await page.getByLabel('The text to copy').inputValue();
  assert.ok(link.startsWith(new URL('full/#', page.url()).href), link);
  assert.equal((await decodeLink(link)).state.answers, 'exists');
});

test('a host in the wrong encoding does not garble the symbols', async (t) => {
  const html = '{script}<perebor-playground>α ∧ ¬β</perebor-playground>';
  const headers = { 'content-type': 'text/html; charset=windows-1252' };
  const page = await openHost(t, html, { headers });
  await counted(page, 1);
  assert.equal(await editorText(page), 'α ∧ ¬β');
});

test('twenty lazy ones start when in view, share the core, and do not wait for a slow one', async (t) => {
  const embed = (text) =>
    `<perebor-playground compact loading="lazy" algorithm="santhanam">${text}</perebor-playground>`;
  const quick = Array.from({ length: 19 }, (_, at) => embed(`p cnf ${at + 1} 0`));
  const before = () => {
    const { compile } = WebAssembly;
    Object.assign(window, { compiled: 0, workers: 0 });
    WebAssembly.compile = (bytes) => (window.compiled++, compile(bytes));
    window.Worker = class extends Worker {
      constructor(url) {
        super(url);
        window.workers++;
      }
    };
  };
  const page = await openHost(t, `{script}${embed(separateClauses(40))}${quick.join('')}`, {
    before,
  });
  const embeds = await page.locator('perebor-playground').all();
  await counted(embeds[1], 2);
  assert.equal(await embeds[19].locator('.dormant').count(), 1);

  for (const [at, element] of embeds.entries()) {
    await element.evaluate((e) => e.scrollIntoView());
    if (at > 0) await counted(element, (2 ** at).toLocaleString('en-US'));
  }
  assert.ok(await button(embeds[0], 'Stop').isVisible());
  const { compiled, workers } = await page.evaluate(() => ({
    compiled: window.compiled,
    workers: window.workers,
  }));
  assert.equal(compiled, 1);
  assert.ok(workers <= 8, `${workers} workers`);
});
