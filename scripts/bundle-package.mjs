// Bundles the npm package into dist/, and its insides into build/node/ for tests and benchmarks.
import { appendFile, copyFile, mkdir, rm, writeFile } from 'node:fs/promises';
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
  for (const [file, output] of Object.entries(metafile.outputs))
    await appendFile(join(root, file), await noticesFor({ outputs: [output] }));
}

/**
 * Quarto copies this folder alone, so it holds the filter and all that the two commands share, and
 * the package needs no second copy of that. scripts/bundle-quarto.mjs adds the rest.
 */
const EXTENSION = '_extensions/perebor';

const insides = {
  blocks: 'wasm/blocks/index.ts',
  engine: 'wasm/engine/index.ts',
  figures: 'wasm/figures/index.ts',
  homework: 'wasm/homework/index.ts',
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
  publish({
    entryPoints: { cli: 'wasm/cli/main.ts', [`${EXTENSION}/filter`]: 'wasm/pandoc/main.ts' },
    outdir: 'dist',
    splitting: true,
    chunkNames: `${EXTENSION}/shared`,
  }),
  bundle({ entryPoints: insides, outdir: 'build/node', splitting: true }),
]);
await writeFile(join(root, 'dist', EXTENSION, 'package.json'), '{ "type": "module" }\n');
await writeFile(
  join(root, 'dist/pandoc.js'),
  `#!/usr/bin/env node\nimport './${EXTENSION}/filter.js';\n`,
  { mode: 0o755 },
);
for (const folder of ['dist', `dist/${EXTENSION}`, 'build/node']) {
  await mkdir(join(root, folder), { recursive: true });
  await copyFile(join(root, 'build/wasm/core.wasm'), join(root, folder, 'core.wasm'));
}
