import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { openPage, serve } from './harness.mjs';

const COUNTERS = ['auto', 'brute', 'santhanam', 'cks', 'unate', 'finite-basis'];

// A worker in Chromium overflows at a few thousand frames. Few variables keep the searches short.
test('no algorithm overflows the stack on a chain of 100,000 terms', async (t) => {
  const files = { 'empty.html': '<!doctype html>' };
  for (const name of ['browser.js', 'core.wasm']) files[name] = readFileSync(`dist/${name}`);
  const server = await serve({ files });
  t.after(server.close);
  const page = await openPage(t, `${server.url}empty.html`);
  const results = await page.evaluate(async (counters) => {
    const perebor = await import('./browser.js');
    const chain = (operator) =>
      Array.from({ length: 100_000 }, (_, i) => `x${i % 3}`).join(operator);
    const answers = [];
    // One groups to the left, and the other to the right.
    for (const text of [chain(' & '), chain(' -> ')]) {
      for (const algorithm of counters)
        answers.push((await perebor.count(text, { algorithm })).count);
      for (const algorithm of ['auto', 'brute', 'bottleneck']) {
        answers.push((await perebor.qbf(`forall x0: ${text}`, { algorithm })).value);
      }
      for (const algorithm of ['auto', 'ppsz', 'dppsz']) {
        answers.push((await perebor.solve(text, { algorithm })).status);
      }
      answers.push((await perebor.analyze(text)).size);
      answers.push((await perebor.count((await perebor.convert(text)).text)).count);
    }
    return answers;
  }, COUNTERS);
  const expected = (count, value) => [
    ...COUNTERS.map(() => count),
    ...[value, value, value, 'sat', 'sat', 'sat', 100_000, count],
  ];
  assert.deepEqual(results, [...expected(1n, false), ...expected(8n, true)]);
});
