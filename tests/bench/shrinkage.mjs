import { corpusInstances } from './corpus/manifest.mjs';
import { memory, ratio, time } from './harness/format.mjs';

export const title = "The papers' counters";

const WALKS = [
  ['demorgan-n24-l256', 'santhanam'],
  ['demorgan-n24-l256', 'cks'],
  ['demorgan-n24-l256', 'unate'],
  ['xor-n24-l96', 'finite-basis'],
];

export default async function (bench) {
  const instances = corpusInstances(bench, 'formula');
  if (!instances) return;
  const named = (name) => instances.find((instance) => instance.name.startsWith(name));
  const checked = (run, { name, answer }) =>
    bench.verify(run, name, ({ count }) => `${count}` === answer);

  const dense = named('demorgan-n28-l1024');
  if (dense) {
    const brute = ['count', dense.text, { algorithm: 'brute' }];
    const vector = checked(await bench.wasm(...brute), dense);
    const scalar = checked(await bench.wasm(...brute, { core: 'scalar' }), dense);
    const native = checked(await bench.native(...brute), dense);
    bench.table(
      ['brute', 'wasm', 'scalar wasm', 'native', 'scalar / wasm', 'wasm / native'],
      [
        [
          dense.name,
          time(vector),
          time(scalar),
          time(native),
          ratio(scalar, vector),
          ratio(vector, native),
        ],
      ],
    );
  }

  const rows = [];
  for (const [name, algorithm] of WALKS) {
    const instance = named(name);
    if (!instance) continue;
    const query = ['count', instance.text, { algorithm }];
    const fresh = checked(await bench.wasm(...query), instance);
    const warm = checked(await bench.wasm(...query, { warmUps: 3 }), instance);
    const leaves = fresh.result?.stats.leaves ?? NaN;
    const rates = [fresh, warm].map((run) => (leaves / run.seconds / 1e6).toFixed(2));
    rows.push([
      instance.name,
      algorithm,
      leaves.toLocaleString('en'),
      time(fresh),
      time(warm),
      ...rates,
    ]);
  }
  bench.note('A warm run is the fourth in its instance. Rates are millions of leaves a second.');
  bench.table(
    ['instance', 'algorithm', 'leaves', 'fresh', 'warm', 'rate, fresh', 'rate, warm'],
    rows,
  );

  if (!bench.wants('endless')) return;
  const { text } = await bench.query('generate', 'demorgan', { n: 60, size: 1000 });
  const peaks = [];
  for (const timeout of [1, 10]) {
    peaks.push(await bench.wasm('count', text, { algorithm: 'santhanam' }, { timeout }));
  }
  bench.table(
    ['santhanam', 'peak memory after 1 s', 'after 10 s'],
    [['endless: n = 60, size 1,000', ...peaks.map(memory)]],
  );
}
