import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { compress } from 'lzma1';
import { decodeLzma } from '../../build/node/host/lzma.js';

test('what the build packs, the browser unpacks', () => {
  const core = readFileSync(new URL('../../build/wasm/core.wasm', import.meta.url));
  for (const bytes of [core.subarray(0, 200_000), Buffer.alloc(5000, 7), Buffer.from('a')]) {
    assert.ok(bytes.equals(decodeLzma(compress(bytes))));
  }
});
