import { compare, summarize } from './corpus/compare.mjs';
import { corpusInstances } from './corpus/manifest.mjs';

export const title = 'The CNF corpus';

// Few peers project or weigh, so those files are also counted plainly.
function withPlainCopy(instance) {
  if (instance.type === 'mc') return [instance];
  const text = `${instance.text}`.replace(/^c.*\n/gm, '');
  return [instance, { name: `${instance.name}, plain`, text, type: 'mc' }];
}

export default async function (bench) {
  const instances = corpusInstances(bench, 'cnf');
  if (instances) summarize(bench, await compare(bench, instances.flatMap(withPlainCopy)));
}
