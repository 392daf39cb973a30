// Writes the site to dist/site: the files of web/static, and perebor.js with all else inlined.
import { createHash } from 'node:crypto';
import { mkdir, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { enginePlugin, root } from './engine-plugin.mjs';
import { noticesFor } from './notices.mjs';

const site = join(root, 'dist/site');
const statics = join(root, 'web/static');

// CodeMirror's commands import its parser library, which does not say that it can be left out.
const withoutParser = {
  name: 'without-parser',
  setup(bundler) {
    bundler.onResolve({ filter: /^@lezer\// }, ({ path }) => ({
      path: fileURLToPath(import.meta.resolve(path)),
      sideEffects: false,
    }));
  },
};

async function bundle(entry, options) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    entryPoints: [entry],
    outdir: site,
    bundle: true,
    minify: !process.env.PEREBOR_READABLE,
    format: 'iife',
    target: 'es2022',
    write: false,
    metafile: true,
    logLevel: 'warning',
    ...options,
  });
  const text = (extension) => outputFiles.find(({ path }) => path.endsWith(extension))?.text;
  return { script: text('.js'), styles: text('.css'), metafile };
}

// So that it survives a host in another encoding. esbuild leaves regular expressions as they are.
const toAscii = (script) =>
  script.replace(
    /[\u0080-\uffff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

const { script, styles, metafile } = await bundle('web/main.ts', {
  plugins: [enginePlugin(), withoutParser],
});
const program = `(STYLES=>{${script}})(${JSON.stringify(styles)});\n`;
const files = { 'perebor.js': toAscii(program + (await noticesFor(metafile))) };
for (const name of (await readdir(statics)).sort()) {
  files[name] = await readFile(join(statics, name), 'utf8');
}

const version = createHash('sha256').update(JSON.stringify(files)).digest('hex').slice(0, 12);
const define = { VERSION: JSON.stringify(version), FILES: JSON.stringify(Object.keys(files)) };
files['offline.js'] = (await bundle('web/site/offline.ts', { define })).script;

await rm(site, { recursive: true, force: true });
await mkdir(site, { recursive: true });
for (const [name, content] of Object.entries(files)) {
  const page = name.endsWith('.html');
  await writeFile(join(site, name), page ? content.replaceAll('{version}', version) : content);
}
