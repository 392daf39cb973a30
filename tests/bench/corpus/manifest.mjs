import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';

/** The instances in one folder of the corpus, or null if there is no corpus. */
export function corpusInstances(bench, folder) {
  const corpus = bench.shared('corpus');
  if (!corpus) return null;
  const [header, ...lines] = readFileSync(join(corpus, 'manifest.tsv'), 'utf8')
    .split('\n')
    .map((line) => line.split('\t'));
  return lines
    .map((cells) => Object.fromEntries(header.map((key, i) => [key, cells[i]])))
    .filter(({ file }) => file.startsWith(`${folder}/`))
    .map(({ file, type, answer }) => ({
      name: basename(file).replace(/\.\w+$/, ''),
      text: readFileSync(join(corpus, file)),
      type,
      answer: answer === 'unknown' ? undefined : answer,
    }));
}
