import assert from 'node:assert/strict';
import { test } from 'node:test';
import { run } from '../../build/node/engine.js';
import { recorded } from '../compat/promise.mjs';

test('a typed text that a release read keeps its variables and its function', async () => {
  for (const [text, ...frozen] of recorded('typed.json').flat()) {
    const { names, values } = await run('truthTable', text);
    assert.deepEqual([text, names, values], [text, ...frozen]);
  }
});
