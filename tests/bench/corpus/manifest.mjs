import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { gunzipSync } from 'node:zlib';

const INSTANCE = /\.(cnf|dimacs|qdimacs|qcir|dnf|aag|aig|bench|form|formula)(\.gz|\.xz)?$/;

function contentOf(path) {
  if (path.endsWith('.xz')) return execFileSync('xz', ['-dc', path], { maxBuffer: Infinity });
  return path.endsWith('.gz') ? gunzipSync(readFileSync(path)) : readFileSync(path);
}

function entriesIn(folder) {
  const manifest = join(folder, 'manifest.tsv');
  if (!existsSync(manifest)) {
    return readdirSync(folder, { recursive: true })
      .filter((file) => INSTANCE.test(file) && statSync(join(folder, file)).isFile())
      .sort()
      .map((file) => ({ file }));
  }
  const [header, ...lines] = readFileSync(manifest, 'utf8')
    .split(/\r?\n/)
    .filter(Boolean)
    .map((line) => line.split('\t'));
  return lines.map((cells) => Object.fromEntries(header.map((key, i) => [key, cells[i]])));
}

/**
 * The instances that a folder's manifest.tsv lists, or else all that are in it. Each is {file, name,
 * text, type, answer}, and only a manifest gives the last two.
 */
export function instancesIn(folder) {
  return entriesIn(folder).map(({ file, type, answer }) => ({
    file,
    name: basename(file).replace(/\.\w+(\.gz|\.xz)?$/, ''),
    get text() {
      return contentOf(join(folder, file));
    },
    type: type || undefined,
    answer: !answer || answer === 'unknown' ? undefined : answer,
  }));
}

/** The instances in one folder of the corpus, or null if there is no corpus. */
export function corpusInstances(bench, folder) {
  const corpus = bench.shared('corpus');
  return corpus && instancesIn(corpus).filter(({ file }) => file.startsWith(`${folder}/`));
}
