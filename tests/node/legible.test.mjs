// Figures as a reader meets them: no label under another, and LaTeX that fits and can be read.
import assert from 'node:assert/strict';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { test } from 'node:test';
import { generate } from 'perebor';
import { run } from '../../build/node/engine.js';
import * as figures from '../../build/node/figures.js';
import { MATH } from '../../scripts/fonts.mjs';
import { assertClear } from './legibility.mjs';
import { execute, pdflatex, root, temporaryFolder } from './programs.mjs';

const { layoutTree, plainText, toSlides, toTex, toTikz, traceFrames } = figures;
const cwd = temporaryFolder();

function randomTree(seed) {
  let state = seed;
  const below = (bound) => (state = (state * 48271) % 0x7fffffff) % bound;
  const word = () => 'm'.repeat(1 + below(1 + below(8)));
  return Array.from({ length: 2 + below(40) }, (_, at) => ({
    id: `${at}`,
    parent: at > 0 ? `${below(at)}` : undefined,
    label: word(),
    shape: ['round', 'square', 'diamond', 'hexagon', 'bare'][below(5)],
    notes: Array.from({ length: below(5) }, word),
    edge: { label: below(3) ? word() : undefined },
    folded: below(3) === 0,
    region: below(8) ? undefined : { color: 'accent', label: 'twig' },
  }));
}

test('no label of a random tree covers another', () => {
  for (let seed = 1; seed <= 200; seed++)
    assertClear(layoutTree(randomTree(seed), '', 50 + (seed % 30), (seed % 2) * 900), seed);
});

test('nor does one in the trees and charts of generated formulas', async () => {
  for (const seed of [1, 2, 3]) {
    const game = await generate('bounded-qbf', { seed });
    assertClear(figures.gameTreeScene((await run('gameTree', game.text, {})).nodes), 'game');
    const { text } = await generate(seed < 3 ? 'demorgan' : 'xor', { n: 8, size: 24, seed });
    const tree = await run('tree', text, { depth: 5 });
    for (const note of ['count', 'size', 'formula'])
      assertClear(figures.decisionTreeScene(tree, note), note);
    assertClear(figures.formulaTreeScene(await run('simplify', text, {})), 'formula tree');
    const runs = [await run('shrinkage', text, { samples: 20 })];
    for (const width of [300, 640])
      assertClear(figures.shrinkageScene(runs, 'size', width), `shrinkage at ${width}`);
  }
});

test('branches that end after a few of many variables still span their chart', async () => {
  const { text } = await generate('kcnf', { n: 200, size: 600, k: 2 });
  for (const width of [300, 640]) {
    const scene = figures.shrinkageScene(
      [await run('shrinkage', text, { samples: 20 })],
      'size',
      width,
    );
    assertClear(scene, `at ${width}`);
    const xs = scene.shapes.filter(({ kind }) => kind === 'circle').map(({ x }) => x);
    assert.ok(Math.max(...xs) > 0.4 * width, `${xs}`);
  }
});

/** The pages of a compiled file: their size, and their words with place and height, in points. */
async function pagesOf(name) {
  const { stdout } = await execute('pdftotext', ['-bbox', `${name}.pdf`, '-'], { cwd });
  const numbers = (tag) => tag.match(/-?[\d.]+(?=")/g).map(Number);
  return stdout
    .split('<page')
    .slice(1)
    .map((page) => ({
      size: numbers(page),
      words: [...page.matchAll(/<word([^>]*)>([^<]*)/g)].map(([, tag, text]) => ({
        text,
        box: numbers(tag),
      })),
    }));
}

function assertOnPage({ size: [width, height], words }) {
  for (const { text, box } of words)
    assert.ok(box[0] > 0 && box[1] > 0 && box[2] < width && box[3] < height, `${text} at ${box}`);
}

const smallestPoints = (tex) =>
  Math.min(...Array.from(tex.matchAll(/scale=([\d.]+)/g), ([, scale]) => 10 * scale));

test('slides have no text under 9 pt, whatever the size of the formula', async () => {
  const decks = [];
  for (const [n, tau] of [
    [5, 2],
    [20, 1],
    [20, 3],
    [100, 2],
  ]) {
    const { text } = await generate('kcnf', { n, size: 4 * n, k: 3 });
    const frames = traceFrames(await run('ppszTry', text, { tau }));
    for (const frame of frames) assertClear(frame, `n = ${n}`);
    assert.ok(smallestPoints(toSlides(frames)) >= 9, `n = ${n}, τ = ${tau}`);
    decks.push(frames.at(-1));
  }
  const wide = figures.decisionTreeScene(
    await run('tree', 'a^b^c^d^e', { algorithm: 'brute', depth: 5 }),
  );
  assert.ok(wide.width > 2 * figures.SLIDE.width);
  const cut = toSlides([{ ...wide, focus: [wide.width, 0], caption: 'A corner.' }]);
  assert.equal(smallestPoints(cut), 9);

  assert.equal(await pdflatex(cwd, 'slides', toSlides(decks)), decks.length);
  (await pagesOf('slides')).forEach(assertOnPage);
});

test('derivations and the played game are clear at any width', async () => {
  const { text } = await generate('planted', { n: 9, size: 40, k: 3 });
  for (const tau of [3, 5, 8]) {
    const tried = await run('ppszTry', text, { tau });
    assert.ok(tried.steps.some(({ proof }) => proof?.length > 1));
    for (let step = 1; step <= tried.steps.length; ++step) {
      for (const width of [330, 800]) {
        const scene = figures.stepScene(figures.momentOf(tried, step), width);
        assertClear(scene, `τ = ${tau}, step ${step}`);
      }
    }
  }
  const game = await generate('bounded-qbf', { n: 8 });
  const played = figures.gameRunOf((await run('gameRun', game.text, {})).nodes);
  const frames = figures.gameRunFrames(played, [...played.steps.keys()]);
  for (const frame of frames) assertClear(frame, 'the played game');
  assert.ok(smallestPoints(toSlides(frames)) >= 9);
  assert.equal(await pdflatex(cwd, 'game', toSlides(frames.slice(-4))), 4);
});

test('a played tree’s slides are clear, and their captions whole', async () => {
  const deck = [];
  for (const [family, n, algorithm] of [
    ['demorgan', 5, 'santhanam'],
    ['demorgan', 40, 'cks'],
    ['xor', 14, 'finite-basis'],
  ]) {
    const { text } = await generate(family, { n, size: 3 * n });
    const outline = await run('outline', text, { algorithm, walking: 100_000 });
    const played = figures.treeRunOf(figures.readOutline(outline));
    const steps = Array.from({ length: Math.min(played.last + 1, 100) }, (_, step) => step);
    const open = steps.map((step) => figures.momentAt(played, step).path);
    const options = { algorithm, open, depth: 0, counting: 0, walking: 0, symbols: true };
    const { nodes } = await run('tree', text, options);
    const frames = figures.treeRunFrames(played, steps, (at) =>
      nodes.find(({ path }) => path === at),
    );
    for (const frame of frames) {
      const caption = plainText(frame.caption);
      assertClear(frame, caption);
      assert.doesNotMatch(caption, /: \.|: …|…\.|undefined/);
    }
    assert.ok(smallestPoints(toSlides(frames)) >= 9);
    deck.push(frames[3], frames.at(-1));
  }
  assert.equal(await pdflatex(cwd, 'run', toSlides(deck)), deck.length);
  (await pagesOf('run')).forEach(assertOnPage);
});

test('the documented recipe keeps a tall or wide tree on its slide', async () => {
  const manual = await readFile(join(root, 'docs/export.md'), 'utf8');
  const [, preamble, frame] = /```latex\n(.*?)…(.*?)```/s.exec(manual);
  const texts = { tall: 'a & b & c & d & e & f & g', wide: 'a ^ b ^ c ^ d ^ e' };
  const frames = [];
  for (const [name, text] of Object.entries(texts)) {
    const tree = await run('tree', text, { algorithm: 'santhanam', depth: 7 });
    await writeFile(join(cwd, `${name}.tex`), toTikz(figures.decisionTreeScene(tree)));
    frames.push(frame.replace('{tree}', `{${name}}`));
  }
  const deck = `\\documentclass{beamer}${preamble}\\begin{document}${frames.join('')}\\end{document}`;
  assert.equal(await pdflatex(cwd, 'deck', deck), 2);
  assert.doesNotMatch(await readFile(join(cwd, 'deck.log'), 'latin1'), /Overfull/);
  (await pagesOf('deck')).forEach(assertOnPage);
});

test('every symbol of the page’s face has a spelling in LaTeX, and a tick is a tick', async () => {
  for (const symbol of MATH) assert.doesNotMatch(toTex(symbol), /Umathchar/, symbol);
  const symbols = [...'✓√□★⊻∧∨¬⊕∀∃⊥'];
  const body = `${symbols.map(toTex).join('\\quad ')}\\newpage ${toTex(MATH)}`;
  await pdflatex(cwd, 'signs', `\\documentclass{minimal}\\begin{document}${body}\\end{document}`);
  const [{ words }] = await pagesOf('signs');
  const read = words.sort((a, b) => a.box[0] - b.box[0]).map(({ text }) => text);
  assert.equal(read.join(''), symbols.join('').replace('★', '⋆'));
});
