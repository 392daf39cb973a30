import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import * as api from 'perebor';
import { cli, perebor, temporaryFolder } from './programs.mjs';

const TEXT = '(a | b) & ~c';
const CNF = 'p cnf 3 2\n1 2 0\n-3 0\n';
const cwd = temporaryFolder();

async function prints(args, input, stdout, code = 0) {
  assert.deepEqual(await perebor(args, { input, cwd }), { code, stdout, stderr: '' });
}

test('count reads -e, a file and standard input', async () => {
  await writeFile(join(cwd, 'f.gz'), gzipSync(TEXT));
  await prints(['count', '-e', '-a | b'], '', '3\n');
  await prints(['count', 'f.gz', '--algorithm=cks'], '', '3\n');
  await prints(['count', '-'], TEXT, '3\n');
});

test('count answers DIMACS as the competition asks', async () => {
  const lines = (...[status, type, estimate, exact]) =>
    `s ${status}\nc s type ${type}\nc s log10-estimate ${estimate}\nc s exact arb ${exact}\n`;
  const weighted = (weight) =>
    `c t wmc\np cnf 1 1\nc p weight 1 ${weight} 0\nc p weight -1 1 0\n1 0\n`;
  await prints(['count'], CNF, lines('SATISFIABLE', 'mc', '0.477121254719662', 'int 3'));
  await prints(['count'], 'p cnf 1 2\n1 0 -1 0', lines('UNSATISFIABLE', 'mc', '-inf', 'int 0'));
  await prints(['count'], weighted('0.1'), lines('SATISFIABLE', 'wmc', '-1', 'frac 1/10'));
  await prints(['count'], weighted('0'), lines('SATISFIABLE', 'wmc', '-inf', 'frac 0/1'));
});

test('solve answers DIMACS by number, also for a variable with a name', async () => {
  await prints(
    ['solve'],
    'c 2 Second\np cnf 3 3\n-1 0 2 0 -3 0',
    's SATISFIABLE\nv -1 2 -3 0\n',
    10,
  );
});

test('--json prints the function’s result, and the plain form says something too', async () => {
  for (const [name, input, flags, options, plain] of [
    ['analyze', TEXT, [], {}, /^size +3$/m],
    ['tree', TEXT, ['--path', '1', '--depth', '1'], { path: '1', depth: 1 }, /^└─1─ false/m],
    ['shrinkage', TEXT, ['--samples', '5'], { samples: 5 }, /^0 +1 +3 /m],
    [
      'trace',
      CNF,
      ['--order', '3,1,2', '--bits', '0'],
      { order: [3, 1, 2], bits: '0' },
      /x2 = 1 +forced by clause 1\nsolution/,
    ],
    ['chance', CNF, [], {}, /^1\/1 /],
    ['convert', TEXT, ['--to', 'dimacs'], { to: 'dimacs' }, /^p cnf 3 2$/m],
    ['link', TEXT, ['--view', 'tree', '--depth', '2'], { view: 'tree', depth: 2 }, /#v=1.*depth=2/],
  ]) {
    const expected = JSON.stringify(await api[name](input, options), (_, value) =>
      typeof value === 'bigint' ? `${value}` : value,
    );
    const [asJson, asText] = await Promise.all([
      perebor([name, ...flags, '--json'], { input }),
      perebor([name, ...flags], { input }),
    ]);
    assert.deepEqual(JSON.parse(asJson.stdout), JSON.parse(expected));
    assert.match(asText.stdout, plain);
  }
});

test('bad input is shown in its place', async () => {
  await writeFile(join(cwd, 'bad.txt'), Buffer.from('\ufeffa &\r\n(変 | @)', 'utf16le'));
  const { code, stdout, stderr } = await perebor(['count', 'bad.txt'], { cwd });
  assert.deepEqual([code, stdout], [1, '']);
  assert.match(stderr, /^bad\.txt:2:6: .+\n {2}\(変 \| @\)\n {8}\^\n/);

  const asJson = await perebor(['count', '--json', '-e', 'a &']);
  assert.deepEqual([asJson.code, asJson.stderr], [1, '']);
  assert.equal(JSON.parse(asJson.stdout).error.diagnostics[0].line, 1);

  const long = await perebor(['count'], { input: `${'a & '.repeat(5000)}@${' & a'.repeat(5000)}` });
  assert.match(long.stderr, /:1:20001: .*\n {2}….{60}@.{39}…\n {63}\^\n/);
});

test('a warning goes to standard error and leaves the answer alone', async () => {
  const { code, stdout, stderr } = await perebor(['count'], { input: 'p cnf 2 5\n1 2 0\n' });
  assert.equal(code, 0);
  assert.match(stdout, /exact arb int 3\n$/);
  assert.match(stderr, /^<stdin>:1:\d+: warning: /);
});

test('each kind of failure has its exit code', async () => {
  const { text } = await api.generate('demorgan', { n: 60, size: 3000 });
  for (const [args, code, message] of [
    ['count missing.cnf', 1, /Cannot read missing.cnf: no such file/],
    ['cuont', 2, /no command cuont/],
    ['count --tau 2', 2, /no option --tau/],
    ['count --k two', 2, /whole number/],
    ['count --algorithm', 2, /needs a value/],
    ['count --algorithm fast', 2, /must be one of/],
    ['count a b', 2, /one input/],
    ['tree --to png', 2, /json, svg, tikz, dot/],
    ['generate', 2, /pigeonhole/],
    ['count --algorithm santhanam --timeout 0.2', 3, /timeout of 0.2 s/],
  ]) {
    const ran = await perebor(args.split(' '), { input: text, cwd });
    assert.deepEqual([ran.code, ran.stdout], [code, ''], args);
    assert.match(ran.stderr, message);
  }
});

test('help lists a function’s options, its algorithms in words, and its formats', async () => {
  const { stdout } = await perebor(['tree', '--help']);
  for (const row of [/--depth N +levels/, /cks +Chen–Kabanets–Saurabh/, /--to FORMAT +json, svg/]) {
    assert.match(stdout, row);
  }
});

test('serve gives the site and nothing else', async (t) => {
  const server = spawn(process.execPath, [cli, 'serve', '--port', '0']);
  t.after(() => server.kill());
  const [url, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(await once(server.stdout, 'data'));
  assert.match(await (await fetch(`${url}?x`)).text(), /perebor\.js/);
  assert.match((await fetch(`${url}perebor.js`)).headers.get('content-type'), /javascript/);
  assert.equal((await fetch(`${url}..%2Fcli.js`)).status, 404);
  assert.match((await perebor(['serve', '--port', port])).stderr, /already in use/);
});
