// Writes the site to dist/site: the files of web/static, and perebor.js with all else inlined.
import { cp, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { build } from 'esbuild';
import { enginePlugin, root } from './engine-plugin.mjs';

const site = join(root, 'dist/site');

async function bundle(entry, options) {
  const { outputFiles } = await build({
    absWorkingDir: root,
    entryPoints: [entry],
    outdir: site,
    bundle: true,
    minify: !process.env.PEREBOR_READABLE,
    format: 'iife',
    target: 'es2022',
    write: false,
    logLevel: 'warning',
    ...options,
  });
  const text = (extension) => outputFiles.find(({ path }) => path.endsWith(extension))?.text;
  return { script: text('.js'), styles: text('.css') };
}

// The output is ASCII, so it survives a host that declares another encoding.
const { script, styles } = await bundle('web/main.ts', { plugins: [enginePlugin()] });

await rm(site, { recursive: true, force: true });
await cp(join(root, 'web/static'), site, { recursive: true });
await writeFile(join(site, 'perebor.js'), `(STYLES=>{${script}})(${JSON.stringify(styles)});\n`);
