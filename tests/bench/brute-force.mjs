import { corpusInstances } from './corpus/manifest.mjs';
import { ratio, time } from './harness/format.mjs';

export const title = '`auto` against brute force';

// Brute force takes seconds on these. It is out of reach above, and too quick to time below.
const VARIABLES = { least: 26, most: 32 };

export default async function (bench) {
  const rows = [];
  for (const { name, text } of corpusInstances(bench, 'formula') ?? []) {
    const { variables } = await bench.query('read', text);
    if (!bench.wants(name) || variables < VARIABLES.least || variables > VARIABLES.most) continue;
    const auto = await bench.wasm('count', text);
    const brute = await bench.wasm('count', text, { algorithm: 'brute' });
    bench.verify(brute, name, ({ count }) => count === auto.result?.count);
    rows.push([name, time(auto), time(brute), ratio(brute, auto)]);
  }
  bench.table(['instance', 'auto, wasm', 'brute, wasm', 'brute / auto'], rows);
}
