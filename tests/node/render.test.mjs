// perebor render, on pages as people and generators write them.
import assert from 'node:assert/strict';
import * as fs from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { parse, serialize } from 'parse5';
import { perebor, root, temporaryFolder } from './programs.mjs';

/** Writes the files, and gives a way to render them and to read them. */
async function folderOf(files) {
  const cwd = temporaryFolder();
  for (const [name, content] of Object.entries(files)) {
    await fs.mkdir(dirname(join(cwd, name)), { recursive: true });
    await fs.writeFile(join(cwd, name), content);
  }
  const render = (...args) => perebor(['render', ...args], { cwd });
  const read = (name, encoding = 'utf8') => fs.readFile(join(cwd, name), encoding);
  return { cwd, render, read };
}

const element = (attributes, text = '') =>
  `<perebor-playground ${attributes}>${text}</perebor-playground>`;
const block = (text) => `<pre><code class="language-perebor">${text}\n</code></pre>`;

const nodesIn = (node) => [node, ...(node.childNodes ?? []).flatMap(nodesIn)];
const textOf = (node) => nodesIn(node).reduce((text, { value = '' }) => text + value, '');
const stillsIn = (html) =>
  nodesIn(parse(html)).filter(({ attrs }) => attrs?.some(({ name }) => name === 'slot'));
const tagsIn = (node) => new Set(nodesIn(node).flatMap(({ tagName }) => tagName ?? []));
/** A still is on one line, and ends its element here. */
const withoutStills = (html) =>
  html.replace(/<span slot="still".*?(?=<\/perebor-playground>)/g, '');

test('a figure gains its formula, caption, answer and picture, and the rest stays', async () => {
  const caption = '<img src=x onerror="alert(1)"> & {{ x }} </span>';
  const quoted = caption.replaceAll('&', '&amp;').replaceAll('"', '&quot;');
  const untouched = `<!DOCTYPE HTML>\r\n<meta charset=utf-8><P CLASS=x>a &amp b<br/>\r
    <!-- ${element('formula="&"')} --><template>${element('formula="&"')}${block('&')}</template>
    <script>'${element('formula="&"')}'</script><textarea>${block('&')}</textarea>
    <pre>&lt;perebor-playground formula="&amp;"></pre><pre class="pereborx"><code>&amp;</code></pre>`;
  const tree = element(`view=tree data-x='1' caption="${quoted}"\r\n formula='x & y | ~x & z'`);
  const page = `${untouched}<p>Within ${tree} a paragraph.</p>\r\n`;
  const { render, read } = await folderOf({ 'a.html': page });
  assert.deepEqual(await render('a.html'), {
    code: 0,
    stdout: 'Rendered 1 figure in 1 page.\n',
    stderr: '',
  });
  const html = await read('a.html');
  assert.equal(withoutStills(html), page);

  const [still, ...others] = stillsIn(html);
  assert.deepEqual([still.parentNode.parentNode.tagName, others], ['p', []]);
  assert.match(textOf(still).replace(/\s/g, ' '), /\(x ∧ y\) ∨ \(¬x ∧ z\).*4 models/);
  assert.ok(textOf(still).includes(caption) && !html.includes('{{ x }} &#60;'));
  assert.ok(tagsIn(still).has('polyline') && !tagsIn(still).has('img'));
});

test('a second run changes nothing, and a third follows an edit', async () => {
  const page = [
    block('---\nid: first\nview: tree\n---\na &amp; b'),
    `<div class="language-perebor"><button></button><span class="lang">perebor</span><pre><code><span class="line">a |</span>\n<span class="line">c</span></code></pre></div>`,
    element('', '\n  a | b | c\n'),
    element('', '<script type="text/plain">a <-> b</script>'),
  ].join('\n');
  const { cwd, render, read } = await folderOf({ 'a.html': page });
  await render('.');
  const once = await read('a.html');
  const answers = (html) => stillsIn(html).map((still) => /(\d) model/.exec(textOf(still))[1]);
  assert.deepEqual(answers(once), ['1', '3', '7', '2']);
  assert.doesNotMatch(once, /<pre|<button/);
  const { mtimeMs } = await fs.stat(join(cwd, 'a.html'));
  await render('.');
  assert.equal(await read('a.html'), once);
  assert.equal((await fs.stat(join(cwd, 'a.html'))).mtimeMs, mtimeMs);

  const edited = once.replace('a &#38; b', 'a ^ b').replace('a | b | c', 'a & b & c');
  await fs.writeFile(join(cwd, 'a.html'), edited);
  await render('.');
  assert.deepEqual(answers(await read('a.html')), ['2', '3', '1', '2']);
});

test('every figure of our notes renders to the same bytes again', async () => {
  const notes = await fs.readFile(join(root, 'dist/site/notes.html'), 'utf8');
  const source = await fs.readFile(join(root, 'dist/site/notes.md'), 'utf8');
  const { render, read } = await folderOf({ 'notes.html': withoutStills(notes) });
  assert.equal((await render('notes.html', '--timeout', '100')).stderr, '');
  assert.ok((await read('notes.html')) === notes);
  assert.equal(stillsIn(notes).length, source.match(/^```perebor(-sheet)?$/gm).length);
});

test('a page keeps its encoding, its mark and its broken bytes', async () => {
  const figure = element('caption="é" formula="¬a | b"');
  const swapped = (text) => Buffer.from(text, 'utf16le').swap16();
  const pages = {
    'utf-8': [Buffer.from(`\ufeff<p>😀${figure}é`), 'utf-8'],
    'utf-16le': [Buffer.from(`\ufeff<p>😀${figure}é`, 'utf16le'), 'utf-16le'],
    'utf-16be': [swapped(`\ufeff<p>😀${figure}é`), 'utf-16be'],
    latin: [Buffer.from(`<meta charset=iso-8859-1>é${figure}é`, 'latin1'), 'latin1'],
    undeclared: [Buffer.from(`é${figure}é`), 'utf-8'],
    broken: [
      Buffer.concat([Buffer.from('<meta charset=utf-8>\xff\xe2', 'latin1'), Buffer.from(figure)]),
      'utf-8',
    ],
    japanese: [
      Buffer.from(
        `<meta charset=shift_jis>\x83\x5c${element('caption="&eacute;" formula="\x81\xcaa | b"')}`,
        'latin1',
      ),
      'shift_jis',
    ],
  };
  const entries = Object.entries(pages);
  const { render, read } = await folderOf(
    Object.fromEntries(entries.map(([name, [bytes]]) => [`${name}.html`, bytes])),
  );
  assert.equal((await render('.')).stderr, '');
  for (const [name, [before, encoding]] of entries) {
    const after = await read(`${name}.html`, null);
    const start = before.findIndex((byte, at) => byte !== after[at]);
    assert.deepEqual(after.subarray(start - before.length), before.subarray(start), name);
    const [still] = stillsIn(new TextDecoder(encoding).decode(after));
    assert.match(textOf(still), /^¬a\s∨\sbé.*3 models/, name);
  }
});

test('each slip names its file and figure, and a page that has one is left alone', async () => {
  const slips = [
    [
      block('---\nid: typo\n---\na &\n& b'),
      /figure 1 \(#typo\): Line 5 of the block: .*\n {2}& b\n {2}\^/,
    ],
    [block('---\nveiw: tree\n---\na'), /figure 2: Line 2 of the block: .*no option veiw/],
    [element('caption="Deep" view=tree depth=x formula=a'), /figure 3 \(“Deep”\): .*whole number/],
    [element('algoritm=cks formula=a'), /figure 4: .*no option algoritm/],
    [element('view=ppsz tau=99 hide-answer formula=a'), /figure 5: .*tau/i],
    [element('params="n=3" formula=a'), /figure 6: .*no parameter “n”/],
    [element('src=none.cnf'), /figure 7: Cannot read none.cnf/],
    [element('', 'a<em>b</em>c'), /figure 8: .*<em>/],
    [block(''), /figure 9: /],
    ['<p><perebor-playground>a</p><p>| b</perebor-playground></p>', /figure 10: It has no <\//],
  ];
  const bad = [...slips.map(([html]) => html), block('a')].join('\n');
  const { cwd, render, read } = await folderOf({ 'a/bad.html': bad, 'b/good.htm': block('a') });
  const { code, stderr } = await render('.');
  assert.equal(code, 1);
  for (const [, message] of slips) assert.match(stderr, message);
  assert.match(stderr, /^a.bad.html:1: figure 1.*\n[^]*^a.bad.html:8: figure 2/m);
  assert.equal(await read('a/bad.html'), bad);
  assert.equal(stillsIn(await read('b/good.htm')).length, 1);
  assert.deepEqual(await fs.readdir(join(cwd, 'b')), ['good.htm']);

  const { files, figures, problems } = JSON.parse((await render('.', '--json')).stdout);
  assert.deepEqual([files, figures], [[join('b', 'good.htm')], 1]);
  assert.equal(new Set(problems.map(({ figure }) => figure)).size, slips.length);
  assert.deepEqual([(await render()).code, (await render('none')).code], [2, 1]);
});

test('a slow figure keeps its formula, with a warning', async () => {
  const slow = element('algorithm=brute limit=60 caption=Slow', 'param n = 60; ⨁_{i=1}^n x_i');
  const { render, read } = await folderOf({ 'a.html': slow });
  const { code, stderr } = await render('a.html', '--timeout', '0.001');
  assert.equal(code, 0);
  assert.match(stderr, /^a.html:1: figure 1 \(“Slow”\): warning: .*timeout.*only its formula/);
  assert.match(textOf(stillsIn(await read('a.html'))[0]), /⨁.*Slow$/);
});

test('an exercise or a hidden answer shows its question alone', async () => {
  const formula = 'formula="(a | b | c) & (d | e | f) & (g | h | i)"';
  const tasks = ['tree exercise=build', 'simplify exercise', 'ppsz exercise=try', 'qbf exercise'];
  const page = [
    ...['count', 'tree', 'qbf'].map((view) => element(`view=${view} hide-answer ${formula}`)),
    ...tasks.map((task) => element(`view=${task} ${formula}`)),
    element(`view=tree exercise=build hide-answer answers=a ${formula}`),
    element(`hide-answer=false ${formula}`),
  ];
  const { render, read } = await folderOf({ 'a.html': page.join('\n') });
  assert.equal((await render('a.html')).code, 0);
  const stills = stillsIn(await read('a.html'));
  assert.match(textOf(stills.pop()), /343/);
  assert.equal(serialize(stills.at(-1)), serialize(stills[3]));
  for (const still of stills) {
    assert.doesNotMatch(textOf(still), /343|is true|is false/);
    assert.ok(!tagsIn(still).has('svg'));
  }
  assert.match(textOf(stills[0]), /How many models/);
  assert.match(textOf(stills[3]), /Build Santhanam’s tree/);
});

test('src is read beside the page, and no address is fetched', async () => {
  const sources = ['my%20f.cnf?v=1', '../top.cnf.gz', '/top.cnf.gz', 'https://example.invalid/f'];
  const { render, read } = await folderOf({
    'site/week/a.html': sources.map((src) => element(`src="${src}"`)).join('\n'),
    'site/week/b.html': `<base href="../">${block('---\nsrc: top.cnf.gz\n---')}`,
    'site/week/my f.cnf': 'p cnf 2 1\n1 2 0',
    'site/top.cnf.gz': gzipSync('p cnf 3 1\n1 2 3 0'),
  });
  const { code, stderr } = await render('site');
  assert.equal(code, 0);
  assert.match(stderr, /^[^\n]*figure 4: warning: https:\S+ is not fetched[^\n]*\n$/);
  const stills = stillsIn((await read('site/week/a.html')) + (await read('site/week/b.html')));
  const shown = stills.map((still) => /\d(?= models)|https/.exec(textOf(still))[0]);
  assert.deepEqual(shown, ['3', '7', '7', 'https', '7']);
  assert.doesNotMatch(await read('site/week/b.html'), /formula=/);
});

test('a file is replaced whole, with its mode, and a link to it stays a link', async () => {
  const { cwd, render, read } = await folderOf({ 'real.html': block('a'), 'sub/none.html': 'a' });
  await fs.chmod(join(cwd, 'real.html'), 0o640);
  await fs.symlink('../real.html', join(cwd, 'sub/link.html'));
  const reader = await fs.open(join(cwd, 'real.html'));
  assert.match((await render('sub')).stderr, /warning: No figure was found/);
  await render('sub/link.html');
  assert.equal(await reader.readFile('utf8').finally(() => reader.close()), block('a'));
  assert.equal(stillsIn(await read('real.html')).length, 1);
  assert.equal((await fs.stat(join(cwd, 'real.html'))).mode & 0o777, 0o640);
  assert.ok((await fs.lstat(join(cwd, 'sub/link.html'))).isSymbolicLink());
});
