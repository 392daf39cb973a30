// Makes a Quarto extension of the folder to which scripts/bundle-package.mjs wrote the filter.
import { copyFile, cp, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { root } from './engine-plugin.mjs';

const source = join(root, 'wasm/pandoc/quarto');
const extension = join(root, 'dist/_extensions/perebor');

const { version } = JSON.parse(await readFile(join(root, 'package.json'), 'utf8'));
const manifest = await readFile(join(source, '_extension.yml'), 'utf8');
await writeFile(join(extension, '_extension.yml'), manifest.replace('{version}', version));
await copyFile(join(source, 'perebor.lua'), join(extension, 'perebor.lua'));
await rm(join(extension, 'site'), { recursive: true, force: true });
// Quarto would take the notes' source, once copied beside a page, for a document of the project.
const filter = (path) => !path.endsWith('.md');
await cp(join(root, 'dist/site'), join(extension, 'site'), { recursive: true, filter });
