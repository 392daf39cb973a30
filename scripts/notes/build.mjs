// notes.html: the notes' Markdown as a page, and that page through `perebor render`.
import { execFile } from 'node:child_process';
import { copyFile, mkdir, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { enginePlugin, root } from '../engine-plugin.mjs';
import { notesPage } from './page.mjs';

// A busy machine must not leave a figure out.
const SECONDS = '600';

/** It bundles the command afresh, since `scripts/run --watch` has no dist/ to take it from. */
export async function buildNotes(markdown, template) {
  await mkdir(join(root, 'build'), { recursive: true });
  const folder = await mkdtemp(join(root, 'build/notes-'));
  try {
    await build({
      absWorkingDir: root,
      entryPoints: { cli: 'wasm/cli/main.ts', blocks: 'wasm/blocks/index.ts' },
      outdir: folder,
      bundle: true,
      format: 'esm',
      platform: 'node',
      logLevel: 'warning',
      plugins: [enginePlugin()],
    });
    await copyFile(join(root, 'build/wasm/core.wasm'), join(folder, 'core.wasm'));
    const blocks = await import(pathToFileURL(join(folder, 'blocks.js')));
    const plain = notesPage(markdown, template, blocks);
    await writeFile(join(folder, 'notes.html'), plain);
    const command = ['cli.js', 'render', 'notes.html', '--timeout', SECONDS];
    const { stderr } = await promisify(execFile)(process.execPath, command, { cwd: folder });
    if (stderr) throw new Error(stderr);
    return { plain, rendered: await readFile(join(folder, 'notes.html'), 'utf8') };
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
