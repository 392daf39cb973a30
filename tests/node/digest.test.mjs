// A reading's digest, under which answers are kept.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { run } from '../../build/node/engine.js';

const digestOf = async (text) => (await run('read', text)).digest;

test('texts have one digest exactly when they are read alike', async () => {
  const classes = [
    ['a & b', ' a∧b ', '# why\n(a) and (b)\n', 'a \\land b'],
    ['b & a'],
    ['a & c'],
    ['vars b, a; a & b'],
    ['vars a, b, c; a & b'],
    ['a | b', '!(!a & !b)'],
    ['a ^ b'],
    ['a & !b'],
    ['a & b & c', '(a & b) & c'],
    ['a & (b & c)'],
    ['maj(a, b, c)'],
    ['!maj(a, b, c)'],
    ['0'],
    ['1'],
    ['x1 & x2', 'and(i in 1..2: x_i)'],
    ['forall a. exists b. a & b'],
    ['exists a. forall b. a & b'],
    ['vars a, b; exists b. a & b'],
    ['exists a, b. a & b'],
    ['p cnf 2 1\n1 2 0', 'c why\r\np cnf  2 1\r\n1\r\n2 0\r\n'],
    ['p cnf 3 1\n1 2 0'],
    ['p cnf 2 2\n1 0\n2 0'],
    ['p cnf 2 1\nx1 2 0'],
    ['p cnf 2 1\nc p show 1 0\n1 2 0'],
    ['p cnf 2 1\nc p show 2 0\n1 2 0'],
    ['p cnf 2 1\nc p weight 1 0.5 0\n1 2 0', 'p cnf 2 1\nc p weight 1 1/2 0\n1 2 0'],
    ['p cnf 2 1\nc p weight 1 0.25 0\n1 2 0'],
  ];
  const seen = new Map();
  for (const texts of classes) {
    const [first, ...others] = await Promise.all(texts.map(digestOf));
    for (const other of others) assert.equal(other, first, texts[0]);
    assert.equal(seen.get(first), undefined, texts[0]);
    seen.set(first, texts[0]);
  }
});

test('seeded formulas share a digest only where "Read as" and the variables agree', async () => {
  const [byDigest, byReading] = [new Map(), new Map()];
  for (let seed = 0; seed < 400; seed++) {
    const { text } = await run('generate', 'demorgan', { n: 2, size: 2 + (seed % 3), seed });
    const { digest, readAs, names } = await run('read', text);
    const reading = `${names}: ${readAs}`;
    assert.equal(byDigest.get(digest) ?? reading, reading);
    assert.equal(byReading.get(reading) ?? digest, digest, reading);
    byDigest.set(digest, reading);
    byReading.set(reading, digest);
  }
  assert.ok(byDigest.size > 50 && byDigest.size < 400, `${byDigest.size}`);
});
