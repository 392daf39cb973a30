import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { convert, count, generate, qbf } from 'perebor';
import { run } from '../../build/node/engine.js';

const vectors = JSON.parse(readFileSync('tests/vectors/inputs.json', 'utf8'));

// The vectors give the gist of each message. These are the words that carry it in ours.
const WORDING = {
  'a name that looks like a product': /AB is read as one variable/,
  'names differ only in case': /x and X are two variables/,
  'v for or': /read as ASCII logic/,
  'one clause a line': /read as one constraint a line/,
  'unclosed bracket': /never closed/,
  'undeclared name': /c is not declared/,
  'nothing but a comment': /no formula/,
  'more clauses than declared': /declares 1 clause, and the file has 3/,
  'fewer clauses than declared': /declares 5 clauses, and the file has 2/,
  'no header': /no header, so 3 variables/,
  'c ind is not applied': /c ind is ignored.*c p show/,
  'variable above the header': /variable 3, but the header declares 2/,
  'variable number past 32 bits': /out of range/,
  'weighted MaxSAT file': /WCNF.*not supported/,
};

test('every input vector holds', async () => {
  for (const { name, text, ...expected } of vectors) {
    if (expected.error) {
      const { kind, diagnostics } = await count(text).catch((error) => error);
      assert.deepEqual([kind, diagnostics[0].line], ['input', expected.line], name);
      assert.match(diagnostics[0].message, WORDING[name]);
      continue;
    }
    const result = await ('value' in expected ? qbf(text) : count(text));
    assert.equal(result.value, expected.value, name);
    if (expected.count) {
      const fraction = [BigInt(expected.count), BigInt(expected.denominator ?? 1)];
      assert.deepEqual([result.count, result.denominator], fraction, name);
    }
    assert.equal(result.warnings.length, expected.warning ? 1 : 0, name);
    if (expected.warning) assert.match(result.warnings[0].message, WORDING[name]);
  }
});

test('every file of the corpus is read as it is', async (t) => {
  if (!existsSync('../shared/corpus')) return t.skip('../shared/corpus is absent');
  const rows = readFileSync('../shared/corpus/manifest.tsv', 'utf8').trim().split('\n').slice(1);
  for (const [file, type, variables] of rows.map((row) => row.split('\t'))) {
    const reading = await run('read', readFileSync(`../shared/corpus/${file}`));
    assert.equal(reading.variables, Number(variables), file);
    assert.deepEqual([reading.projected, reading.weighted], [type === 'pmc', type === 'wmc'], file);
  }
});

const FILES = {
  formula: '% größe\nvars a, b, c, d;\nlet m = maj(a, b, c);\n(m or ¬d) and not (a · b)\n',
  dimacs: 'c größe\nc t pmc\np cnf 4 3\nc p show 1 2 3 0\n1 -2 0\n2 3 4 0\nx-1 4 0\n',
  qdimacs: 'c größe\np cnf 3 2\na 1 0\ne 2 3 0\n1 -2 0\n-1 2 3 0\n',
  qcir: '#qcir-g14\n# größe\nforall(a)\noutput(g)\ng = exists(b; h)\nh = xor(a, -b)\n',
};
const ENCODINGS = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16LE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'UTF-16 without a mark': (text) => Buffer.from(text, 'utf16le'),
  'Windows-1252': (text) => Buffer.from(text, 'latin1'),
  'gzipped UTF-16': (text) => gzipSync(Buffer.from(`\ufeff${text}`, 'utf16le')),
};
const EDITS = {
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  spacing: (text) => `\n${text}`.replaceAll(' ', ' \t').replaceAll('\n', ' \n\n  '),
  'no-break spaces': (text) => text.trimEnd().replaceAll(' ', '\u00a0'),
  capitals: (text) => text.toUpperCase(),
};

test('a file that is saved another way gives the same answer', async () => {
  for (const [format, text] of Object.entries(FILES)) {
    const answer = async (input) => {
      const result = await (format.startsWith('q') ? qbf(input) : count(input));
      return [result.value ?? result.count, result.variables, result.warnings];
    };
    const expected = await answer(text);
    for (const [encoding, encode] of Object.entries(ENCODINGS)) {
      for (const [name, edit] of Object.entries(EDITS)) {
        const how = `${format}, ${encoding}, ${name}`;
        assert.deepEqual(await answer(encode(edit(text))), expected, how);
      }
    }
  }
});

test('past a limit the refusal names it, and the next run works', async () => {
  const names = Array.from({ length: 1_000_001 }, (_, i) => `x${i}`);
  const cases = [
    ['p cnf 2000000000 1\n1 0\n', /1,000,000 variables/],
    [names.join('|'), /1,000,000 variables/],
    ['('.repeat(1_000_000), /10,000/],
    [`atleast(3000; ${'a, '.repeat(6000)}a)`, /5,000,000 leaves/],
  ];
  for (const [text, message] of cases) {
    await assert.rejects(count(text), { kind: 'limit', message });
    assert.equal((await count('a | b')).count, 3n);
  }
});

test('a long reading is cut short, and says so', async () => {
  const reading = await run('read', (await generate('kcnf', { n: 5000 })).text);
  assert.deepEqual([reading.truncated, reading.variables, reading.clauses], [true, 5000, 21300]);
  assert.ok(reading.readAs.length < 2100 && reading.names.length === 1000);
});

test('each output format keeps the count', async () => {
  for (const family of ['demorgan', 'xor', 'threshold', 'table', 'planted']) {
    const { text } = await generate(family, { n: 10, seed: 7 });
    const expected = (await count(text, { algorithm: 'brute' })).count;
    for (const to of ['formula', 'latex', 'dimacs']) {
      const converted = await convert(text, { to });
      assert.equal((await count(converted.text)).count, expected, `${family} to ${to}`);
    }
  }
});

test('each family gives the text that it gave when it was released', async () => {
  const released = JSON.parse(readFileSync('tests/vectors/families.json', 'utf8'));
  const { families } = await run('families', '');
  assert.deepEqual(
    families.map(({ name }) => name),
    Object.keys(released),
  );
  for (const [name, digest] of Object.entries(released)) {
    const { text } = await generate(name, { n: 14, seed: 5 });
    assert.equal(createHash('sha256').update(text).digest('hex').slice(0, 16), digest, name);
  }
  await assert.rejects(generate('nothing'), { kind: 'usage', message: /demorgan, parity/ });
  await assert.rejects(generate('parity', { k: 2 }), { kind: 'usage', message: /no option k/ });
});
