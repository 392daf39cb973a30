import { readFileSync } from 'node:fs';
import { ratio, time } from './harness/format.mjs';

export const title = 'PPSZ';

const SEEDS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];
const isSat = ({ status }) => status === 'sat';
const whole = (value) => Math.round(value).toLocaleString('en-US');

function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

async function solving(bench, textOf) {
  const rows = [];
  if (bench.wants('ppsz')) {
    const runs = [];
    for (const seed of SEEDS) {
      const run = await bench.wasm('solve', textOf('uf50-01'), { algorithm: 'ppsz', seed });
      runs.push(bench.verify(run, `ppsz on uf50-01 with seed ${seed}`, isSat));
    }
    const seconds = median(runs.map((run) => run.seconds));
    const tries = median(runs.map((run) => run.result?.stats.tries ?? Infinity));
    const name = 'ppsz on uf50-01, median of ten seeds';
    rows.push([name, time({ status: 'done', seconds }), 3, whole(tries), '–']);
  }
  for (const algorithm of ['dppsz', 'dppsz-general'].filter((name) => bench.wants(name))) {
    const name = `${algorithm} on uf20-01`;
    const run = bench.verify(
      await bench.wasm('solve', textOf('uf20-01'), { algorithm }),
      name,
      isSat,
    );
    const { tries = NaN, round = '–' } = run.result?.stats ?? {};
    rows.push([name, time(run), algorithm === 'dppsz' ? 5 : '–', whole(tries), round]);
  }
  if (bench.wants('trace')) {
    const run = await bench.wasm('ppszTry', textOf('uf100-01'));
    bench.verify(run, 'trace of uf100-01', ({ steps }) => steps.length > 0);
    rows.push(['the view’s trace of uf100-01', time(run), '–', 1, '–']);
  }
  bench.table(['wasm, default τ', 'seconds', 'target', 'tries', 'round'], rows);
}

async function triesASecond(bench, textOf) {
  const rows = [];
  for (const tau of [1, 2, 3, 4, 5].filter((value) => bench.wants(`tau ${value}`))) {
    const options = { tau, samples: Math.round(200_000 / 2.5 ** (tau - 1)) };
    const run = await bench.wasm('chance', textOf('uf50-01'), options);
    bench.verify(run, `tries with τ = ${tau}`, ({ samples }) => samples === options.samples);
    const native = await bench.native('chance', textOf('uf50-01'), options);
    const rate = run.status === 'done' ? whole(options.samples / run.seconds) : run.status;
    rows.push([tau, rate, ratio(run, native)]);
  }
  bench.table(['τ on uf50-01', 'tries a second, wasm', 'time, wasm / native'], rows);
}

export default async function (bench) {
  const corpus = bench.shared('corpus/cnf');
  if (!corpus) return;
  const textOf = (name) => readFileSync(`${corpus}/${name}.cnf`, 'utf8');
  await solving(bench, textOf);
  await triesASecond(bench, textOf);
}
