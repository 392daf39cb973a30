// figure() and its command: any link as a file.
import assert from 'node:assert/strict';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { test } from 'node:test';
import { figure, generate, link } from 'perebor';
import { marksOf, plainText, toSlides, toTikz } from '../../build/node/figures.js';
import { VIEWS } from '../../build/node/options.js';
import { sceneOf } from '../../build/node/publish.js';
import { partsOf, shown } from './examples.mjs';
import { assertClear } from './legibility.mjs';
import { execute, pdflatex, perebor, temporaryFolder } from './programs.mjs';

const cwd = temporaryFolder();
const FORMULA = '(a | b) & (~a | c) & (~b | c) & (~c | d)';
const GAME = 'forall x exists y forall z exists w: (x <-> y) & (z <-> w)';
const ROOKS = `param n = 3; and(i in 1..n: or(j in 1..n: r_{i,j}))
  & and(i in 1..n, j in 1..n, k in 1..n if j < k: (~r_{i,j} | ~r_{i,k}) & (~r_{j,i} | ~r_{k,i}))`;

const linkTo = async (text, state) => (await link(text, state)).url;
const drawn = async (text, state, to) => (await figure(await linkTo(text, state), { to })).text;
const labelsOf = (scene) => marksOf(scene).flatMap(({ label }) => (label ? plainText(label) : []));

/** Exercises that are a question and no more. */
const ONLY_WORDS = ['write', 'savings', 'agree', 'guesses'];

test('every panel and exercise has a picture that is clear, and that LaTeX compiles', async () => {
  const { text: wide } = await generate('demorgan', { n: 14, size: 40 });
  const places = [
    ...VIEWS.flatMap(({ name: view }) =>
      partsOf(view)
        .filter(({ exercise }) => !ONLY_WORDS.includes(exercise))
        .map((part) => ({
          text: view === 'qbf' ? GAME : FORMULA,
          view,
          state: { ...part, step: '2', set: 'a', answers: '!', samples: '50', family: 'xor-chain' },
        })),
    ),
    { text: ROOKS, state: { assume: 'r1_2,-r2_1', sequence: 'n=1..4' } },
    { text: wide },
    { text: wide, state: { draw: '1' } },
    { text: `${wide} & y & ~y` },
    { text: wide, view: 'simplify', state: { panel: 'savings' } },
    { text: wide, view: 'shrinkage', state: { panel: 'parity', against: 'generalized-andreev' } },
    { text: FORMULA, view: 'tree', state: { compare: 'brute' } },
    { text: `${FORMULA} & ~d`, view: 'ppsz', state: { panel: 'derandomized' } },
  ];
  const [inputs, frames] = [[], []];
  for (const [at, place] of places.entries()) {
    const [sight, where] = [await shown(place), JSON.stringify(place.state)];
    assert.ok(sight.pictures.length > 0, where);
    for (const { scene, inHtml } of sight.pictures)
      for (const width of inHtml ? [300, 640] : []) assertClear(scene(width), where);
    await writeFile(join(cwd, `f${at}.tex`), toTikz(sceneOf(sight)));
    inputs.push(`\\input{f${at}}\\newpage`);
    if (sight.last > 0) frames.push((await sight.slides())[1]);
  }
  const all = `\\documentclass{article}\\usepackage{tikz}\\begin{document}${inputs.join('')}\\end{document}`;
  assert.equal(await pdflatex(cwd, 'all', all), places.length);
  assert.equal(await pdflatex(cwd, 'slides', toSlides(frames)), 6);
});

test('a link is drawn at its step, from a URL or its fragment', async () => {
  const url = await linkTo(FORMULA, { view: 'tree', panel: 'run', step: 9 });
  const result = await figure(url);
  assert.match(result.text, /^<svg.*The decision tree at step 9\. The 2⁴ assignments as a square/s);
  assert.deepEqual(result.warnings, []);
  for (const other of [new URL(url), new URL(url).hash, ` ${new URL(url).hash.slice(1)}\n`])
    assert.deepEqual(await figure(other, { to: 'svg' }), result);
});

test('a board shows the model that the link names, under its assumptions', async () => {
  async function piecesOf(state) {
    const scene = sceneOf(await shown({ text: ROOKS, state }));
    const pieces = marksOf(scene).filter(({ kind }) => kind === 'circle');
    const columns = pieces.map(({ x }) => x).sort((a, b) => a - b);
    return [labelsOf(scene)[0], pieces.map(({ x }) => 1 + columns.indexOf(x)).join('')];
  }
  assert.deepEqual(await piecesOf({}), ['Model 1 of 6', '321']);
  assert.deepEqual(await piecesOf({ model: '6' }), ['Model 6 of 6', '123']);
  assert.deepEqual(await piecesOf({ model: '2', assume: 'r1_2' }), [
    'Model 2 of 2, with r₁,₂ = 1',
    '213',
  ]);
  assert.deepEqual(await piecesOf({ params: 'n=2' }), ['Model 1 of 2', '21']);
});

test('two trees stand in one figure, each under its name', async () => {
  const state = { view: 'tree', compare: 'brute' };
  assert.match(await drawn(FORMULA, state), />Santhanam<.*>Brute </s);
  const { code, stdout } = await execute('dot', ['-Tsvg'], {
    input: await drawn(FORMULA, state, 'dot'),
  });
  assert.deepEqual(
    [code, stdout.match(/<svg/g).length, stdout.match(/class="cluster"/g).length],
    [0, 1, 2],
  );
});

test('slides have a frame for each step, and a large cube one for each stride', async () => {
  const framesOf = async (text, view, state) => (await shown({ text, view, state })).slides();
  const rules = await framesOf('(a | b) & (~a | c)', 'simplify', { set: 'a', step: '1' });
  const leaves = rules.map((frame) =>
    labelsOf(frame)
      .filter((label) => /[abc01]$/.test(label))
      .join(' '),
  );
  assert.deepEqual([leaves[0], leaves[1], leaves.at(-1)], ['a b ¬a c', '1 b 0 c', 'c']);
  const cube = await framesOf('a ^ b ^ c ^ d ^ e ^ f ^ g ^ h', 'tree', {
    panel: 'cube',
    algorithm: 'brute',
  });
  assert.ok(cube.length > 40 && cube.length <= 61, `${cube.length}`);
  assert.match(plainText(cube[0].caption), /^0\. .* 0% /);
  assert.match(plainText(cube.at(-1).caption), /^256\. .* 128 models/);
});

test('an exercise is drawn without its answer', async () => {
  const labels = async (text, view, state) =>
    labelsOf(sceneOf(await shown({ text, view, state }))).join('\n');
  for (const [text, view, exercise, answer] of [
    [FORMULA, 'tree', 'build', /^#\d/m],
    [FORMULA, 'tree', 'goal', /fewest leaves\n[^?]/],
    [FORMULA, 'ppsz', 'try', /forced/],
    [FORMULA, 'ppsz', 'order', /forced/],
    [GAME, 'qbf', 'win', /^you$/m],
  ]) {
    assert.doesNotMatch(await labels(text, view, { exercise }), answer);
    assert.match(await labels(text, view, { exercise, answers: '*' }), answer);
  }
});

test('a name stays text in every format', async () => {
  const name = '</text><script>\\input{x}$%&';
  const text = `aag 2 2 0 1 0\n2\n4\n2\ni0 ${name.slice(0, 15)}\ni1 ${name.slice(15)}\n`;
  for (const state of [{}, { model: 1 }, { view: 'simplify', panel: 'savings' }]) {
    const svg = await drawn(text, state);
    assert.match(svg, /&#60;\/text&#62;&#60;script/);
    assert.doesNotMatch(svg, /<script/);
  }
  assert.equal(await pdflatex(cwd, 'names', await drawn(text, {}, 'tikz')), 1);
});

test('what cannot be drawn says why', async () => {
  for (const [text, state, to, kind, message] of [
    [FORMULA, {}, 'dot', 'usage', /count view\. Choose one of svg, tikz\.$/],
    [FORMULA, { view: 'tree' }, 'slides', 'usage', /one of svg, tikz, dot\.$/],
    [FORMULA, { view: 'tree', panel: 'cube' }, 'dot', 'usage', /one of svg, tikz, slides\.$/],
    [FORMULA, {}, 'png', 'usage', /one of svg, tikz, dot, slides/],
    [
      `${FORMULA} & ~d`,
      { view: 'ppsz', panel: 'frozen' },
      'svg',
      'input',
      /nothing to draw.*no solution/,
    ],
    ['a &', {}, 'svg', 'input', /./],
  ])
    await assert.rejects(drawn(text, state, to), { kind, message });
  await assert.rejects(figure('a & b'), { kind: 'input', message: /not a link/ });
  await assert.rejects(figure((await linkTo(FORMULA)).slice(0, -3)), {
    kind: 'input',
    message: /cut short/,
  });
  await assert.rejects(figure(7), { kind: 'usage' });
  const hard = await linkTo((await generate('kcnf', { n: 400, size: 1200 })).text);
  await assert.rejects(figure(hard, { timeout: 200 }), { kind: 'timeout' });
  await assert.rejects(figure(hard, { signal: AbortSignal.abort() }), { name: 'AbortError' });
});

test('the command writes the same, and places an error in the link’s text', async () => {
  const url = await linkTo(FORMULA, { view: 'tree' });
  const { text } = await figure(url, { to: 'tikz' });
  assert.deepEqual(await perebor(['figure', url, '--to', 'tikz']), {
    code: 0,
    stdout: text,
    stderr: '',
  });
  const piped = await perebor(['figure', '--json'], { input: `${url}\n` });
  assert.deepEqual(JSON.parse(piped.stdout), await figure(url));
  for (const [args, code, stderr] of [
    [['#view=tree&dept=2&f=a'], 0, /warning: .*no option dept/],
    [['#f=a%26%26%26'], 1, /^<link>:1:\d+: .*\n {2}a&&&\n/],
    [[url, '--to', 'slides'], 2, /svg, tikz, dot\./],
    [[url, url], 2, /one link/],
  ]) {
    const outcome = await perebor(['figure', ...args]);
    assert.equal(outcome.code, code, outcome.stderr);
    assert.match(outcome.stderr, stderr);
  }
});
