import { compare, summarize } from './corpus/compare.mjs';
import { corpusInstances } from './corpus/manifest.mjs';

export const title = 'The CNF corpus';

export default async function (bench) {
  const instances = corpusInstances(bench, 'cnf');
  if (instances) summarize(bench, await compare(bench, instances));
}
