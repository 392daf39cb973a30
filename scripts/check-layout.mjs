// Holds the source to its shape: no cycle between folders, no folder too long to take in, one
// convention for file names, and a wasm/ folder used from outside only through an index.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join, normalize } from 'node:path/posix';

const MOST_FILES = 26;
const NAMES = [
  [/\.(cpp|h)$/, /^[a-z\d]+(_[a-z\d]+)*\./, 'snake_case'],
  [/\.(tsx?|css)$/, /^[a-z\d]+(-[a-z\d]+)*\./, 'kebab-case'],
];

/** The project's own files that a file includes or imports. */
function usedBy(file, text) {
  const matches = (pattern) => [...text.matchAll(pattern)].map(([, path]) => path);
  if (/\.(cpp|h)$/.test(file)) return matches(/^#include "(.+)"/gm).map((to) => join('core', to));
  if (!/\.tsx?$/.test(file)) return [];
  return matches(/(?:from |import |import\()'(\.[^']+)'/g).map((to) =>
    normalize(join(dirname(file), to)),
  );
}

/** The two folders at which the paths part: siblings, or a folder and one directly inside it. */
function parting(from, to) {
  const [a, b] = [from, to].map((file) => dirname(file).split('/'));
  let shared = 0;
  while (shared < a.length && a[shared] === b[shared]) shared++;
  return [a, b].map((parts) => parts.slice(0, shared + 1).join('/'));
}

function cycleIn(edges) {
  const cleared = new Set();
  const visit = (folder, path) => {
    if (path.includes(folder)) return [...path.slice(path.indexOf(folder)), folder];
    if (cleared.has(folder)) return undefined;
    for (const next of edges.get(folder)?.keys() ?? []) {
      const cycle = visit(next, [...path, folder]);
      if (cycle) return cycle;
    }
    cleared.add(folder);
    return undefined;
  };
  return [...edges.keys()].reduce((cycle, folder) => cycle ?? visit(folder, []), undefined);
}

/** A sentence for each fault among `files`, which maps paths to their text. */
export function faultsIn(files) {
  const faults = [];
  const sizes = new Map();
  const edges = new Map();
  for (const [file, text] of Object.entries(files)) {
    sizes.set(dirname(file), (sizes.get(dirname(file)) ?? 0) + 1);
    for (const [kind, shape, convention] of NAMES) {
      if (kind.test(file) && !shape.test(basename(file)))
        faults.push(`${file}: use ${convention}.`);
    }
    for (const used of usedBy(file, text)) {
      const [from, to] = parting(file, used);
      if (from !== to) edges.set(from, (edges.get(from) ?? new Map()).set(to, file));
      const owner = /^wasm\/[^/]+\//.exec(used)?.[0];
      if (owner && !file.startsWith(owner) && basename(used) !== 'index.ts') {
        faults.push(`${file}: import ${owner}index.ts in place of ${used}.`);
      }
    }
  }
  for (const [folder, size] of sizes) {
    if (size > MOST_FILES) faults.push(`${folder} has ${size} files, of at most ${MOST_FILES}.`);
  }
  const cycle = cycleIn(edges);
  if (cycle) {
    const steps = cycle.slice(1).map((to, at) => `${to} (in ${edges.get(cycle[at]).get(to)})`);
    faults.push(`Folders use each other: ${[cycle[0], ...steps].join(' → ')}.`);
  }
  return faults;
}

if (process.argv[1] === import.meta.filename) {
  process.chdir(join(import.meta.dirname, '..'));
  const paths = ['core', 'wasm', 'web']
    .flatMap((top) => readdirSync(top, { recursive: true }).map((path) => join(top, path)))
    .filter((path) => statSync(path).isFile());
  const faults = faultsIn(Object.fromEntries(paths.map((at) => [at, readFileSync(at, 'utf8')])));
  for (const fault of faults) console.error(fault);
  process.exitCode = faults.length > 0 ? 1 : 0;
}
