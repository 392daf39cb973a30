// scripts/run --watch, on a copy of the source and with the core that is built already.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFile, cp, readdir, readFile, rename, symlink, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { test } from 'node:test';
import { temporaryFolder } from '../node/programs.mjs';
import { counted, fragment, openPage, root, siteFolder } from './harness.mjs';

async function copyOfSource() {
  const copy = temporaryFolder();
  for (const name of 'core wasm web scripts LICENSE package.json tsconfig.json'.split(' ')) {
    await cp(join(root, name), join(copy, name), { recursive: true });
  }
  await cp(join(root, 'build/fonts'), join(copy, 'build/fonts'), { recursive: true });
  await symlink(join(root, 'node_modules'), join(copy, 'node_modules'));
  return copy;
}

test('the page follows each kind of source, shows an error, and recovers from it', async (t) => {
  const copy = await copyOfSource();
  const inCopy = (path) => join(copy, path);
  // The core's build step copies from this folder, and fails while it is missing.
  const env = { ...process.env, PEREBOR_CORE: inCopy('ready') };
  const watch = spawn(process.execPath, [inCopy('scripts/watch.mjs'), '--port', '0'], { env });
  t.after(() => watch.kill());
  watch.stderr.resume();
  const [url] = /http:\S+\//.exec(await once(watch.stdout, 'data'));

  const page = await openPage(t, url + fragment('a | b'), {});
  const notice = (text) => page.getByRole('alert').filter({ hasText: text });
  await notice('The core does not compile').waitFor();
  await symlink(join(root, 'build/wasm'), inCopy('ready'));
  await appendFile(inCopy('core/formula/kernel.cpp'), '\n');
  await counted(page, 3);

  /** As editors save: another file takes this one's place. */
  async function save(path, edit) {
    await writeFile(inCopy('saved'), edit(await readFile(inCopy(path), 'utf8')));
    await rename(inCopy('saved'), inCopy(path));
  }
  const marks = (mark) => `globalThis.mark = '${mark}';\n`;
  const marked = (mark) => page.waitForFunction((mark) => globalThis.mark === mark, mark);
  await save('wasm/link/index.ts', (text) => text + marks('package'));
  await marked('package');
  await save('web/views/index.ts', (text) => text + marks('view'));
  await marked('view');

  await save('web/views/index.ts', (text) => `${text}import './added.css';\n`);
  await notice(/web\/views\/index\.ts:\d+.*added\.css/).waitFor();
  await counted(page, 3);
  await writeFile(inCopy('web/views/added.css'), ':host { --mark: 7 }');
  await page.waitForFunction(() => {
    const host = document.getElementById('perebor');
    return host && getComputedStyle(host).getPropertyValue('--mark') === '7';
  });
  assert.equal(await notice('does not build').count(), 0);

  await save('web/static/index.html', (text) => text.replace('<title>', '<title>Edited '));
  await page.waitForFunction(() => document.title.startsWith('Edited'));
  await counted(page, 3);
  assert.ok(!(await readdir(copy)).includes('dist'));
});

test('the released site does not listen for changes', async () => {
  for (const name of await readdir(siteFolder)) {
    assert.doesNotMatch(await readFile(join(siteFolder, name), 'utf8'), /EventSource/, name);
  }
});
