// The licences of the libraries in a bundle, which require their notices to travel with it.
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { root } from './engine-plugin.mjs';

// The WebAssembly and its glue. Boost's licence asks for no notice in compiled code.
const RUNTIME =
  'The WebAssembly runtime is from Emscripten and musl (MIT), and from LLVM (Apache-2.0 with LLVM exception).';
// In the worker, which keeps the package's own notice. It has no licence file.
const XZ =
  'xz-decompress is by Tim Perry and Steven Sanderson (MIT), with XZ Embedded (public domain) and walloc by Igalia (MIT).';

/** A comment for the end of the bundle that esbuild's `metafiles` describe, with `more` files in it. */
export async function noticesFor(metafiles, more = []) {
  const folders = [metafiles]
    .flat()
    .flatMap(({ outputs }) => Object.values(outputs))
    .flatMap(({ inputs }) => Object.entries(inputs))
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .map(([file]) => file)
    .concat(more)
    .map((file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0]);
  const notices = [`Perebor\n${await readFile(join(root, 'LICENSE'), 'utf8')}`, RUNTIME, XZ];
  for (const folder of [...new Set(folders)].filter(Boolean).sort()) {
    const file = (await readdir(join(root, folder))).find((name) => /^licen[cs]e/i.test(name));
    if (!file) throw new Error(`${folder} has no licence file.`);
    const name = folder.split('node_modules/').at(-1);
    notices.push(`${name}\n${await readFile(join(root, folder, file), 'utf8')}`);
  }
  return `/*!\n${notices.map((text) => text.trim().replaceAll('*/', '* /')).join('\n\n')}\n*/\n`;
}
