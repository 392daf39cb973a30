// Problems as textbooks write them: sets, definitions, trailing ranges and sums, and the doubts.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { convert, count } from 'perebor';
import { run } from '../../build/node/engine.js';
import { freeIn, randomOf, tableOf } from './indexed-oracle.mjs';
import { program } from './modelling/programs.mjs';
import { SLIPS } from './modelling/slips.mjs';
import { applied, countOf } from './notations/meaning.mjs';
import { perebor } from './programs.mjs';

/** Gives the text's truth table and doubts, once it is seen to mean `tree`. */
async function assertMeans(text, tree, params) {
  const about = `${text}${params ? ` with n = ${params.n}` : ''}`;
  const { names, values, warnings } = await run('truthTable', text, { params }).catch((error) =>
    assert.fail(`${about}: ${error.message}`),
  );
  const plain = names.map((name) => name.replace(/[^\p{L}\d]/gu, ''));
  assert.deepEqual([...plain].sort(), freeIn(tree).sort(), about);
  assert.equal(values, tableOf(tree, plain), about);
  assert.deepEqual(
    warnings.filter(({ doubt }) => doubt),
    [],
    about,
  );
  return values;
}

for (const file of ['modelling', 'textbook']) {
  test(`every vector of ${file}.json holds`, async () => {
    for (const { text, ...expected } of JSON.parse(readFileSync(`tests/vectors/${file}.json`))) {
      if (expected.names) {
        const { kind, message } = await count(text).catch((error) => error);
        assert.ok(`${kind} ${message}`.includes(expected.names), text);
        continue;
      }
      assert.equal(await countOf(text), expected.count, text);
      const { warnings } = await count(text);
      if (expected.quiet) assert.deepEqual(warnings, [], text);
      assert.equal(warnings[0]?.doubt ?? false, 'fixed' in expected || 'doubt' in expected, text);
      if (expected.doubt) assert.ok(warnings[0].message.includes(expected.doubt), text);
      if (expected.fixed)
        assert.equal(await countOf(applied(text, warnings[0].fix)), expected.fixed, text);
    }
  });
}

test('random programs mean what an independent expander makes of them, with no doubt', async () => {
  const tables = new Set();
  for (let seed = 0; seed < 600; seed++) {
    const { text, params, tree } = program(seed);
    if (freeIn(tree).length > 8) continue;
    const values = await assertMeans(text, tree, params);
    tables.add(values);
    if (seed % 6 !== 0) continue;
    const written = await convert(text, { params, to: seed % 12 ? 'formula' : 'latex' });
    assert.equal((await run('truthTable', written.text)).values, values, text);
  }
  assert.ok(tables.size > 200);
});

test('the texts of the manual are read quietly, by the command too', async () => {
  const blocks = readFileSync('docs/indexed.md', 'utf8').split('```\n');
  const [colouring, ...others] = blocks.filter((block, at) => at % 2 && !block.startsWith('_'));
  assert.deepEqual(await perebor(['count', '-e', colouring]), {
    code: 0,
    stdout: '18\n',
    stderr: '',
  });
  for (const block of others) {
    const { warnings } = await count(`param n = 4; param E = {(1,2)};\n${block}`);
    assert.deepEqual(
      warnings.filter(({ doubt }) => doubt),
      [],
      block,
    );
  }
});

test('a set follows the parameters that it uses, and cannot be set itself', async () => {
  const text = 'param n = 2; param S = 1..n; or(i in S: x_i)';
  assert.equal((await perebor(['count', '-e', text, '--param', 'n=4'])).stdout, '15\n');
  await assert.rejects(count(text, { params: { S: 4 } }), { kind: 'usage' });
  assert.equal(await countOf((await run('read', text, { params: { n: 3 } })).settled), '7');
});

for (const [kind, plant] of Object.entries(SLIPS)) {
  test(`${kind}: the slip gets a doubt, whose fix restores the meaning`, async () => {
    for (let seed = 0; seed < 100; seed++) {
      const { slip, sound, tree } = plant(randomOf(seed));
      await assertMeans(sound, tree);
      // Some slips, such as an index in x_{i+1} outside its range, leave no reading to doubt.
      const { warnings, diagnostics } = await run('read', slip).catch((error) => error);
      const [first] = warnings ?? diagnostics;
      assert.ok(first?.fix && (first.doubt || !warnings), slip);
      await assertMeans(applied(slip, first.fix), tree);
    }
  });
}
