import assert from 'node:assert/strict';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { test } from 'node:test';
import { tree } from 'perebor';
import {
  decisionTreeScene,
  layoutChart,
  layoutTree,
  marksOf,
  plainText,
  toSlides,
  toSvg,
  toTikz,
  variable,
} from '../../build/node/figures.js';
import { execute, pdflatex, perebor, root, temporaryFolder } from './programs.mjs';

const cwd = temporaryFolder();
const NAMES = [
  ...[
    'x_1',
    'a_b_c',
    'in[0]',
    'out.q',
    'αβ2',
    'Ωmega',
    'перебор',
    'Ёж',
    'größe',
    'čaj',
    '変数',
    'متغير',
    '𝑥',
  ],
  ...['<b>&amp;</b>', '"q"\\N', '\\end{document}', '$#%^~{}', ']];}', 'a\u0001b', "`'-|", '\\fi'],
];
const awkward = layoutTree(
  NAMES.map((name, at) => ({
    id: name,
    parent: at > 0 ? NAMES[(at - 1) >> 2] : undefined,
    label: variable(name),
    notes: [name],
    edge: { label: name },
  })),
  NAMES.join(' '),
);

test('TikZ with awkward names compiles alone, and inside a document', async () => {
  assert.equal(await pdflatex(cwd, 'awkward', toTikz(awkward)), 1);
  const body = '\\input{awkward}\\newpage\\input{awkward}\\newpage The end.';
  assert.ok(
    (await pdflatex(
      cwd,
      'host',
      `\\documentclass{article}\\usepackage{tikz}\\begin{document}${body}\\end{document}`,
    )) >= 3,
  );
});

test('a tree wider than TeX’s longest length is scaled down', async () => {
  const leaves = Array.from({ length: 150 }, (_, at) => ({
    id: `${at}`,
    parent: '',
    label: 'm'.repeat(12),
  }));
  const wide = layoutTree([{ id: '', label: 'x' }, ...leaves], 'Wide');
  assert.ok(wide.width > 30_000);
  assert.equal(await pdflatex(cwd, 'wide', toTikz(wide)), 1);
});

test('slides have a frame for each scene', async () => {
  assert.equal(await pdflatex(cwd, 'slides', toSlides([awkward, awkward])), 2);
});

test('Graphviz reads every name back from the DOT', async () => {
  const { code, stdout, stderr } = await execute('dot', ['-Tjson'], { input: awkward.dot() });
  assert.equal(code, 0, stderr);
  const drawn = JSON.parse(stdout).objects.map(
    ({ _ldraw_ }) => _ldraw_.findLast(({ op }) => op === 'T').text,
  );
  assert.deepEqual(
    drawn,
    NAMES.map((name) => name.replace('\u0001', ' ')),
  );
});

test('markup in a name stays text in SVG', () => {
  const svg = toSvg(awkward);
  const tags = new Set([...svg.matchAll(/<\/?([^\s/>]*)/g)].map(([, tag]) => tag));
  assert.deepEqual([...tags].sort(), ['polyline', 'rect', 'svg', 'text', 'title', 'tspan']);
  assert.ok(svg.includes('&#60;b&#62;&#38;amp;') && !svg.includes('\u0001'));
});

test('the nodes of a tree lie inside the figure and apart', () => {
  const boxes = awkward.shapes.filter(({ kind }) => kind === 'item').map(({ marks }) => marks[0]);
  assert.equal(boxes.length, NAMES.length);
  for (const a of boxes) {
    assert.ok(a.x >= 0 && a.x + a.width <= awkward.width && a.y + a.height <= awkward.height);
    for (const b of boxes)
      assert.ok(a === b || a.y !== b.y || a.x + a.width < b.x || b.x + b.width < a.x);
  }
});

test('a power law is straight on log axes, and a guide is cut to them', () => {
  const points = [1, 10, 100].map((x) => [x, x * x]);
  const marks = marksOf(
    layoutChart({
      title: 'Squares',
      x: { label: 'x', log: 10 },
      y: { label: 'y', log: 10 },
      series: [
        { kind: 'line', color: 'series-1', points: [[0, 0], ...points] },
        {
          kind: 'line',
          color: 'series-2',
          guide: true,
          points: [
            [0.1, 0.01],
            [1000, 1e6],
          ],
        },
      ],
    }),
  );
  const [line, guide] = ['series-1', 'series-2'].map(
    (color) => marks.find(({ stroke }) => stroke === color).points,
  );
  const near = (a, b) => assert.ok(Math.hypot(a[0] - b[0], a[1] - b[1]) < 0.01, `${a} and ${b}`);
  near(
    line[1],
    [0, 1].map((axis) => (line[0][axis] + line[2][axis]) / 2),
  );
  near(guide[0], line[0]);
  near(guide[1], line[2]);
  assert.ok(marks.some(({ label }) => label && plainText(label) === '10,000'));
});

test('a rule runs the height of the plot, and ticks are round', () => {
  const points = [3, 7].map((x) => [x, 130 * x]);
  const series = [
    { kind: 'line', color: 'ink', points },
    { kind: 'rule', color: 'accent', x: 5 },
  ];
  const x = { label: '', integer: true };
  const marks = marksOf(layoutChart({ title: '', height: 200, x, y: { label: '' }, series }));
  const [bottom, top] = marks.find(({ stroke }) => stroke === 'accent').points;
  assert.deepEqual([bottom[0] - top[0], bottom[1] - top[1]], [0, 200]);
  const ticks = marks.flatMap(({ label }) => (label ? plainText(label) : []));
  assert.equal(ticks.join(' '), '0 200 400 600 800 1,000 3 4 5 6 7');
});

test('a chart with no data or one point has only finite coordinates', () => {
  for (const kind of ['line', 'bars']) {
    for (const points of [[], [[0, 0]], [[5, 5]]]) {
      const series = [{ kind, color: 'ink', points }];
      const svg = toSvg(
        layoutChart({ title: '', x: { label: '' }, y: { label: '', log: 2 }, series }),
      );
      assert.doesNotMatch(svg, /NaN|Infinity/);
    }
  }
});

test('the command writes the tree’s figure, which is as it was when last looked at', async () => {
  const text = '(x1 & y) | (~x1 & z)';
  const scene = decisionTreeScene(await tree(text));
  for (const [format, content] of Object.entries({
    svg: toSvg(scene),
    tikz: toTikz(scene),
    dot: scene.dot(),
  })) {
    assert.equal((await perebor(['tree', '-e', text, '--to', format])).stdout, content);
    const snapshot = join(root, `tests/snapshots/tree.${format}`);
    if (process.env.UPDATE_SNAPSHOTS) await writeFile(snapshot, content);
    assert.equal(content, await readFile(snapshot, 'utf8'));
  }
});

test('the command’s other LaTeX compiles', async () => {
  const input = '(α | in[0]) & (~α | жук_2) & (~in[0] | ~жук_2)';
  for (const [command, format] of [
    ['shrinkage', 'tikz'],
    ['trace', 'tikz'],
    ['trace', 'latex'],
  ]) {
    const { stdout } = await perebor([command, '--to', format], { input });
    assert.equal(await pdflatex(cwd, `${command}-${format}`, stdout), 1);
  }
});
