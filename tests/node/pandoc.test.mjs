// perebor-pandoc, under real pandoc and pdflatex.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { readBlock, writeBlock } from '../../build/node/blocks.js';
import { decodeLink } from '../../build/node/link.js';
import { findInPage } from '../../build/node/publish.js';
import { FIGURES, lecture } from '../lecture/figures.mjs';
import {
  assertPrintsLecture,
  filter,
  folderOf,
  pandoc,
  readPdf,
  SITE,
  squeezed,
} from '../lecture/print.mjs';
import { execute, pdflatex, root } from './programs.mjs';

const withMeta = (lines, markdown) => `---\n${lines.join('\n')}\n---\n\n${markdown}`;
// A busy machine must not turn a figure into a warning.
const PATIENT = ['-M', 'perebor-timeout=600'];
const sited = lecture.replace('\n---', () => `\nperebor-site: ${SITE}\n---`);
const block = (formula, attributes = {}) => `${writeBlock(formula, attributes)}\n\n`;

/** Through LaTeX, so that its log can be read. Nothing may be missing or stick out. */
async function printed(markdown, to, files) {
  const args = ['--standalone', '--to', to, ...PATIENT];
  const { code, stdout, stderr, cwd } = await pandoc(markdown, args, files);
  assert.equal(code, 0, stderr);
  await pdflatex(cwd, 'out', stdout);
  const log = await readFile(join(cwd, 'out.log'), 'latin1');
  return { path: join(cwd, 'out.pdf'), stderr, tex: stdout, overfull: log.match(/^Overfull.*/gm) };
}

test('the lecture becomes rendered figures in HTML, with one script', async () => {
  for (const to of ['html', 'revealjs']) {
    const args = ['-s', '-t', to, '-H', 'head.html', ...PATIENT];
    const { stdout, stderr } = await pandoc(sited, args, { 'head.html': '<meta name="own">' });
    assert.equal(stderr, '');
    const { found } = findInPage(stdout);
    assert.deepEqual(
      found.map(({ formula, attributes, element }) => [formula, attributes, element.stills.length]),
      FIGURES.map(({ formula, attributes }) => [
        formula,
        { site: `${SITE}index.html`, ...attributes },
        1,
      ]),
    );
    assert.deepEqual(stdout.match(/src="[^"]*perebor\.js"/g), [
      `src="${SITE.replace('&', '&#38;')}perebor.js"`,
    ]);
  }
});

test('the script is loaded only where it is needed and not yet there', async () => {
  const own = '<script src="/js/perebor.js?v=1" defer></script>';
  const scripts = async (markdown, ...args) => {
    const { stdout, stderr } = await pandoc(markdown, ['-s', '-M', 'title=T', ...args]);
    return [stdout.match(/(?<=src=")[^"]*perebor\.js/g), /beside the page/.test(stderr)];
  };
  assert.deepEqual(await scripts('No figure.'), [null, false]);
  assert.deepEqual(await scripts(block('a')), [['perebor.js'], true]);
  assert.deepEqual(await scripts(`${own}\n\n${block('a')}`), [['/js/perebor.js'], false]);
  assert.deepEqual(await scripts(block('a'), '-M', 'perebor-site=../p/index.html'), [
    ['../p/perebor.js'],
    false,
  ]);
});

test('the lecture becomes a PDF in one command, and keeps its own header-includes', async () => {
  const own = 'header-includes: \\newcommand\\own{Its own macro}';
  const markdown = `${sited.replace('\n---', `\n${own}\n---`)}\n\\own`;
  const args = ['--from', 'markdown-latex_macros', '-o', 'out.pdf', ...PATIENT];
  const { code, stderr, cwd } = await pandoc(markdown, args);
  assert.deepEqual([code, stderr], [0, '']);
  await assertPrintsLecture(join(cwd, 'out.pdf'));
  assert.match((await readPdf(join(cwd, 'out.pdf'))).text, /Figure3:Atry.*Itsownmacro/);
});

test('the lecture becomes beamer slides, whose figures fit and need no fragile frame', async () => {
  // Without the block of code that ends it, which needs one.
  const markdown = sited.replace(/```text.*/s, 'view: nonsense');
  const { path, stderr, tex, overfull } = await printed(markdown, 'beamer');
  assert.deepEqual([stderr, overfull], ['', null]);
  assert.doesNotMatch(tex, /fragile/);
  await assertPrintsLecture(path);
  assert.equal((await readPdf(path)).pages.length, 6);
});

test('a tall figure leaves room for the rest of its slide', async () => {
  const tall = block('a & b & c & d & e', { view: 'tree', caption: 'Tall.' });
  const columns = `::: columns\n::: {.column width=50%}\n${tall}:::\n::: {.column width=50%}\nBeside.\n:::\n:::\n\n`;
  const slides = [tall, `- One\n- Two\n- Three\n\n${tall}Last.\n\n`, tall + tall, columns];
  const markdown = slides.map((slide) => `## Title\n\n${slide}`).join('');
  const { path, overfull } = await printed(markdown, 'beamer');
  assert.equal(overfull, null);
  const { pages } = await readPdf(path);
  assert.deepEqual(
    pages.map((page) => page.split('Tall.').length - 1),
    [1, 1, 2, 1],
  );
});

test('our notes compile to a PDF with every figure', async () => {
  const notes = await readFile(join(root, 'web/static/notes.md'), 'utf8');
  const { path, stderr, tex, overfull } = await printed(notes, 'latex');
  assert.deepEqual([stderr, overfull], ['', null]);
  const { text } = await readPdf(path);
  // Only letters and digits are the same in a PDF's text, where a word may also be hyphenated.
  const letters = (words) => words.replace(/[^a-z\d]/gi, '');
  const numbers = { Figure: 0, Exercise: 0 };
  for (const [, inside] of notes.matchAll(/^```perebor\n(.*?)\n```/gms)) {
    const { caption, ...rest } = readBlock(inside).attributes;
    const name = 'exercise' in rest || 'hide-answer' in rest ? 'Exercise' : 'Figure';
    assert.ok(letters(text).includes(letters(name + ++numbers[name] + caption)), caption);
  }
  assert.ok(numbers.Figure >= 20 && numbers.Exercise >= 10);
  assert.equal(tex.split('\\begin{tikzpicture}').length - 1, numbers.Figure);
});

test('a user’s text stays text, in the link too', async () => {
  const caption = '] } { \\input{secret} \\end{frame} 50% #1 $a^b$ ~ & a,,b -- {{< c >}}';
  const formula = '% \\input{secret} }\nперебор ∧ α_1 ∧ é';
  const markdown = withMeta(
    [`perebor-site: ${SITE}`],
    block(formula, { caption, id: '}\\input{secret}' }) +
      `---\n\n${block(formula, { caption, 'hide-answer': '' })}`,
  );
  for (const to of ['latex', 'beamer']) {
    const { path, tex } = await printed(markdown, to, { 'secret.tex': 'LEAKED' });
    assert.doesNotMatch(tex, /\{\{</, 'Quarto would take it for a shortcode');
    const { text, links } = await readPdf(path);
    assert.equal(text.split(squeezed(caption)).length - 1, 2, text);
    assert.match(text, /∧α1∧é/);
    assert.doesNotMatch(text, /LEAKED/);
    const { text: linked, state } = await decodeLink(links[0]);
    assert.deepEqual([linked, state.caption], [formula, caption]);
  }
});

test('where -H leaves TikZ out, the error says what to do', async () => {
  const compile = (head) =>
    pandoc(block('a'), ['-H', 'head.tex', '-o', 'out.pdf'], { 'head.tex': head });
  const { code, stderr } = await compile('\\usepackage{url}');
  assert.notEqual(code, 0);
  assert.match(squeezed(stderr), /With-H.*put\\usepackage\{tikz\}/);
  assert.equal((await compile('\\usepackage{tikz}')).code, 0);
});

const ELEMENTS = `
<div><perebor-playground view="tree" formula="
(a \\/ b) /\\ a*c
"></perebor-playground></div>

Before <perebor-playground formula="p &amp; q">Loading</perebor-playground> after.

<perebor-playground>
<script type="text/plain">
r*s*t
</script>
</perebor-playground>

- <!-- <perebor-playground formula="hidden"></perebor-playground> -->

<perebor-playground compact>u*v*w</perebor-playground>

<iframe src="embed.html#v=1&f=x"></iframe>
`;

test('elements are carried over where they can be, with a warning where not', async () => {
  for (const from of ['markdown', 'commonmark']) {
    const { code, stdout, stderr } = await pandoc(ELEMENTS, ['-f', from, '-t', 'plain']);
    assert.equal(code, 0, stderr);
    assert.match(squeezed(stdout), /\(a∨b\)∧a∧c.*Beforep∧q.*after\.r∧s∧t/);
    assert.doesNotMatch(stdout, /Loading|hidden/);
    const lost = stderr.match(/(?<=warning: Cannot carry over )[^>]*>/g);
    assert.deepEqual(lost, ['<perebor-playground compact>', 'a figure in an <iframe>']);
    assert.match(stderr, /warning: In plain the figures keep their words, but not their pictures/);
  }
  const { found } = findInPage((await pandoc(ELEMENTS, [])).stdout);
  assert.deepEqual(
    found.map(({ element }) => element.stills.length),
    [1, 1, 1, 0],
  );
});

test('a block that pandoc reads as something else gets a warning', async () => {
  for (const markdown of [
    '```{perebor}\na\n```',
    '1. ```perebor\n   ---\n   id: a\n   ---\n   a\n   ```',
  ])
    assert.match((await pandoc(markdown, [])).stderr, /did not take one of the blocks/, markdown);
  assert.equal((await pandoc('Run `perebor site DIR`.', [])).stderr, '');
});

test('each broken figure is named, and nothing is written', async () => {
  const markdown = [
    block('a', { caption: 'Fine' }),
    block('a &', { id: 'cut' }),
    `> - \`\`\`perebor\n>   ---\n>   algoritm: cks\n>   ---\n>   b | c\n>   \`\`\`\n\n`,
    '```{.perebor view=tree}\nd\n```\n\n',
    block('', { src: 'gone.cnf' }),
    '<perebor-playground formula="(e"></perebor-playground>',
  ].join('');
  const { code, stderr, cwd } = await pandoc(markdown, ['-o', 'out.html']);
  assert.notEqual(code, 0);
  assert.ok(!existsSync(join(cwd, 'out.html')));
  const expected = [
    /^figure 2 \(#cut\): Line 4 of the block: /,
    /^figure 3 \(“b \| c”\): Line 2 of the block: .*algoritm/,
    /^figure 4 \(“d”\): Put view in the block’s header/,
    /^figure 5 \(“gone.cnf”\): Cannot read gone.cnf/,
    /^figure 6 \(“\(e”\): Line 1 of the formula: /,
  ];
  const errors = stderr.match(/(?<=^perebor-pandoc: )(?!warning).*/gm);
  assert.equal(errors.length, expected.length, stderr);
  errors.forEach((error, at) => assert.match(error, expected[at]));

  const direct = async (markdown) => {
    const { stdout: input } = await execute('pandoc', ['-t', 'json'], { input: markdown });
    return execute(filter, ['latex'], { input });
  };
  for (const broken of [
    markdown,
    withMeta(['perebor-sight: a'], ''),
    withMeta(['perebor-timeout: soon'], ''),
  ]) {
    const { code, stdout, stderr } = await direct(broken);
    assert.deepEqual([code, stdout], [1, ''], stderr);
    assert.match(stderr, /^perebor-pandoc: /);
  }
  const misused = await execute(filter, ['lecture.md']);
  assert.deepEqual([misused.code, misused.stderr.slice(0, 6)], [2, 'Usage:']);
});

test('a slow figure keeps its formula and caption, with a warning', async () => {
  const slow = block('param n = 60; ⨁_{i=1}^n x_i', { algorithm: 'brute', caption: 'Slow.' });
  const { code, stdout, stderr } = await pandoc(slow, ['-t', 'latex', '-M', 'perebor-timeout=0.5']);
  assert.equal(code, 0);
  assert.match(stderr, /warning: figure 1 \(“Slow.”\): .*keeps only its formula/);
  assert.match(stdout, /Slow\./);
  assert.match(stdout, /oplus|param/);
  assert.doesNotMatch(stdout, /tikzpicture/);
});

test('src is read from disk, and a URL only keeps its name', async () => {
  const markdown = block('', { src: 'data/a b.cnf.gz' }) + block('', { src: 'http://a.invalid/f' });
  const text = 'p cnf 3 1\n1 2 3 0\n';
  const args = ['-t', 'markdown', '--wrap=none', '-M', `perebor-site=${SITE}`];
  const { stdout, stderr } = await pandoc(markdown, args, { 'data/a b.cnf.gz': gzipSync(text) });
  assert.match(stdout, /7\W* models.*http:\/\/a\.invalid\/f/s);
  assert.match(stderr, /figure 2 .*is not fetched/);
  const links = stdout.match(/(?<=\]\()https:[^)]*/g);
  assert.deepEqual([links.length, (await decodeLink(links[0])).text], [1, text]);
});

test('what is long is printed whole within the line, with a warning if that makes it too small', async () => {
  const long = block('⋀_{i=1}^{40} (x_i ∨ y_i)', { 'hide-answer': '' });
  const wide = block('⨁_{i=1}^6 x_i', { view: 'tree', algorithm: 'brute', depth: '6' });
  const word = block('a', { caption: 'unbroken/'.repeat(20) });
  const { path, stderr, overfull } = await printed(long + wide + word, 'latex');
  assert.match((await readPdf(path)).text, /^Exercise1\.Howmanymodels.*\(x40∨y40\)/);
  assert.match(stderr, /^perebor-pandoc: warning: figure 2 .*too small to read\.\n$/);
  assert.equal(overfull, null);
});

test('a page takes in a short file, and so needs none beside it', async () => {
  const files = { 'short.cnf': 'p cnf 2 1\r\n1 2 0\r\n', 'long.txt': `a${' '.repeat(200_000)}` };
  const markdown = block('', { src: 'short.cnf' }) + block('', { src: 'long.txt' });
  const { found } = findInPage((await pandoc(markdown, [], files)).stdout);
  assert.deepEqual(
    found.map(({ formula, attributes }) => [formula, attributes.src]),
    [
      ['p cnf 2 1\n1 2 0', undefined],
      ['', 'long.txt'],
    ],
  );
});

test('a short text that stands for a long formula prints as written, without its comments', async () => {
  const text = 'param n = 3; % secret\n\nand(i in 1..n: /* secret */\nx_i | y_i)';
  const markdown = block(text, { params: 'n=400', 'hide-answer': '' });
  for (const to of ['latex', 'beamer']) {
    const { path, stderr, overfull } = await printed(markdown, to);
    assert.deepEqual([stderr, overfull], ['', null]);
    assert.match((await readPdf(path)).text, /\?paramn=400;and\(iin1\.\.n:x_?i\|y_?i\)/);
  }
});

test('a character that LaTeX’s fonts lack gets a warning, unless the document names a font', async () => {
  const run = (...args) => pandoc(block('雨 & дождь & α & é'), ['-t', 'latex', ...args]);
  assert.match((await run()).stderr, /warning: figure 1 .*fonts lack 雨\. /);
  assert.equal((await run('-M', 'CJKmainfont=Any')).stderr, '');
});

test('Quarto’s embed-resources without a published site gets a warning', async () => {
  const cwd = await folderOf({ 'info.json': '{"format": {"pandoc": {"embed-resources": true}}}' });
  const env = { ...process.env, QUARTO_EXECUTE_INFO: join(cwd, 'info.json') };
  const warnings = async (markdown) => {
    const { stdout: input } = await execute('pandoc', ['-t', 'json'], { input: markdown });
    return (await execute(filter, ['html', '--quarto'], { input, env })).stderr;
  };
  assert.match(await warnings(block('a')), /embed-resources.*leads nowhere/);
  assert.equal(await warnings(withMeta([`perebor-site: ${SITE}`], block('a'))), '');
});
