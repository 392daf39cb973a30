// `perebor site` updates its own files, and never a user's work.
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { appendFile, mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { test } from 'node:test';
import { perebor, root, temporaryFolder } from './programs.mjs';

const sha256 = (text) => createHash('sha256').update(text).digest('hex');
const read = (...path) => readFile(join(...path), 'utf8');
const NAMES = await readdir(join(root, 'dist/site'));

async function differing(folder) {
  const differs = async (name) =>
    (await read(folder, name).catch(() => '')) !== (await read(root, 'dist/site', name));
  const verdicts = await Promise.all(NAMES.map(differs));
  return NAMES.filter((_, at) => verdicts[at]);
}

/** The site of release 1.0.0, as its build stamped it, around a stand-in for its script. */
async function releasedCopy() {
  const folder = temporaryFolder();
  const frozen = JSON.parse(await read(root, 'tests/compat/1.0.0/site.json'));
  const { 'offline.js': offline, ...statics } = frozen;
  const files = { 'perebor.js': 'the script;', ...statics };
  const stamp = sha256(JSON.stringify(files)).slice(0, 12);
  for (const [name, text] of Object.entries({ ...files, 'offline.js': offline })) {
    await writeFile(join(folder, name), text.replaceAll('{version}', stamp));
  }
  return folder;
}

test('an untouched copy of the first release is updated', async () => {
  const folder = await releasedCopy();
  const { code, stderr } = await perebor(['site', folder]);
  assert.deepEqual([code, stderr, await differing(folder)], [0, '', []]);
});

test('edited files are kept and named, again and again, until --force', async () => {
  const folder = await releasedCopy();
  const edited = ['index.html', 'notes.html', 'perebor.js'];
  for (const name of edited) await appendFile(join(folder, name), 'mine');
  const { code, stderr } = await perebor(['site', folder]);
  assert.deepEqual([code, stderr.match(/(?<=Kept )[^,]+/g)], [0, edited]);

  await appendFile(join(folder, 'page.css'), 'mine');
  const { files, warnings } = JSON.parse((await perebor(['site', folder, '--json'])).stdout);
  assert.deepEqual([files.length, warnings.length], [NAMES.length - 4, 4]);
  assert.deepEqual(await differing(folder), [...edited, 'page.css'].sort());
  for (const name of edited) assert.match(await read(folder, name), /mine$/);

  await perebor(['site', folder, '--force']);
  assert.deepEqual(await differing(folder), []);
});

test('what an earlier version recorded is updated, and another site is refused', async () => {
  const folder = join(temporaryFolder(), 'a/b');
  await perebor(['site', folder]);
  const record = JSON.parse(await read(folder, '.perebor-site.json'));
  record['notes.html'] = sha256('older\n').slice(0, record['notes.html'].length);
  await writeFile(join(folder, '.perebor-site.json'), JSON.stringify(record));
  await writeFile(join(folder, 'notes.html'), 'older\r\n');
  await perebor(['site', folder]);
  assert.deepEqual(await differing(folder), []);

  const other = join(folder, 'other');
  await mkdir(other);
  await writeFile(
    join(other, 'index.html'),
    await read(folder, 'index.html').then((page) => `${page}mine`),
  );
  assert.equal((await perebor(['site', other])).code, 2);
  assert.deepEqual(await readdir(other), ['index.html']);
});
