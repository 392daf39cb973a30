// Fails where web/ or wasm/ uses CSS or an API that one of the oldest supported browsers lacks.
// Syntax needs no check: the build lowers it, and tsc refuses newer regular expressions.
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { parseArgs } from 'node:util';
import ts from 'typescript';
import { lacking, mdn } from './browsers.mjs';

const { api, css, html, javascript } = mdn();

/** Where these are unknown, the page is only a little plainer. */
const ORNAMENTS = new Set([
  ...['text-wrap', 'scrollbar-width', 'scrollbar-color', 'scrollbar-gutter', 'text-size-adjust'],
  ...['contain-intrinsic-inline-size', 'overflow-anchor', 'zoom', 'break-after', 'break-before'],
  ...['orphans', 'widows', 'font-synthesis', 'content-visibility', 'print-color-adjust'],
]);
/** The files whose light-dark() the build lowers. */
const TWO_COLORED = /^web\/(styles\/colors\.css|static\/)/;

/** Every feature under `tree` by its name. */
function byName(tree, found = new Map()) {
  const entries = Object.entries(tree).filter(([name]) => name !== '__compat');
  for (const [name, feature] of entries) if (!found.has(name)) found.set(name, feature);
  for (const [, feature] of entries) byName(feature, found);
  return found;
}
const cssTypes = byName(css.types);

/** Gives [offset, name, feature] for each thing that a style sheet uses. */
function* usedByStyles(source, file) {
  const blank = (text) => text.replace(/[^\n]/g, ' ');
  const text = source.replace(/\/\*.*?\*\/|'[^']*'|"[^"]*"/gs, blank);
  for (const { 1: part, 2: end, index } of text.matchAll(/([^{};]+)([{};])/g)) {
    const at = index + part.search(/\S/);
    const words = (pattern) => Array.from(part.matchAll(pattern), (match) => match[1]);
    if (end === '{') {
      for (const name of words(/@([\w-]+)/g)) yield [at, `@${name}`, css['at-rules'][name]];
      const known = part.includes('@') ? css['at-rules'].media : css.selectors;
      for (const name of words(part.includes('@') ? /\(([\w-]+)/g : /:([\w-]+)/g))
        yield [at, name, known[name]];
      continue;
    }
    const [property] = words(/^\s*([\w-]+)\s*:/g);
    if (!property || ORNAMENTS.has(property)) continue;
    yield [at, property, css.properties[property]];
    for (const name of words(/[\s:,(]([a-z][\w-]*)(?![\w(-])/g))
      yield [at, `${property}: ${name}`, css.properties[property]?.[name]];
    for (const name of words(/([\w-]+)\(/g))
      if (name !== 'light-dark' || !TWO_COLORED.test(file))
        yield [at, `${name}()`, cssTypes.get(name)];
    for (const unit of words(/\d([a-z]+)\b/g)) yield [at, unit, css.types.length[unit]];
  }
}

const isMissing = (feature) => feature.__compat?.status?.standard_track && lacking(feature).length;
/** Only these names are worth asking the type checker about. tsc itself refuses Iterator's. */
const doubtful = new Set(
  Object.entries({ ...api, ...javascript.builtins })
    .filter(([name]) => name !== 'Iterator')
    .flatMap(([name, owner]) => (isMissing(owner) ? [[name, owner]] : Object.entries(owner)))
    .filter(([, feature]) => isMissing(feature) && !feature.__compat.status.experimental)
    .map(([name]) => name.replace(/_static$/, '')),
);

/** MDN's entry for what an identifier names, if the platform declares it. */
function featureOf(identifier, program) {
  const checker = program.getTypeChecker();
  const declaration = checker.getSymbolAtLocation(identifier)?.declarations?.[0];
  if (!declaration || !/\/(typescript|@types\/node)\//.test(declaration.getSourceFile().fileName))
    return undefined;
  const { text, parent } = identifier;
  const entry = (name) => api[name] ?? javascript.builtins[name];
  if (!ts.isPropertyAccessExpression(parent) || parent.name !== identifier)
    return entry(text) ?? api.Window[text];
  const type = checker.getNonNullableType(checker.getTypeAtLocation(parent.expression));
  const owners = [declaration.parent.name?.text, type.symbol?.name, parent.expression.getText()]
    .map((name = '') => name.replace(/^Readonly|Constructor$/g, ''))
    .map((name) => name.replace(/^(Big)?(Int|Uint|Float)\d+.*Array$/, 'TypedArray'));
  // A desktop lacks these because it has no touch screen, and so never reaches them.
  if (owners[0].startsWith('Touch')) return undefined;
  // MDN lists a mixin's members under the interfaces that take it in.
  if (type.getProperty('nodeType')) owners.push('HTMLElement', 'Element', 'Document');
  return owners.map((name) => entry(name)?.[text] ?? entry(name)?.[`${text}_static`]).find(Boolean);
}

function usedByScript(file, program) {
  const used = [];
  const visit = (node) => {
    if (ts.isTypeNode(node)) return;
    if (ts.isJsxAttribute(node)) {
      const name = node.name.getText().toLowerCase();
      const tag = node.parent.parent.tagName.getText();
      const feature = html.elements[tag]?.[name] ?? html.global_attributes[name];
      if (html.elements[tag] && !name.startsWith('auto'))
        used.push([node.getStart(), name, feature]);
    } else if (ts.isIdentifier(node) && doubtful.has(node.text)) {
      // `thing.method?.()` is the way to use what may be missing.
      const guarded = node.parent.parent.questionDotToken;
      if (!guarded) used.push([node.getStart(), node.text, featureOf(node, program)]);
    }
    ts.forEachChild(node, visit);
  };
  visit(file);
  return used;
}

const { positionals } = parseArgs({ allowPositionals: true });
const root = positionals[0] ?? join(import.meta.dirname, '..');
const files = ['web', 'wasm']
  .flatMap((top) => readdirSync(join(root, top), { recursive: true }).map((at) => join(top, at)))
  .filter((file) => !/^wasm\/(cli|pandoc)\/|\/node[\w-]*\.ts$/.test(file));
const { config } = ts.readConfigFile(
  join(import.meta.dirname, '../tsconfig.json'),
  ts.sys.readFile,
);
const scripts = files.filter((file) => /\.tsx?$/.test(file)).map((file) => join(root, file));
const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, root);
const program = ts.createProgram(scripts, options);
program.getTypeChecker(); // which gives each node its parent

function report(file, text, used, options) {
  for (const [at, name, feature] of used) {
    const browsers = lacking(feature, options);
    if (browsers.length === 0) continue;
    const line = text.slice(0, at).split('\n').length;
    console.error(`${file}:${line}: ${name} is missing from ${browsers.join(' and ')}`);
    process.exitCode = 1;
  }
}
for (const path of scripts) {
  const file = program.getSourceFile(path);
  report(relative(root, path), file.text, usedByScript(file, program));
}
for (const file of files.filter((file) => file.endsWith('.css'))) {
  const text = readFileSync(join(root, file), 'utf8');
  report(file, text, usedByStyles(text, file), { prefixed: true });
}
