import { ratio, time } from './harness/format.mjs';

export const title = 'Random formulas over ten seeds';

const SEEDS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];
// Family, variables and leaves, from dense to sparse.
const SIZES = [
  ['demorgan', 28, 1024],
  ['demorgan', 32, 512],
  ['demorgan', 36, 256],
  ['demorgan', 46, 170],
  ['demorgan', 57, 128],
  ['xor', 28, 512],
  ['xor', 32, 200],
  ['xor', 44, 150],
  ['threshold', 28, 256],
  ['threshold', 40, 150],
  ['table', 28, 256],
  ['table', 36, 120],
];
// Up to here, brute force checks the first seed.
const BRUTE_VARIABLES = 28;

export default async function (bench) {
  const rows = [];
  for (const [family, n, size] of SIZES) {
    const name = `${family}-n${n}-l${size}`;
    if (!bench.wants(name)) continue;
    const runs = [];
    for (const seed of SEEDS) {
      const { text } = await bench.query('generate', family, { n, size, seed });
      const run = await bench.wasm('count', text, {}, { runs: 1 });
      const checks = n <= BRUTE_VARIABLES && seed === SEEDS[0];
      const brute = checks && (await bench.query('count', text, { algorithm: 'brute' }));
      bench.verify(run, `${name}, seed ${seed}`, ({ count }) => !brute || count === brute.count);
      runs.push({ ...run, seed });
    }
    runs.sort((a, b) => a.seconds - b.seconds);
    const [best, middle, worst] = [runs[0], runs[runs.length >> 1], runs.at(-1)];
    rows.push([name, time(best), time(middle), time(worst), worst.seed, ratio(worst, middle)]);
  }
  bench.table(['family', 'best', 'median', 'worst', 'its seed', 'worst / median'], rows);
}
