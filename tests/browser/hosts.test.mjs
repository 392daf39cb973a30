// Embeds in what lecturers really publish with: site generators, reveal.js and paper.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { test } from 'node:test';
import { execute } from '../node/programs.mjs';
import { button, counted, openPage, openView, root, serve, settled } from './harness.mjs';
import { GENERATORS } from './harness/generators.mjs';

const manual = await readFile(join(root, 'docs/embedding.md'), 'utf8');
/** The first block of HTML under a heading of the manual. */
const recipe = (heading) => /```html\n(.*?)```/s.exec(manual.split(`# ${heading}\n`)[1])[1];

async function openFiles(t, files, address) {
  const host = await serve({ files });
  t.after(host.close);
  const page = await openPage(t, host.url + address);
  return Object.assign(page, { host });
}

const AWKWARD = [
  ['(a \\/ b)/\\(c \\/ d)', 9],
  ["(a | b) & --a & (a*b' + a'*c + b*a)", 4],
  ['$\\neg a \\land (x_1 \\lor x_2)$', 3],
  [
    '% "notes" `b` {{< c >}} {% d %} </div> &amp; <!--\n\n\n-- more\n# ```\n\ta\n  & (b <-> c)\n^ ~d',
    8,
  ],
  ['c ---\np cnf 3 2\n\n-1 2 0\n1 -3 0', 4],
];

test('the dialog’s snippet and the manual’s survive Hugo, MkDocs, pandoc and MDX', async (t) => {
  const author = await openView(t, 'a');
  const snippets = [];
  for (const [text] of AWKWARD) {
    await author.getByRole('textbox', { name: 'Formula' }).fill(text);
    await button(author, 'Embed').click();
    await author.getByLabel('Figure only').check();
    snippets.push(await author.getByLabel('Snippet', { exact: true }).inputValue());
    await author.keyboard.press('Escape');
  }
  const markdown = [...snippets, recipe('Embedding'), recipe('The formula')]
    .map((snippet, at) => (at === 0 ? snippet : snippet.replace(/<script.*\n/, '')))
    .map((snippet) => `${snippet}\n\nSome *prose*.\n\n`)
    .join('');

  const files = {};
  for (const [name, generate] of Object.entries(GENERATORS))
    files[`${name}.html`] = await generate(`# Notes\n\n${markdown}`);
  const page = await openFiles(t, files, 'icon.svg');
  for (const name of Object.keys(files)) {
    await page.goto(page.host.url + name);
    const embeds = await page.locator('perebor-playground').all();
    assert.equal(embeds.length, AWKWARD.length + 2, name);
    assert.equal(await page.locator('body > p > em').count(), embeds.length, name);
    const { width } = await page.locator('body > p').last().boundingBox();
    for (const [at, [text, count]] of [...AWKWARD, []].entries()) {
      const embed = embeds[text ? at : at + 1];
      await embed.scrollIntoViewIfNeeded();
      await counted(embed, count ?? 6);
      if (text) assert.equal(await embed.evaluate((element) => element.text), text, name);
      assert.equal((await embed.boundingBox()).width, width, name);
      assert.equal(await embed.locator('.source > .notice').count(), 0, name);
    }
  }
});

test('bare text that a generator has changed gets a warning', async (t) => {
  const bare = (text) => `<perebor-playground compact>${text}</perebor-playground>\n\n`;
  const script = '<script src="perebor.js" defer></script>\n\n';
  const files = {
    'hugo.html': await GENERATORS.hugo(script + bare('(a | b) & --a') + bare('a | b')),
    'pandoc.html': await GENERATORS.pandoc(script + bare('(a \\/ b)/\\(c \\/ d)') + bare('a | b')),
    'cut.html': `${script}<p>${bare('\na</p><p>| b\n')}</p>${bare('a /\\ b \\/ c % it’s a/b')}`,
  };
  const page = await openFiles(t, files, 'icon.svg');
  for (const name of Object.keys(files)) {
    await page.goto(page.host.url + name);
    const [changed, whole] = await page.locator('perebor-playground').all();
    await changed.getByText('may have changed the formula').waitFor();
    await settled(whole);
    assert.equal(await whole.locator('.notice').count(), 0, name);
  }
});

/** Prints the page, and gives each sheet's text. */
async function printed(page, options) {
  const input = await page.pdf(options);
  const { stdout } = await execute('pdftotext', ['-layout', '-', '-'], { input });
  return { pdf: input, sheets: stdout.split('\f').slice(0, -1) };
}

const TREE = 'view="tree" formula="(x & y) | (~x & z)"';
const CHART = 'view="shrinkage" samples="10" formula="(a & b) | (c & d) | (e & f)"';

const figuresDrawn = (page, count) =>
  page.waitForFunction(
    (count) =>
      [...document.querySelectorAll('perebor-playground')].filter(
        ({ shadowRoot: root }) => root.querySelector('svg text') && !root.querySelector('.stale'),
      ).length === count,
    count,
  );

test('embeds that were never scrolled to print their figures', async (t) => {
  const html = `<!doctype html><meta charset="utf-8"><script src="perebor.js" defer></script>
    <p style="height: 3000px">Far below:</p>
    <perebor-playground ${TREE}></perebor-playground>
    <perebor-playground ${CHART} compact></perebor-playground>
    <perebor-playground ${TREE} loading="lazy"></perebor-playground>`;
  const page = await openFiles(t, { 'notes.html': html }, 'notes.html');
  await figuresDrawn(page, 2);
  assert.equal(await page.locator('.dormant').count(), 1);
  assert.equal(await page.evaluate(() => scrollY), 0);
  const text = (await printed(page)).sheets.join('');
  assert.match(text, /#2[^]*#2/);
  assert.match(text, /variables left/);
});

test('reveal.js prints each figure on its slide, legibly in a dark deck', async (t) => {
  const files = {};
  for (const name of ['reveal.js', 'reveal.css', 'theme/black.css'])
    files[name] = await readFile(join(root, 'node_modules/reveal.js/dist', name));
  const [, slide, script] = /^(.*)(<script>.*)$/s.exec(recipe('reveal.js'));
  const titled = (attributes) =>
    `<section><h3>Title</h3><perebor-playground ${attributes} compact theme="dark">
     </perebor-playground></section>`;
  const tall = 'view="tree" depth="7" formula="a & b & c & d & e & f & g"';
  files['deck.html'] = `<!doctype html><meta charset="utf-8">
    <link rel="stylesheet" href="reveal.css"><link rel="stylesheet" href="theme/black.css">
    <script src="perebor.js" defer></script>
    <div class="reveal"><div class="slides">${slide}${[TREE, CHART, tall].map(titled).join('')}</div></div>
    <script src="reveal.js"></script><script>Reveal.initialize()</script>${script}`;
  const page = await openFiles(t, files, 'deck.html?print-pdf');
  await page.locator('.pdf-page').first().waitFor();
  await figuresDrawn(page, 4);
  const { pdf, sheets } = await printed(page, { preferCSSPageSize: true });
  assert.equal(sheets.length, 4);
  [/order σ/, /#2[^]*#2/, /variables left/, /g[^]*#1/].forEach((words, at) =>
    assert.match(sheets[at], words),
  );

  // The middle of the first slide, in shades of grey: dark ink on light paper.
  const crop = '-f 1 -l 1 -gray -scale-to 400 -x 50 -y 60 -W 300 -H 40 -';
  const shades = execFileSync('pdftoppm', crop.split(' '), { input: pdf }).subarray(-300 * 40);
  assert.ok(shades.filter((shade) => shade > 200).length > shades.length / 2);
  assert.ok(shades.some((shade) => shade < 128));
});
