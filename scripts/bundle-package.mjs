// Bundles the npm package into dist/, and its insides into build/node/ for tests and benchmarks.
import { appendFile, copyFile, mkdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { build } from 'esbuild';
import { enginePlugin, root } from './engine-plugin.mjs';
import { noticesFor } from './notices.mjs';

/** The API takes only figures from wasm/publish, and so leaves out the HTML parser beside them. */
const usedPartsOnly = {
  name: 'used-parts-only',
  setup: ({ onResolve }) =>
    onResolve({ filter: /^\.\// }, ({ path, importer, resolveDir }) =>
      importer === join(root, 'wasm/publish/index.ts')
        ? { path: join(resolveDir, path), sideEffects: false }
        : undefined,
    ),
};

const bundle = (options) =>
  build({
    absWorkingDir: root,
    bundle: true,
    format: 'esm',
    target: 'es2022',
    charset: 'utf8',
    platform: 'node',
    logLevel: 'warning',
    plugins: [enginePlugin(), usedPartsOnly],
    ...options,
  });

async function publish(options) {
  const { metafile } = await bundle({ ...options, metafile: true });
  await appendFile(join(root, options.outfile), await noticesFor(metafile));
}

const insides = {
  blocks: 'wasm/blocks/index.ts',
  engine: 'wasm/engine/index.ts',
  figures: 'wasm/figures/index.ts',
  link: 'wasm/link/index.ts',
  numbers: 'wasm/numbers/index.ts',
  options: 'wasm/options/index.ts',
  panels: 'wasm/panels/index.ts',
  publish: 'wasm/publish/index.ts',
};

await rm(join(root, 'build/node'), { recursive: true, force: true });
await Promise.all([
  publish({ entryPoints: ['wasm/api/index.ts'], outfile: 'dist/node.js' }),
  publish({ entryPoints: ['wasm/api/index.ts'], outfile: 'dist/browser.js', platform: 'browser' }),
  publish({ entryPoints: ['wasm/cli/main.ts'], outfile: 'dist/cli.js' }),
  bundle({ entryPoints: insides, outdir: 'build/node', splitting: true }),
]);
for (const folder of ['dist', 'build/node']) {
  await mkdir(join(root, folder), { recursive: true });
  await copyFile(join(root, 'build/wasm/core.wasm'), join(root, folder, 'core.wasm'));
}
