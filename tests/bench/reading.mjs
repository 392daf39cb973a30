import { memory, ratio, time } from './harness/format.mjs';

export const title = 'Reading large inputs';

// Each is read at a tenth of its size and in full. The numbers in a clause keep their length.
const INPUTS = {
  'DIMACS, 20 MB': async (bench, share) =>
    (await bench.query('generate', 'kcnf', { n: 100_000, size: 950_000 * share })).text,
  'typed chain, 1,000,000 terms': (bench, share) =>
    Array.from({ length: 1_000_000 * share }, (_, i) => `x${1_000_000 + i}`).join(' & '),
};

export default async function (bench) {
  // The memory of the process before it has read anything of size.
  const idle = await bench.wasm('read', 'a');
  const rows = [];
  for (const [name, make] of Object.entries(INPUTS)) {
    if (!bench.wants(name)) continue;
    const runs = [];
    for (const share of [0.1, 1]) {
      const run = await bench.wasm('read', await make(bench, share));
      bench.verify(run, name, ({ truncated, warnings }) => truncated && warnings.length === 0);
      runs.push({ ...run, megabytes: run.megabytes - idle.megabytes });
    }
    const [tenth, full] = runs;
    const growth = (full.megabytes / tenth.megabytes).toFixed(1);
    rows.push([
      name,
      time(tenth),
      time(full),
      ratio(full, tenth),
      memory(tenth),
      memory(full),
      growth,
    ]);
  }
  bench.table(
    ['input', 'a tenth, s', 'full, s', 'ratio', 'a tenth, MB', 'full, MB', 'ratio'],
    rows,
  );
}
