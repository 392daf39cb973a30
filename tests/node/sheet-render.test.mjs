// A sheet and a hidden answer through `perebor render`, the pandoc filter and `perebor figure`.
import assert from 'node:assert/strict';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { test } from 'node:test';
import { pandoc, SITE } from '../lecture/print.mjs';
import { pdflatex, perebor, temporaryFolder } from './programs.mjs';

const ANSWER = 'rain ^ wet';
// In no form: as it is written or read, in TeX, or in a link.
const GIVEN_AWAY = /⊕|oplus|rain.{0,12}(\^|%5E|circum)/;
const BLOCKS = (sheet) => [
  ['perebor-sheet', sheet],
  ['perebor', '---\nview: tree\nexercise\n---\nmine | yours'],
  ['perebor', `---\nexercise: write\ncaption: Exactly one.\n---\n${ANSWER}`],
  ['perebor', 'shown | plainly'],
];
const pre = ([name, text]) => `<pre class="${name}"><code>${text}</code></pre>\n`;
const markdown = (sheet) =>
  BLOCKS(sheet)
    .map(([name, text]) => `\`\`\`${name}\n${text}\n\`\`\`\n\n`)
    .join('');
const visible = (html) => html.replace(/<[^>]*>/g, '');

async function render(html) {
  const cwd = temporaryFolder();
  await writeFile(join(cwd, 'a.html'), html);
  const { code, stderr } = await perebor(['render', 'a.html', '--timeout', '600'], { cwd });
  return { code, stderr, html: await readFile(join(cwd, 'a.html'), 'utf8') };
}

test('a rendered sheet lists the exercises, and with vary they keep no instance', async () => {
  for (const vary of [false, true]) {
    const sheet = `name: week <1>\nvary: ${vary}`;
    const { html, stderr } = await render(BLOCKS(sheet.replace('<', '&lt;')).map(pre).join(''));
    assert.equal(stderr, '');
    assert.equal((await render(html)).html, html);
    const filtered = await pandoc(markdown(sheet), ['-t', 'html', '-M', `perebor-site=${SITE}`]);
    for (const page of [html, filtered.stdout]) {
      assert.match(page, /<perebor-sheet name="week &#60;1&#62;"( vary="")?>/);
      assert.match(visible(page), /Sheet week &#60;1&#62;.*Exercise 1Exercise 2Hand in/);
      assert.equal(visible(page).includes('mine'), !vary);
      assert.ok(visible(page).includes('plainly'));
      assert.doesNotMatch(visible(page), GIVEN_AWAY);
    }
  }
});

test('a sheet may hold its exercises', async () => {
  const inside = BLOCKS().slice(1).map(pre).join('');
  const { html } = await render(`<perebor-sheet>${inside}</perebor-sheet>`);
  assert.doesNotMatch(html, /<span hidden>/);
  assert.equal(html.match(/slot="still"/g).length, 4);
  assert.equal((await render(html)).html, html);
});

test('an unknown key, a wrong value and a second sheet are errors', async () => {
  for (const [html, message] of [
    ['<perebor-sheet nam="a"></perebor-sheet>', /^a.html:1: the sheet: A sheet has no option nam/],
    [pre(['perebor-sheet', 'name: a\nhelp: some']), /Line 2 of the block: The option help must/],
    ['<perebor-sheet></perebor-sheet>\n'.repeat(2), /^a.html:2: the sheet: A page has one sheet/],
  ]) {
    const result = await render(html);
    assert.deepEqual([result.code, result.html], [1, html]);
    assert.match(result.stderr, message);
  }
  const { code, stderr } = await pandoc(markdown('nam: a'), ['-t', 'latex']);
  assert.notEqual(code, 0);
  assert.match(stderr, /the sheet: Line 1 of the block: A sheet has no option nam/);
});

test('on paper a sheet is a line, and a hidden answer stays hidden', async () => {
  for (const [to, help] of [
    ['latex', 'all'],
    ['beamer', 'hints'],
    ['plain', 'all'],
  ]) {
    const args = ['-s', '-t', to, '-M', `perebor-site=${SITE}`];
    const { code, stdout, stderr, cwd } = await pandoc(markdown(`name: a_1\nhelp: ${help}`), args);
    assert.equal(code, 0, stderr);
    const words = stdout.replace(/\\?\s+/g, ' ');
    assert.match(words, /To hand in, do the exercises on the web page\./);
    assert.match(words, /Exactly one\./);
    assert.doesNotMatch(words, GIVEN_AWAY);
    assert.equal(words.match(/Open.in.Perebor/g).length, help === 'all' ? 3 : 1);
    if (to !== 'plain') await pdflatex(cwd, 'out', stdout);
  }
});

test('a link to `write` is packed, and has no figure', async () => {
  const cwd = temporaryFolder();
  await writeFile(join(cwd, 'f'), ANSWER);
  const { stdout: url } = await perebor(['link', 'f', '--exercise', 'write'], { cwd });
  assert.match(url, /exercise=write&z=/);
  const { code, stdout, stderr } = await perebor(['figure', url.trim()]);
  assert.equal(code, 1);
  assert.doesNotMatch(stdout + stderr, GIVEN_AWAY);
});
