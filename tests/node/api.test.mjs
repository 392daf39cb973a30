// What all the public functions have in common. Each area's own tests check its answers.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import * as api from 'perebor';
import { decodeLink } from '../../build/node/link.js';
import { execute, root } from './programs.mjs';

const { count, generate, link, PereborError } = api;
const TEXT = '(a | b) & ~c';
const { text: ENDLESS } = await generate('demorgan', { n: 60, size: 3000 });
const endless = (options) => count(ENDLESS, { algorithm: 'santhanam', ...options });

test('every result has warnings, and only the searches have a time', async () => {
  for (const name of Object.keys(api).slice(1)) {
    const result = await api[name]({ generate: 'tribes', figure: '#f=a' }[name] ?? TEXT);
    assert.ok(Array.isArray(result.warnings), name);
    assert.equal('milliseconds' in result, ['count', 'solve', 'qbf'].includes(name), name);
  }
});

test('the input is a string or bytes, gzipped or not', async () => {
  const bytes = new TextEncoder().encode(TEXT);
  const inside = Buffer.from(`xx${TEXT}yy`).subarray(2, -2);
  for (const input of [TEXT, `\ufeff${TEXT}`, bytes, bytes.buffer, inside, gzipSync(TEXT)]) {
    assert.equal((await count(input)).count, 3n);
  }
  for (const input of [undefined, null, 7, {}, ['a']])
    await assert.rejects(count(input), { kind: 'usage' });
  await assert.rejects(count(gzipSync(TEXT).subarray(0, 20)), { kind: 'input', message: /gzip/ });
});

test('too much text is refused, also when it is compressed', async () => {
  const huge = Buffer.alloc(33 << 20, 32);
  for (const input of [huge, gzipSync(huge)]) {
    await assert.rejects(count(input), { kind: 'limit', message: /32 MB/ });
  }
});

test('an error’s place indexes the string that was given', async () => {
  for (const text of ['α & @', '\ufeff中 & @']) {
    const error = await count(text).catch((reason) => reason);
    assert.ok(error instanceof PereborError);
    assert.equal(error.kind, 'input');
    assert.equal(text[error.diagnostics[0].from], '@');
  }
});

test('unknown and ill-typed options are refused by name', async () => {
  for (const [options, message] of [
    [{ algoritm: 'cks' }, /no option algoritm/],
    [{ algorithm: 'fast' }, /algorithm must be one of/],
    [{ algorithm: 3 }, /algorithm must be a string/],
    [{ k: '2' }, /k must be a whole number/],
    [{ timeout: -1 }, /timeout must be/],
    [{ signal: {} }, /AbortSignal/],
    ['cks', /must be an object/],
  ]) {
    await assert.rejects(count(TEXT, options), { kind: 'usage', message });
  }
  assert.equal((await count(TEXT, { algorithm: undefined })).count, 3n);
});

test('a long run reports progress, blocks no other, and stops on abort', async () => {
  const controller = new AbortController();
  let onProgress;
  const reported = new Promise((resolve) => (onProgress = resolve));
  const running = endless({ signal: controller.signal, onProgress });
  assert.ok((await reported).nodes > 0);
  assert.equal((await count(TEXT)).count, 3n);
  controller.abort();
  await assert.rejects(running, { name: 'AbortError' });
  await assert.rejects(count(TEXT, { signal: controller.signal }), { name: 'AbortError' });
  assert.equal((await count(TEXT)).count, 3n);
});

test('a timeout or a throwing listener ends the run', async () => {
  await assert.rejects(endless({ timeout: 100 }), { kind: 'timeout' });
  await assert.rejects(endless({ onProgress: () => assert.fail('mine') }), /mine/);
  assert.equal((await count(TEXT, { timeout: Infinity })).count, 3n);
});

test('a script exits by itself, after a result and after a timeout', async () => {
  const script = `
    import { count } from 'perebor';
    await count(${JSON.stringify(ENDLESS)}, { algorithm: 'brute', timeout: 50 }).catch(() => {});
    console.log((await count('a | b', { timeout: 1e6 })).count);`;
  const ran = await execute(process.execPath, ['--input-type=module'], {
    input: script,
    cwd: root,
  });
  assert.deepEqual(ran, { code: 0, stdout: '3n\n', stderr: '' });
});

test('link stores the text, the view and its state', async () => {
  const options = {
    base: 'https://example.org/p/',
    view: 'tree',
    algorithm: 'cks',
    k: 0,
    open: ['01', '1'],
  };
  const { url, warnings } = await link(gzipSync(TEXT), options);
  assert.ok(url.startsWith('https://example.org/p/#v=1&'));
  assert.deepEqual(warnings, []);
  assert.deepEqual(await decodeLink(url), {
    text: TEXT,
    view: 'tree',
    state: { algorithm: 'cks', k: '0', open: '01,1' },
  });
  assert.equal((await link('a &')).warnings[0].severity, 'warning');
  assert.match((await link(ENDLESS)).warnings.at(-1).message, /cut it short/);
  await assert.rejects(link(TEXT, { view: 'trees' }), { kind: 'usage' });
  await assert.rejects(link(TEXT, { state: { k: 1 } }), { kind: 'usage' });
});
