// Embeds in what lecturers really publish with: site generators, reveal.js and paper.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { test } from 'node:test';
import { execute } from '../node/programs.mjs';
import { button, counted, openView, root, setText, settled } from './harness.mjs';
import { GENERATORS } from './harness/generators.mjs';
import { HEAD, openFiles, rendered } from './harness/pages.mjs';

const manual = await readFile(join(root, 'docs/embedding.md'), 'utf8');
/** The first block of HTML under a heading of the manual. */
const recipe = (heading) => /```html\n(.*?)```/s.exec(manual.split(`# ${heading}\n`)[1])[1];
const [FIRST_BLOCK] = /```perebor\n.*?\n```/s.exec(manual);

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
  const [blocks, snippets] = [[], []];
  for (const [text] of AWKWARD) {
    await author.getByRole('textbox', { name: 'Formula' }).fill(text);
    await button(author, 'Embed').click();
    await author.getByLabel('Figure only').check();
    blocks.push(await author.getByLabel('Snippet', { exact: true }).inputValue());
    await author.getByLabel('HTML').check();
    snippets.push(await author.getByLabel('Snippet', { exact: true }).inputValue());
    await author.keyboard.press('Escape');
  }
  // Hugo runs its shortcodes even in a block, and the others turn its tabs into spaces.
  const fenced = [...AWKWARD.entries()].filter(([, [text]]) => !text.includes('{{<'));
  const expected = [...AWKWARD, ...fenced.map(([, one]) => one), [undefined, 4], [undefined, 6]];
  const markdown = [
    ...snippets,
    ...fenced.map(([at]) => blocks[at]),
    FIRST_BLOCK,
    recipe('The element'),
  ]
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
    assert.equal(embeds.length, expected.length, name);
    assert.equal(await page.locator('body > p > em').count(), embeds.length, name);
    const { width } = await page.locator('body > p').last().boundingBox();
    for (const [at, [text, count]] of expected.entries()) {
      const embed = embeds[at];
      await embed.scrollIntoViewIfNeeded();
      await embed.locator('.stage .value').getByText(String(count), { exact: true }).waitFor();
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

async function deckOf(slides, options = '') {
  const files = {};
  for (const name of ['reveal.js', 'reveal.css', 'theme/black.css'])
    files[name] = await readFile(join(root, 'node_modules/reveal.js/dist', name));
  files['deck.html'] = `${HEAD}
    <link rel="stylesheet" href="reveal.css"><link rel="stylesheet" href="theme/black.css">
    <div class="reveal"><div class="slides">${slides.join('')}</div></div>
    <script src="reveal.js"></script><script>Reveal.initialize({${options}})</script>`;
  return files;
}

const titled = (attributes, section = '') =>
  `<section ${section}><h3>Title</h3><perebor-playground ${attributes}></perebor-playground></section>`;
const TALL = 'view="tree" depth="7" formula="a & b & c & d & e & f & g"';

async function themeIs(figure, theme) {
  const root = await figure.locator('.root').elementHandle();
  const shows = ([root, dark]) => /\d+/.exec(getComputedStyle(root).backgroundColor) < 128 === dark;
  await figure.page().waitForFunction(shows, [root, theme === 'dark']);
}

test('a figure fits its slide, and follows the slide’s background', async (t) => {
  const slides = [
    titled(TALL),
    titled('formula="a | b | c | d"', 'data-background-color="white"'),
    titled(`${CHART} compact></perebor-playground><perebor-playground ${TREE} compact`),
  ];
  const files = await deckOf(slides, "transition: 'none'");
  files['rendered.html'] = await rendered(files['deck.html']);
  const page = await openFiles(t, files);
  await page.setViewportSize({ width: 1280, height: 800 });
  for (const name of ['deck.html', 'rendered.html']) {
    await page.goto(page.host.url + name);
    for (const at of slides.keys()) {
      for (const figure of await page.locator('.present > perebor-playground').all()) {
        await figure.locator('.stage').waitFor();
        await settled(figure);
        await themeIs(figure, at === 1 ? 'light' : 'dark');
      }
      for (const part of await page.locator('.present > :is(h3, perebor-playground)').all()) {
        const { y, height } = await part.boundingBox();
        assert.ok(y >= 0 && y + height <= 800 && height > 40, `${name} ${at}: ${y} + ${height}`);
      }
      const link = page.locator('.present .link-out').last();
      await link.click({ trial: true });
      assert.ok((await link.boundingBox()).y < 800);
      await page.evaluate('Reveal.next()');
    }
  }
});

test('a rendered figure that would be small on its slide is compact, until it is expanded', async (t) => {
  const files = await deckOf([titled('formula="a | b | c"')]);
  files['deck.html'] = await rendered(files['deck.html']);
  const page = await openFiles(t, files, 'deck.html');
  await page.locator('[data-compact=true] .count-truth').waitFor();
  await page.getByRole('button', { name: 'Expand' }).click();
  await page.getByRole('textbox', { name: 'Formula' }).waitFor();
  await settled(page);
  assert.equal(await page.locator('[data-compact=true], .wake:visible').count(), 0);
});

test('reveal.js prints each figure on its slide, legibly in a dark deck', async (t) => {
  const slides = [TREE, CHART, TALL].map((attributes) => titled(`${attributes} compact`));
  const page = await openFiles(
    t,
    await deckOf([recipe('reveal.js'), ...slides]),
    'deck.html?print-pdf',
  );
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

test('a figure follows the background that the host shows, however that is switched', async (t) => {
  const html = `${HEAD}<style>
      .night { background: #222 }
      :checked ~ main { background: oklch(20% 0.05 250) }
      @media (prefers-color-scheme: dark) { main { background: linear-gradient(#000, #222); color: #eee } }
    </style><style id="other" media="not all">html { background: black }</style>
    <input type="checkbox"><main style="color-scheme: light">
    <perebor-playground compact formula="a"></perebor-playground>
    <perebor-playground compact formula="a" theme="light"></perebor-playground>
    <perebor-playground compact formula="a" style="--perebor-background: white"></perebor-playground>`;
  const page = await openFiles(t, { 'a.html': html }, 'a.html');
  const [figure, ...fixed] = await page.locator('perebor-playground').all();
  for (const one of [figure, ...fixed]) await counted(one, 1);
  for (const toggle of [
    (on) => page.evaluate((on) => document.body.classList.toggle('night', on), on),
    (on) => page.getByRole('checkbox').setChecked(on),
    (on) =>
      page.evaluate((on) => (document.querySelector('#other').media = on ? 'all' : 'not all'), on),
    (on) => page.emulateMedia({ colorScheme: on ? 'dark' : 'light' }),
  ]) {
    await toggle(true);
    await themeIs(figure, 'dark');
    for (const one of fixed)
      assert.equal(
        await one.locator('.root').evaluate((root) => getComputedStyle(root).color),
        'rgb(33, 31, 28)',
      );
    await toggle(false);
    await themeIs(figure, 'light');
  }
});

test('no kind of event tells the host of a key that is typed in a figure', async (t) => {
  const html = `${HEAD}<perebor-playground formula="a"></perebor-playground><script>
    heard = [];
    for (const type of ['keydown', 'keypress', 'keyup'])
      document.addEventListener(type, ({ key }) => heard.push(type + ' ' + key))</script>`;
  const page = await openFiles(t, { 'a.html': html }, 'a.html');
  await counted(page, 1);
  await page.keyboard.press('s');
  await page.locator('.cm-content').pressSequentially('s /\\ f \\/ ');
  await page.keyboard.press('Control+Alt+7');
  await page.getByRole('tab', { name: 'Count' }).press('ArrowRight');
  const heard = await page.evaluate('heard.filter((one) => !/Control|Alt/.test(one))');
  assert.deepEqual(heard, ['keydown s', 'keypress s', 'keyup s']);
});

test('an element that is moved to another document keeps its styles, and works', async (t) => {
  const html = `${HEAD}<perebor-playground>a | b</perebor-playground>
    <iframe width="900" height="700" srcdoc="<body style='background: black'>"></iframe>`;
  const page = await openFiles(t, { 'a.html': html }, 'a.html');
  await counted(page, 3);
  const figure = await page.locator('perebor-playground').elementHandle();
  const frame = page.frameLocator('iframe');
  for (const [scope, move, text, count] of [
    [frame, (figure) => frames[0].document.body.append(figure), 'a | b | c', 7],
    [page, (figure) => top.document.body.prepend(figure), 'a & b', 1],
    [frame, (figure) => frames[0].document.body.append(figure), 'a ^ b', 2],
  ]) {
    await figure.evaluate(move);
    await setText(scope, '');
    await scope.locator('.cm-content').pressSequentially(text.slice(1));
    await page.keyboard.press('Home');
    await page.keyboard.type(text[0]);
    assert.equal(await figure.evaluate(({ text }) => text), text);
    await counted(scope, count);
    const style = (selector, name) =>
      scope.locator(selector).evaluate((one, name) => getComputedStyle(one)[name], name);
    assert.equal(await style('.cm-scroller', 'display'), 'flex');
    assert.equal(
      await style('.root', 'color'),
      scope === frame ? 'rgb(233, 229, 220)' : 'rgb(33, 31, 28)',
    );
  }
});
