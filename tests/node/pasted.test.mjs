import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { count, qbf } from 'perebor';
import { applied, countOf, meaningOf } from './notations/meaning.mjs';

const fixesOf = (warnings) => warnings.flatMap(({ fix }) => fix ?? []);

/** Runs every case, so that one failure does not hide the rest. */
async function checkAll(cases, check) {
  const failures = [];
  for (const one of cases) {
    await check(one).catch(({ message }) => failures.push(`${one.text}\n    ${message}`));
  }
  assert.ok(failures.length === 0, failures.join('\n'));
}

function same(actual, expected, what) {
  assert.ok(actual === expected, `${what}: ${actual}, not ${expected}`);
}

test('every vector of the notations holds', async () => {
  const vectors = JSON.parse(readFileSync('tests/vectors/notations.json', 'utf8'));
  await checkAll(vectors, async ({ text, ...expected }) => {
    if (expected.names) {
      const { kind, message } = await count(text).catch((error) => error);
      return assert.match(`${kind} ${message}`, new RegExp(expected.names, 'i'));
    }
    if ('value' in expected) return same((await qbf(text)).value, expected.value, 'the value');
    same(await countOf(text), expected.count, 'the count');
    const { warnings } = await count(text);
    if (expected.quiet) assert.deepEqual(warnings, []);
    if (!expected.fixed) return;
    assert.ok(warnings.find(({ fix }) => fix).doubt);
    const fixed = applied(text, fixesOf(warnings)[0]);
    same(await countOf(fixed), expected.fixed, fixed);
    assert.deepEqual((await count(fixed)).warnings, []);
  });
});

test('a pasted text is read as its author means it', async () => {
  const cases = readFileSync('tests/vectors/pasted.txt', 'utf8')
    .split('\n')
    .filter((line) => line !== '' && !line.startsWith('#'))
    .map((line) => /^(?<text>.*) {2}⟹ {2}(?<kind>\w+) (?<meant>.*)$/.exec(line).groups);

  await checkAll(cases, async ({ text, kind, meant }) => {
    text = text.replaceAll('⏎', '\n');
    if (kind === 'error') {
      const { diagnostics } = await count(text).catch((error) => error);
      assert.ok(diagnostics, 'it is read');
      const [{ from, to, message }] = diagnostics;
      const [, marked, part] = /^(.+?): (.*)$/.exec(meant);
      assert.ok(message.includes(part), message);
      return same(text.slice(from, to), marked, 'the place');
    }
    const expected = (await meaningOf(meant)).function;
    const read = await meaningOf(text);
    const fixed = fixesOf(read.warnings).map((fix) => applied(text, fix));
    const said = read.warnings.map(({ message }) => message).join(' ');
    if (kind === 'is' || kind === 'quiet') same(read.function, expected, `${fixed[0]}`);
    else assert.ok(read.function !== expected, 'it needs no fix');
    if (kind === 'quiet') return same(said, '', 'the warnings');
    // Doubts come first, and so the notation last.
    if (kind === 'is') assert.ok(read.notation && said.includes(read.notation), 'no notation');
    assert.ok(fixed.length > 0, 'no fix');

    const meanings = await Promise.all(fixed.map(meaningOf));
    const right = meanings.findIndex((meaning) => meaning.function === expected);
    const other = read.notation ? right >= 0 && right < fixed.length - 1 : right > 0;
    const place = { is: right === fixed.length - 1, fix: right === 0, or: other }[kind];
    assert.ok(place, `the fixes give ${fixed.join('  or  ')}`);
    same(meanings[right].warnings[0]?.message, undefined, `a warning on ${fixed[right]}`);
  });
});
