// Runs pandoc with our filter, and reads what a PDF shows.
import assert from 'node:assert/strict';
import { mkdir, mkdtemp, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { decodeLink } from '../../build/node/link.js';
import { execute, root, temporaryFolder } from '../node/programs.mjs';
import { FIGURES } from './figures.mjs';

export const filter = join(root, 'dist/pandoc.js');
/** With each mark that TeX or Markdown would take for its own. */
export const SITE = 'https://a--b.example/~a_b/c%20d&e~f/';

const folders = temporaryFolder();

export async function folderOf(files) {
  const folder = await mkdtemp(join(folders, 'case-'));
  for (const [name, content] of Object.entries(files)) {
    await mkdir(dirname(join(folder, name)), { recursive: true });
    await writeFile(join(folder, name), content);
  }
  return folder;
}

/** Gives {code, stdout, stderr, cwd}. `files` lie beside the document. */
export async function pandoc(markdown, args, files = {}) {
  const cwd = await folderOf(files);
  const options = { cwd, input: markdown, timeout: 600_000 };
  return { ...(await execute('pandoc', ['--filter', filter, ...args], options)), cwd };
}

/** TeX's spaces within a formula are too thin for pdftotext to be sure of. */
export const squeezed = (text) => text.normalize('NFKC').replace(/\s+/g, '');

/** Its text without spaces, that of each page, and its links. It fails if a word leaves a page. */
export async function readPdf(path) {
  const run = async (program, ...args) => {
    const { code, stdout, stderr } = await execute(program, args);
    assert.equal(code, 0, stderr);
    return stdout;
  };
  const boxes = await run('pdftotext', '-bbox', path, '-');
  const [width, height] = /<page width="(.*?)" height="(.*?)"/.exec(boxes).slice(1).map(Number);
  for (const [word, right, bottom] of boxes.matchAll(/xMax="(.*?)" yMax="(.*?)".*/g))
    assert.ok(right <= width && bottom <= height, word);
  const text = await run('pdftotext', '-raw', path, '-');
  const links = (await run('pdfinfo', '-url', path)).match(/https:\S+/g) ?? [];
  const pages = text.split('\f').slice(0, -1).map(squeezed);
  return { text: pages.join(''), pages, links: [...new Set(links)] };
}

/** Of each figure of the lecture: its formula, what only its picture has, and its words. */
const PRINTED = [
  ['(a ∨ b) ∧ (c ∨ d)', 'a b c d formula', '9 models'],
  ['∧ (c ∨ ¬d)', '#4', '5 models among', 'Stars: a*b*c, #SAT, 100% <b>text</b> & $x_1$'],
  ['x1 ∨ x2 ∨ x3 ∨ x4', 'x1 x2 x3 x4 formula', '15 models', 'at least one of x_1'],
  ['(¬x1 ∨ x2) ∧ (x1 ∨ ¬x3)', 'order σ', 'A solution', 'A try on a file in DIMACS'],
  ['Exercise 1. Be the algorithm.', '(p ∨ q) ∧ (¬p ∨ r)', 'Which variable is asked?'],
  ['Exercise 2. How many models?', '(u1 ∨ u2 ∨ u3) ∧ (u4 ∨ u5 ∨ u6) ∧ (u7 ∨ u8 ∨ u9)'],
];

export async function assertPrintsLecture(path) {
  const { text, links } = await readPdf(path);
  for (const words of PRINTED.flat())
    assert.ok(text.includes(squeezed(words)), `${words} is missing from ${text}`);
  assert.doesNotMatch(text.slice(text.indexOf('Exercise1')), /\dmodels|343/);
  assert.match(text, /view:nonsense/);

  assert.equal(links.length, FIGURES.length);
  for (const [at, { formula, attributes }] of FIGURES.entries()) {
    const page = 'hide-answer' in attributes ? 'embed.html' : '';
    assert.equal(links[at].split('#')[0], SITE + page);
    const { text, view, state } = await decodeLink(links[at]);
    assert.deepEqual([text, view], [formula, attributes.view]);
    for (const key of ['caption', 'exercise', 'hide-answer', 'params', 'bits'])
      assert.equal(state[key], attributes[key]);
  }
}
