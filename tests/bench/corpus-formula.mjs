import { compare } from './corpus/compare.mjs';
import { corpusInstances } from './corpus/manifest.mjs';
import { ratio, time } from './harness/format.mjs';

export const title = 'The formula corpus';

// Brute force takes seconds on these. It is out of reach above, and too quick to time below.
const BRUTE_VARIABLES = { least: 26, most: 32 };

export default async function (bench) {
  const instances = corpusInstances(bench, 'formula');
  if (!instances) return;
  const rows = [];
  for (const { name, wasm } of await compare(bench, instances)) {
    const variables = wasm.result?.variables ?? 0;
    if (variables < BRUTE_VARIABLES.least || variables > BRUTE_VARIABLES.most) continue;
    const { text } = instances.find((instance) => instance.name === name);
    const brute = await bench.wasm('count', text, { algorithm: 'brute' });
    bench.verify(brute, `${name} by brute`, ({ count }) => count === wasm.result.count);
    rows.push([name, time(wasm), time(brute), ratio(brute, wasm)]);
  }
  bench.table(['instance', 'auto, wasm', 'brute, wasm', 'brute / auto'], rows);
}
