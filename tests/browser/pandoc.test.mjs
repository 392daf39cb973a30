// The lecture through the pandoc filter and the Quarto extension, and then in a browser.
import assert from 'node:assert/strict';
import { readdir, readFile } from 'node:fs/promises';
import { join, relative } from 'node:path';
import { before, describe, test } from 'node:test';
import { FIGURES, lecture } from '../lecture/figures.mjs';
import { assertPrintsLecture, folderOf, pandoc, SITE } from '../lecture/print.mjs';
import { execute } from '../node/programs.mjs';
import { counted, openPage, root, serve } from './harness.mjs';
import { live, openFiles } from './harness/pages.mjs';

/** Each figure has its formula, and the first is live and leads to a playground that works. */
async function assertLive(page) {
  const figures = page.locator('perebor-playground');
  await live(figures.first());
  await counted(figures.first(), FIGURES[0].count);
  assert.deepEqual(
    await figures.evaluateAll((all) => all.map((one) => one.getAttribute('formula'))),
    FIGURES.map(({ formula }) => formula),
  );
  assert.equal(await page.locator('script[src*="perebor.js"]').count(), 1);
  await page.goto(await figures.first().locator('.link-out[href*="#"]').getAttribute('href'));
  await counted(page, FIGURES[0].count);
}

test('pandoc’s page is live, and links to its copy of the site', async (t) => {
  const { stdout } = await pandoc(lecture, [
    '-s',
    '-M',
    'perebor-site=..',
    '-M',
    'perebor-timeout=600',
  ]);
  await assertLive(await openFiles(t, { 'week/1.html': stdout }, 'week/1.html'));
});

const QUARTO = process.env.QUARTO ?? 'quarto';
const installed = await execute(QUARTO, ['--version']).catch(() => undefined);
const skip = !installed && 'Quarto is not installed: put it on PATH, or set QUARTO';

describe('the Quarto extension', { skip }, () => {
  const headed = (...lines) => lecture.replace('\n---', () => `\n${lines.join('\n')}\n---`);
  const files = {};
  let project;
  before(async () => {
    project = await folderOf({
      // The extension's scripts must not be taken for CommonJS.
      'package.json': '{"type": "commonjs"}',
      '_quarto.yml': 'project: {type: website}\nfilters: [perebor]\nperebor-timeout: 600',
      'index.qmd': '---\ntitle: Home\n---\n```perebor\n---\nsrc: data/f.cnf\n---\n```',
      // Too long for the page to take in.
      'data/f.cnf': `${'c a comment\n'.repeat(20_000)}p cnf 3 1\n1 2 3 0\n`,
      'week/1/notes.qmd': lecture,
      'week/1/slides.qmd': headed('format: revealjs'),
      'week/1/paper.qmd': headed('format: typst', `perebor-site: ${SITE}`),
      // Without its block of code, which Quarto sets with a package that we do not install.
      'week/1/latex.qmd': headed(
        'format: {pdf: {pdf-engine: pdflatex, latex-auto-install: false}}',
        `perebor-site: ${SITE}`,
      ).replace(/```text.*/s, 'view: nonsense'),
    });
    for (const args of [['add', join(root, 'dist'), '--no-prompt'], ['render']]) {
      const { code, stderr } = await execute(QUARTO, args, { cwd: project, timeout: 900_000 });
      assert.equal(code, 0, stderr);
      assert.doesNotMatch(stderr, /perebor-pandoc:/);
    }
    const built = join(project, '_site');
    for (const entry of await readdir(built, { recursive: true, withFileTypes: true })) {
      const path = join(entry.parentPath, entry.name);
      if (entry.isFile()) files[`course/${relative(built, path)}`] = await readFile(path);
    }
  });

  /** Below the root, and with nothing of ours but what Quarto has copied. */
  async function open(t, path) {
    const host = await serve({ files });
    t.after(host.close);
    const page = await openPage(t, undefined, {});
    // A deck asks for MathJax.
    await page.route(
      (url) => !url.href.startsWith(`${host.url}course/`),
      (route) => route.abort(),
    );
    await page.goto(`${host.url}course/${path}`);
    return page;
  }

  test('a page in a subfolder is live', async (t) =>
    assertLive(await open(t, 'week/1/notes.html')));

  test('a deck is live', async (t) => assertLive(await open(t, 'week/1/slides.html#/backslashes')));

  test('the file that src names is published too', async (t) => {
    const page = await open(t, 'index.html');
    await live(page.locator('perebor-playground'));
    await counted(page, 7);
  });

  test('Typst and pdflatex print the lecture', async () => {
    for (const name of ['paper', 'latex'])
      await assertPrintsLecture(join(project, `_site/week/1/${name}.pdf`));
  });
});
