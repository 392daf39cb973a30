import assert from 'node:assert/strict';
import { test } from 'node:test';
import { count } from 'perebor';
import { run } from '../../build/node/engine.js';
import {
  functionOf,
  INDEXED,
  LETTERS,
  randomFrom,
  standardText,
  WORDS,
} from './notations/formulas.mjs';
import { applied, meaningOf } from './notations/meaning.mjs';
import { PRINTERS } from './notations/printers.mjs';

// Set NOTATION_CASES for a longer run.
const CASES = Number(process.env.NOTATION_CASES ?? 120);

/** What is wrong with the reading of a text that means `meant`, if anything. */
async function faultIn(text, meant) {
  const read = await meaningOf(text);
  const fixes = read.warnings.flatMap(({ fix }) => fix ?? []);
  if (fixes.length === 0) return read.function === meant ? undefined : 'it is misread';
  if (read.function !== meant && !read.warnings.some(({ doubt }) => doubt)) return 'no doubt';
  // Every chain of fixes is one step long. Further fixes are other readings, and say so.
  // The notation that it is read in comes after those.
  const fixed = applied(text, read.notation && read.function === meant ? fixes.at(-1) : fixes[0]);
  const after = await meaningOf(fixed);
  if (after.function !== meant) return `the first fix gives ${fixed}`;
  if (after.warnings.length > 0) return `${fixed} still warns: ${after.warnings[0].message}`;
  if (!read.warnings.slice(0, -1).every(({ doubt }) => doubt)) return 'another reading is no doubt';
}

for (const [notation, printer] of Object.entries(PRINTERS)) {
  test(`random formulas keep their function: ${notation}`, async () => {
    const random = randomFrom(1);
    const faults = [];
    for (let made = 0; made < CASES && faults.length < 8; made++) {
      const { text, formula, names } = printer(random);
      const fault = await faultIn(text, functionOf(formula, names)).catch(({ message }) => message);
      if (fault) faults.push(`${text}\n    ${fault}`);
    }
    assert.ok(faults.length === 0, faults.join('\n'));
  });
}

test('standard formulas with ordinary names get no warning', async () => {
  const random = randomFrom(2);
  for (let made = 0; made < 5 * CASES; made++) {
    const { text, formula } = standardText(random, random.pick([...LETTERS, ...INDEXED, ...WORDS]));
    const quiet = { warnings: [], notation: '', function: functionOf(formula) };
    assert.deepEqual({ text, ...(await meaningOf(text)) }, { text, ...quiet });
  }
});

test('no fix is offered that would cut a text short or comment it out', async () => {
  for (const text of ['(\n#x) a', '#x ?y y', 'a & (b | ', 'f(x; y)']) {
    const { warnings, diagnostics } = await run('read', text).catch((error) => error);
    const fixes = (diagnostics ?? warnings).flatMap(({ fix }) => fix ?? []);
    assert.deepEqual(fixes, [], text);
  }
});

test('a name in a program or a clause is neither a product nor a constant', async () => {
  assert.deepEqual((await run('read', 'assign y = ab | T;')).names, ['T', 'ab']);
  assert.deepEqual((await run('read', '{{T, F}, {¬T}}')).names, ['F', 'T']);
});

test('the limits hold in every notation', async () => {
  const names = Array.from({ length: 40 }, (_, i) => `x${i}`);
  const cases = [
    [`${'('.repeat(10_001)}a v b${')'.repeat(10_001)}`, /10,000/],
    [`${'s ? a : '.repeat(10_001)}b`, /10,000/],
    [`${'a nand '.repeat(10_001)}b`, /10,000/],
    ['[[1, -1000001]]', /1,000,000 variables/],
    [`F(${names}) = Σm(0-1000000000000)`, /5,000,000 leaves/],
    [`${'Equivalent(a, '.repeat(40)}b${', c)'.repeat(40)}`, /limit/],
  ];
  for (const [text, message] of cases)
    await assert.rejects(count(text), { kind: 'limit', message });
  // The rewriting is past the limit, and the text that was read before is read still.
  const nested = `${'(a ⇔ '.repeat(40)}b${' ⇔ c)'.repeat(40)}`;
  assert.equal((await count(nested)).count, 4n);
});

test('a long text is read with no recursion, and its fix is whole', async () => {
  const text = `${"A'B + ".repeat(12_000)}AB'`;
  const { warnings, readAs } = await run('read', text);
  assert.match(readAs, /^\(¬A ∧ B\) ∨/);
  assert.equal(applied(text, warnings[0].fix), `${"A'·B + ".repeat(12_000)}A·B'`);
  assert.equal((await count(`${'a v b -> '.repeat(12_000)}a`)).count, 3n);
});
