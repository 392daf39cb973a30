import assert from 'node:assert/strict';
import { test } from 'node:test';

import { faultsIn } from '../../scripts/check-layout.mjs';

test('the layout check finds a cycle, through subfolders too', () => {
  const files = { 'core/a/x/one.h': '#include "b/two.h"', 'core/b/two.h': '' };
  assert.deepEqual(faultsIn(files), []);
  files['core/b/three.cpp'] = '#include "a/y/four.h"';
  assert.match(faultsIn(files).join(), /core\/a → core\/b .* → core\/a/);
  const nested = {
    'web/a/one.ts': "import './b/two.ts'",
    'web/a/b/two.ts': "import '../three.ts'",
  };
  assert.match(faultsIn(nested).join(), /use each other/);
});

test('the layout check finds a long folder, a stray name and an import of insides', () => {
  const many = Array.from({ length: 40 }, (_, at) => [`core/a/file${at}.h`, '']);
  assert.match(faultsIn(Object.fromEntries(many)).join(), /core\/a has 40 files/);
  assert.match(faultsIn({ 'web/two_words.ts': '' }).join(), /kebab-case/);
  const inside = { 'web/main.ts': "import { a } from '../wasm/engine/pool.ts'" };
  assert.match(faultsIn(inside).join(), /wasm\/engine\/index.ts/);
});
