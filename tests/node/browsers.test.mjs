import assert from 'node:assert/strict';
import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { test } from 'node:test';
import { execute, root, temporaryFolder } from './programs.mjs';

const FILES = {
  'web/new.css': '.a:has(b) {\n  color: light-dark(red, blue);\n  field-sizing: content;\n}\n',
  'web/old.css': '.a:is(b) { user-select: none; color: color-mix(in srgb, red, blue); }',
  'web/new.tsx': 'export const a = [1].toSorted();\nURL.canParse("");\n<p popover="auto" />;',
  'wasm/old.ts': 'export const a = { with: [1].at(0) }.with;\ndocument.body.showPopover?.();',
};

test('the check of browsers names what is too new, and nothing else', async () => {
  const folder = temporaryFolder();
  for (const top of ['web', 'wasm']) await mkdir(join(folder, top));
  for (const [file, text] of Object.entries(FILES)) await writeFile(join(folder, file), text);
  const check = join(root, 'scripts/check-browsers.mjs');
  const { code, stderr } = await execute(process.execPath, [check, folder]);
  assert.equal(code, 1);
  assert.deepEqual(stderr.match(/^.*(?= is missing from)/gm), [
    'web/new.tsx:1: toSorted',
    'web/new.tsx:2: canParse',
    'web/new.tsx:3: popover',
    'web/new.css:1: has',
    'web/new.css:2: light-dark()',
    'web/new.css:3: field-sizing',
    'web/new.css:3: field-sizing: content',
  ]);
});
