// `perebor site` updates its own files, and never a user's work.
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { appendFile, mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { test } from 'node:test';
import { recorded } from '../compat/promise.mjs';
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

const RECORD = '.perebor-site.json';
const RELEASES = recorded('site.json');

/** The site that a release wrote, around a stand-in for its script. */
async function releasedCopy({ 'offline.js': offline, [RECORD]: record, ...statics }) {
  const folder = temporaryFolder();
  const script = 'the script;';
  const files = { 'perebor.js': script, ...statics };
  // The first release is known by the stamp of its build, and the others by their record.
  const stamp = sha256(JSON.stringify(files)).slice(0, 12);
  if (record) {
    const digests = JSON.parse(record);
    digests['perebor.js'] = sha256(script).slice(0, digests['perebor.js'].length);
    files[RECORD] = JSON.stringify(digests);
  }
  for (const [name, text] of Object.entries({ ...files, 'offline.js': offline })) {
    await writeFile(join(folder, name), text.replaceAll('{version}', stamp));
  }
  return folder;
}

test('an untouched copy of each release is updated', async () => {
  for (const release of RELEASES) {
    const folder = await releasedCopy(release);
    const { code, stderr } = await perebor(['site', folder]);
    assert.deepEqual([code, stderr, await differing(folder)], [0, '', []]);
  }
});

test('edited files are kept and named, again and again, until --force', async () => {
  for (const release of RELEASES) {
    const folder = await releasedCopy(release);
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
  }
});

test('what an earlier version recorded is updated, and another site is refused', async () => {
  const folder = join(temporaryFolder(), 'a/b');
  await perebor(['site', folder]);
  const record = JSON.parse(await read(folder, RECORD));
  record['notes.html'] = sha256('older\n').slice(0, record['notes.html'].length);
  await writeFile(join(folder, RECORD), JSON.stringify(record));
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
