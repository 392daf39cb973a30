import assert from 'node:assert/strict';
import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { test } from 'node:test';
import loadWabt from 'wabt';
import { faultsIn } from '../../scripts/check-core.mjs';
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

test('the core that was built needs nothing that the oldest browsers lack', () => {
  assert.deepEqual(faultsIn(join(root, 'build/wasm')), []);
});

// A module's fields, its glue, and what the check says of them.
const CORES = [
  [
    '(tag) (func try v128.const i64x2 0 0 drop throw 0 catch_all end)',
    'Object.hasOwn([1].at(0), new FinalizationRegistry(a.map(b)), a.type, a.stack, InternalError);',
    [],
  ],
  [
    '(func block try_table (catch_all 0) end end)',
    'memory.toResizableBuffer(); Promise.withResolvers(); new Float16Array(a?.toSorted());',
    ['exceptionsFinal', 'toResizableBuffer', 'withResolvers', 'Float16Array', 'toSorted'],
  ],
  ['(func return_call 0)', 'WebAssembly.promising(f);', ['tail-calls', 'promising']],
  ['(memory i64 1)', 'const a = /./v;', ['memory64', 'it is not ES2022']],
  ['(memory 1) (memory 1)', '', ['multiMemory']],
  ['(global i32 (i32.add (i32.const 1) (i32.const 2)))', '', ['extended-constant-expressions']],
  ['(func (param v128) (drop (i32x4.relaxed_trunc_f32x4_s (local.get 0))))', '', ['relaxed-SIMD']],
  ['(memory i64 1) (func return_call 0)', '', ['the oldest browsers would refuse it']],
];

test('the check of the core names what is too new, and nothing else', async () => {
  const wabt = await loadWabt();
  const flags = [
    'exceptions',
    'tail_call',
    'memory64',
    'multi_memory',
    'extended_const',
    'relaxed_simd',
  ];
  const features = Object.fromEntries(flags.map((flag) => [flag, true]));
  const folder = temporaryFolder();
  for (const [fields, glue, expected] of CORES) {
    const { buffer } = wabt.parseWat('core.wat', `(module ${fields})`, features).toBinary({});
    await writeFile(join(folder, 'core.wasm'), buffer);
    await writeFile(join(folder, 'core.mjs'), glue);
    const named = faultsIn(folder).map((fault) => fault.split(/: | is missing from/)[1]);
    assert.deepEqual(named, expected);
  }
  const check = join(root, 'scripts/check-core.mjs');
  assert.equal((await execute(process.execPath, [check, folder])).code, 1);
});
