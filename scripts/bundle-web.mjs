// Writes the site to dist/site: the files of web/static, and perebor.js with all else inlined.
import { createHash } from 'node:crypto';
import { mkdir, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { Features, transform } from 'lightningcss';
import { BROWSERS } from './browsers.mjs';
import { enginePlugin, root } from './engine-plugin.mjs';
import { FONT_FILES, fontFaces } from './fonts.mjs';
import { buildNotes } from './notes/build.mjs';
import { noticesFor } from './notices.mjs';

const site = join(root, 'dist/site');
const statics = join(root, 'web/static');
// No page needs them offline, where the script is at hand with its fonts.
const ONLINE_ONLY = ['fonts.css', 'notes.md'];

/** An editor's swap file or backup. */
export const isScratch = (name) => /^[.#]|~$/.test(name);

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
    format: 'iife',
    // A browser that cannot parse the whole script cannot run its gate either.
    target: 'es2018',
    supported: { 'regexp-lookbehind-assertions': false },
    logOverride: { bigint: 'silent' },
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

// Lightning CSS takes a version as one number.
const targets = Object.fromEntries(
  Object.entries(BROWSERS).map(([browser, version]) => {
    const [major, minor = 0] = version.split('.');
    return [browser, (major << 16) | (minor << 8)];
  }),
);
targets.ios_saf = targets.safari;

/** With the prefixes that the oldest browsers need, and without light-dark() unless `exclude`d. */
const lowered = (css, exclude = 0) =>
  String(transform({ code: Buffer.from(css), targets, exclude, minify: true }).code);

// Only the browser's own light-dark() follows a host page's color-scheme as it changes.
async function shadowStyles(bundled) {
  const colors = await readFile(join(root, 'web/styles/colors.css'), 'utf8');
  return [
    lowered(colors, Features.LightDark),
    `@supports not (color:light-dark(red,red)){${lowered(colors)}}`,
    lowered(bundled),
  ].join('');
}

/** For the notes, whose lines must not break anew when the script brings the same faces. */
const fontStyles = (faces) =>
  faces
    .map(({ family, descriptors, data }) => {
      const more = Object.entries(descriptors).map(([name, value]) => `font-${name}:${value};`);
      return `@font-face{font-family:'${family}';${more.join('')}src:url(data:font/woff2;base64,${data})}\n`;
    })
    .join('');

/** Every file of the site, by its name. One that is slow to make is a function that makes it. */
export async function bundleSite({ minify }) {
  const gate = await bundle('web/gate/gate.ts', { minify, globalName: 'gate' });
  const main = await bundle('web/main.ts', { minify, plugins: [enginePlugin(), withoutParser] });
  const faces = await fontFaces();
  const constants = JSON.stringify([await shadowStyles(main.styles), faces]);
  const program = `((STYLES,FACES)=>{${gate.script}if(gate.admits()){${main.script}}})(...${constants});\n`;
  const notices = await noticesFor([gate.metafile, main.metafile], FONT_FILES);
  const files = { 'perebor.js': toAscii(program + notices), 'fonts.css': fontStyles(faces) };
  for (const name of (await readdir(statics)).filter((name) => !isScratch(name)).sort()) {
    const content = await readFile(join(statics, name), 'utf8');
    files[name] = name.endsWith('.css') ? lowered(content) : content;
  }

  const version = createHash('sha256').update(JSON.stringify(files)).digest('hex').slice(0, 12);
  for (const name of Object.keys(files).filter((name) => name.endsWith('.html'))) {
    files[name] = files[name].replaceAll('{version}', version);
  }
  const template = files['notes.html'];
  let notes;
  const built = () => (notes ??= buildNotes(files['notes.md'], template));
  const offline = Object.keys(files).filter((name) => !ONLINE_ONLY.includes(name));
  files['notes.html'] = async () => (await built()).rendered;
  files['offline.js'] = async () => {
    const values = { VERSION: version, FILES: offline, PLAIN_NOTES: (await built()).plain };
    const define = Object.entries(values).map(([name, value]) => [name, JSON.stringify(value)]);
    return (await bundle('web/site/offline.ts', { minify, define: Object.fromEntries(define) }))
      .script;
  };
  return files;
}

export const contentOf = async (file) => (typeof file === 'function' ? file() : file);

if (process.argv[1] === import.meta.filename) {
  const files = await bundleSite({ minify: !process.env.PEREBOR_READABLE });
  for (const name of Object.keys(files)) files[name] = await contentOf(files[name]);
  await rm(site, { recursive: true, force: true });
  await mkdir(site, { recursive: true });
  for (const [name, content] of Object.entries(files)) await writeFile(join(site, name), content);
}
