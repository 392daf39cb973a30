// The esbuild plugin that every bundle of wasm/engine needs: it supplies the modules that
// wasm/engine/modules.d.ts declares.
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { build } from 'esbuild';

export const root = join(import.meta.dirname, '..');

async function workerSource(platform, core) {
  const { outputFiles } = await build({
    entryPoints: [join(root, `wasm/engine/host/${platform}-worker.ts`)],
    alias: { 'perebor:core': join(core, 'core.mjs') },
    define: { 'import.meta.url': '""' },
    platform,
    format: 'iife',
    target: 'es2022',
    bundle: true,
    minify: true,
    write: false,
  });
  return outputFiles[0].text;
}

/**
 * The worker is always inlined. A bundle for Node reads core.wasm from beside itself. One for a
 * browser fetches it from `wasmUrl`, relative to the page, or has it inlined if there is none.
 * `core` is the folder that holds core.mjs, core.wasm and core.wasm.xz.
 */
export function enginePlugin({ wasmUrl, core = join(root, 'build/wasm') } = {}) {
  // Deflate, which browsers undo by themselves, would make the script about 100 KB larger. At
  // 10 Mbit/s the first answer comes as soon either way.
  const packed = () => readFile(join(core, 'core.wasm.xz'), 'base64');
  return {
    name: 'perebor-engine',
    setup(bundler) {
      const platform = bundler.initialOptions.platform === 'node' ? 'node' : 'browser';
      const values = {
        'perebor:worker': () => workerSource(platform, core),
        'perebor:wasm': async () => (wasmUrl ? { url: wasmUrl } : { packed: await packed() }),
      };
      bundler.onResolve({ filter: /^perebor:/ }, ({ path }) =>
        path === 'perebor:host'
          ? { path: join(root, `wasm/engine/host/${platform}.ts`) }
          : { path, namespace: 'engine' },
      );
      bundler.onLoad({ filter: /./, namespace: 'engine' }, async ({ path }) => ({
        contents: `export default ${JSON.stringify(await values[path]())}`,
      }));
    },
  };
}
