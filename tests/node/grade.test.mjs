// perebor grade, on what a class really sends.
import assert from 'node:assert/strict';
import * as fs from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { decodeLink } from '../../build/node/link.js';
import { loaded, unstopped, withAnswer } from '../../build/node/panels.js';
import { handInOf, pageOf, sheetFor } from './homework.mjs';
import { perebor, root, temporaryFolder } from './programs.mjs';

async function grade(files, ...args) {
  const cwd = temporaryFolder();
  for (const [name, content] of Object.entries(files)) {
    await fs.mkdir(dirname(join(cwd, name)), { recursive: true });
    await fs.writeFile(join(cwd, name), content);
  }
  const operands = args.filter((one) => one !== '--json').length > 0 ? [] : Object.keys(files);
  const outcome = await perebor(['grade', ...operands, ...args], { cwd });
  return { ...outcome, ...(args.includes('--json') && JSON.parse(outcome.stdout)) };
}

const scoresOf = ({ students }) =>
  Object.fromEntries(students.map(({ student, exercises }) => [student, exercises]));
const score = (right, wrong, hints, done) => ({ right, wrong, hints, done });
const NONE = score(0, 0, 0, false);

const WEEK = { name: 'week1' };
const BUILD = { view: 'tree', exercise: '', formula: '(x ∧ y) ∨ (¬x ∧ z)' };
const WIN = { view: 'qbf', exercise: 'win', formula: '∀x ∃y. x ↔ y' };
// One slip, and then the whole tree: x, z under x = 0, and y under x = 1.
const BUILT = 'y,x,z,0,2,2,y,0,2,2,4';
const week = await sheetFor(WEEK, [BUILD, WIN]);
const page = pageOf(WEEK, [BUILD, { formula: 'a | b' }, WIN]);
const handIn = (student, ...answers) => handInOf(week, student, (at) => answers[at]);

test('the released plays of every exercise get their released scores from a hand-in', async () => {
  const plays = JSON.parse(await fs.readFile(join(root, 'tests/compat/1.1.0/hand-ins.json')));
  const places = await Promise.all(plays.map(({ link }) => decodeLink(link)));
  const figures = places.map(({ text, view, state }) => ({ ...state, view, formula: text }));
  const sheet = await sheetFor(WEEK, figures);
  const files = {
    'sheet.html': pageOf(WEEK, figures),
    ada: await handInOf(sheet, 'Ada', (at) => places[at].state.answers),
    // The page's own `answers` are nobody's work.
    bob: await handInOf(sheet, 'Bob', () => undefined),
  };
  const result = await grade(files, '--json');
  assert.deepEqual([result.code, result.stderr], [0, '']);
  assert.deepEqual(scoresOf(result), {
    Ada: plays.map((play) => play.score),
    Bob: plays.map(() => NONE),
  });
});

test('the frozen sheets and hand-ins keep their marks', async () => {
  const samples = JSON.parse(await fs.readFile(join(root, 'tests/compat/frozen/homework.json')));
  for (const { page, handIn, student, scores } of samples) {
    const result = await grade({ 'sheet.html': page, handIn }, '--json');
    assert.deepEqual([result.stderr, scoresOf(result)], ['', { [student]: scores }]);
  }
});

test('the marks are CSV in which a name stays text', async () => {
  const names = ['=1+1', '+1', '-1', '@A1', '\t\u202e=1', 'O"Neil, Zoë', 'a\r\n=1'];
  const files = { 'sheet.html': page };
  for (const [at, name] of names.entries()) files[at + 'a'] = await handIn(name, BUILT, '?');
  const { code, stdout } = await grade(files);
  const cells = ["'=1+1", "'+1", "'-1", "'@A1", "'=1", 'O""Neil, Zoë', 'a =1'];
  assert.equal(code, 0);
  assert.deepEqual(stdout.split('\n'), [
    'student,done,right,wrong,hints,done 1,right 1,wrong 1,hints 1,done 2,right 2,wrong 2,hints 2',
    ...cells.map((cell) => `"${cell}",1,10,1,1,1,10,1,0,0,0,0,1`),
    '',
  ]);
});

test('work stays with its exercise when the sheet changes, and not with another formula', async () => {
  const ada = await handIn('Ada', BUILT, '?');
  const marks = async (figures) => {
    const result = await grade({ 'sheet.html': pageOf(WEEK, figures), ada }, '--json');
    return [scoresOf(result).Ada, result.stderr];
  };
  const [built, hinted] = [score(10, 1, 0, true), score(0, 0, 1, false)];
  const respelt = {
    ...BUILD,
    exercise: 'build',
    compact: '',
    caption: 'New words',
    formula: '# a comment\n x & y  |  !x & z ',
  };
  const added = { ...BUILD, formula: 'a & b' };
  assert.deepEqual(await marks([WIN, added, respelt]), [[hinted, NONE, built], '']);
  for (const change of [{ formula: '(x ∧ y) ∨ (¬x ∧ ¬z)' }, { algorithm: 'cks' }]) {
    const [scores, said] = await marks([{ ...BUILD, ...change }, WIN]);
    assert.deepEqual(scores, [NONE, hinted]);
    assert.match(said, /^ada: warning: It has work on 1 exercise with another formula/);
  }
});

test('a score or a formula in the file counts for nothing', async () => {
  const file = JSON.parse(await handIn('Eve', 'y'));
  const claims = { score: score(10, 0, 0, true), formula: 'y', vary: true };
  const eve = JSON.stringify({ ...file, ...claims, exercises: [claims, claims] });
  const result = await grade({ 'sheet.html': page, eve }, '--json');
  assert.deepEqual(scoresOf(result), { Eve: [score(0, 1, 0, false), NONE] });
});

test('a damaged, foreign or repeated file is named, and the rest are marked', async () => {
  const ada = await handIn('Ada', BUILT);
  const withField = (fields) => JSON.stringify({ ...JSON.parse(ada), ...fields });
  const bad = {
    cut: [ada.slice(0, -12), /damaged/],
    empty: ['', /empty/],
    picture: [Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0, 0xff, 0xfe]), /not a Perebor hand-in/],
    json: ['{"student": "Ada"}', /not a Perebor hand-in/],
    shape: [withField({ work: { a: ['x'] } }), /damaged/],
    later: [withField({ version: 2 }), /later version/],
    foreign: [withField({ sheet: 'week2' }), /sheet “week2”, and this is “week1”/],
    huge: [' '.repeat(5e6), /too large/],
    copy: [ada, /^warning: .*All its work is in ada,/],
    early: [await handIn(' ADA ', 'y,x'), /^warning: .*All its work is in ada,/],
    namesake: [await handIn('Ada', 'x,y'), /^It repeats .*may share that name/],
    endless: [await handIn('Bob', 'y,'.repeat(10_001), '?'), /^Exercise 1 is not marked/],
  };
  const contents = Object.entries(bad).map(([name, [content]]) => [name, content]);
  const files = { 'sheet.html': page, early: '', ada, ...Object.fromEntries(contents) };
  const result = await grade(files, ...Object.keys(files), 'absent', '--json');
  assert.equal(result.code, 1);
  assert.deepEqual(scoresOf(result), {
    Ada: [score(10, 1, 0, true), NONE],
    Bob: [NONE, score(0, 0, 1, false)],
  });
  const said = Object.fromEntries(result.stderr.match(/.+/g).map((line) => line.split(/: (.*)/)));
  assert.deepEqual(Object.keys(said).sort(), [...Object.keys(bad), 'absent'].sort());
  for (const [name, [, message]] of Object.entries(bad)) assert.match(said[name], message);
  assert.match(said.absent, /no such file/);
});

test('a folder of hand-ins is marked, however an editor saved them', async () => {
  const resaved = {
    'Ada Æ': (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`,
    Борис: (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
    Zoë: (text) => Buffer.from(text, 'latin1'),
  };
  const files = { 'sheet.html': page, 'class/.DS_Store': 'x' };
  for (const [name, save] of Object.entries(resaved))
    files[`class/${name}/work.txt`] = save(await handIn(name, BUILT));
  const result = await grade(files, 'sheet.html', 'class', '--json');
  assert.deepEqual([result.code, result.stderr], [0, '']);
  assert.deepEqual(Object.keys(scoresOf(result)).sort(), Object.keys(resaved).sort());
  for (const [first] of Object.values(scoresOf(result))) assert.equal(first.right, 10);
});

test('a link in a folder is marked or named, and never passed over', async () => {
  const cwd = temporaryFolder();
  await fs.mkdir(join(cwd, 'class'));
  await fs.writeFile(join(cwd, 'a.html'), page);
  await fs.writeFile(join(cwd, 'ada'), await handIn('Ada', BUILT));
  for (const name of ['ada', 'gone']) await fs.symlink(`../${name}`, join(cwd, 'class', name));
  const { stdout, stderr } = await perebor(['grade', 'a.html', 'class'], { cwd });
  assert.match(stdout, /^"Ada",1,10,/m);
  assert.match(stderr, /^class.gone: It cannot be read/);
});

test('a sheet may be fenced blocks, rendered, and name a file', async () => {
  const block = (name, text) => `<pre><code class="language-${name}">${text}\n</code></pre>`;
  const blocks = [
    block('perebor', '---\nview: tree\nexercise: true\nsrc: mux.txt\n---'),
    block('perebor-sheet', '---\nname: week1\n---'),
    block('perebor', `---\nview: qbf\nexercise: win\n---\n${WIN.formula}`),
  ];
  const cwd = temporaryFolder();
  const ada = await handIn('Ada', BUILT, '?');
  const files = { 'a.html': blocks.join('\n'), 'mux.txt': BUILD.formula, ada };
  for (const [name, text] of Object.entries(files)) await fs.writeFile(join(cwd, name), text);
  const marks = () => perebor(['grade', 'a.html', 'ada'], { cwd });
  const before = await marks();
  assert.match(before.stdout, /^"Ada",1,10,1,1,/m);
  assert.equal((await perebor(['render', 'a.html'], { cwd })).code, 0);
  assert.deepEqual(await marks(), before);
});

test('what is wrong with the sheet is said', async () => {
  const ada = await handIn('Ada', BUILT);
  for (const [html, code, message] of [
    ['<p>Nothing', 1, /has no sheet/],
    [pageOf(WEEK, [{ formula: 'a' }]), 1, /has no exercise/],
    [pageOf(WEEK, [{ ...WIN, formula: '(a' }, BUILD]), 1, /exercise on line 3 is left out/],
  ]) {
    const result = await grade({ 'sheet.html': html, ada });
    assert.equal(result.code, code);
    assert.match(result.stderr, message);
  }
  assert.equal((await grade({ 'sheet.html': page })).code, 2);
});

test('with vary, each student has instances of their own, and borrowed work earns nothing', async () => {
  const varied = { ...WEEK, vary: '' };
  const figures = [BUILD, BUILD, WIN];
  const sheet = await sheetFor(varied, figures);
  const texts = { Ada: [], Bob: [], ' ada': [] };
  const files = { 'sheet.html': pageOf(varied, figures) };
  for (const student of Object.keys(texts)) {
    files[student] = await handInOf(sheet, student, async (at, { task, subject }) => {
      texts[student].push(subject.text);
      const shown = { ...subject, state: { ...subject.state, answers: '*' } };
      const { history } = await loaded(task, shown, unstopped());
      return history.reduce((answers, { move }) => withAnswer({ answers }, move), undefined);
    });
  }
  assert.deepEqual(texts[' ada'], texts.Ada);
  assert.equal(new Set([...texts.Ada, ...texts.Bob, BUILD.formula, WIN.formula]).size, 8);
  files[' ada'] = files.Ada.replace('"Ada"', '"Eve"');
  const { Ada, Bob, Eve } = scoresOf(await grade(files, '--json'));
  for (const { right, wrong, hints, done } of [...Ada, ...Bob])
    assert.ok(right > 0 && done && wrong + hints === 0);
  assert.deepEqual(Eve, [NONE, NONE, NONE]);
});
