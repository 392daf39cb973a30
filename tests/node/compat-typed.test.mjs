// A typed text that a release read keeps its meaning: tests/compat/README.md.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as api from 'perebor';
import { meaningOf, otherReadingsOf } from '../compat/meaning.mjs';
import { recorded } from '../compat/promise.mjs';

const TEXTS = recorded('typed.json').flat();

test('a typed text that a release read keeps its variables and its function', async () => {
  const faults = [];
  for (const [text, names, values, { params } = {}] of TEXTS) {
    const now = await meaningOf(api, text, { params }).catch(({ message }) => message);
    if (JSON.stringify(now) !== JSON.stringify([names, values])) {
      faults.push(JSON.stringify({ text, params, was: [names, values], now }));
    }
  }
  assert.ok(faults.length === 0, `${faults.length} differ:\n${faults.slice(0, 20).join('\n')}`);
});

test('a doubt of a release still offers its other reading', async () => {
  for (const [text, , , { doubts }] of TEXTS.filter(([, , , more]) => more?.doubts)) {
    const offered = (await otherReadingsOf(api, text)).map(String);
    for (const reading of doubts)
      assert.ok(offered.includes(String(reading)), `${text}: ${reading}`);
  }
});
