import { corpusInstances } from './corpus/manifest.mjs';
import { ratio, time } from './harness/format.mjs';

export const title = 'Models, samples and marginals, as multiples of one count';

const FILES =
  /^(fm-|log-1|bmc-ibm-2|ssa7552|min-1s|flat200|mc2022_track[23]|demorgan-n(24|57)|xor-n44)/;
const TARGET = { file: 'fm-busybox-1.18.0', counts: 50 };

/** Exactly one queen in each row, and no two that attack each other. */
function queens(n) {
  const squares = Array.from({ length: n * n }, (_, at) => [Math.floor(at / n), at % n, at + 1]);
  const clauses = Array.from({ length: n }, (_, row) =>
    squares.slice(row * n, row * n + n).map((square) => square[2]),
  );
  for (const [i, j, a] of squares) {
    for (const [k, l, b] of squares.slice(a)) {
      if (i === k || j === l || k - i === Math.abs(l - j)) clauses.push([-a, -b]);
    }
  }
  const lines = clauses.map((clause) => `${clause.join(' ')} 0`);
  return { name: 'ten queens', text: `p cnf ${n * n} ${lines.length}\n${lines.join('\n')}` };
}

export default async function (bench) {
  const corpus = ['cnf', 'formula'].flatMap((folder) => corpusInstances(bench, folder) ?? []);
  const rows = [];
  for (const { name, text } of [queens(10), ...corpus.filter((one) => FILES.test(one.name))]) {
    if (!bench.wants(name)) continue;
    // Warm, or the first count's compilation would flatter the ratios.
    const measure = (query, options) => bench.wasm(query, text, options, { warmUps: 1 });
    const count = await measure('count');
    if (count.status !== 'done') continue;
    const { count: total, denominator } = count.result;
    const offset = String(denominator === 1n ? (2n * total) / 3n : 10n ** 6n);
    const [marginals, samples, first, far] = [
      await measure('marginals'),
      await measure('sample', { samples: 100 }),
      await measure('models', { limit: 1000 }),
      await measure('models', { offset, limit: 1 }),
    ];
    bench.verify(marginals, name, (result) =>
      result.marginals.every((one) => one.count * denominator <= total * one.denominator),
    );
    bench.verify(samples, name, (result) => result.rows.length === 100);
    bench.verify(first, name, (result) =>
      result.rows.every((row, at, all) => at === 0 || all[at - 1] < row),
    );
    bench.verify(far, name, (result) => result.rows.length === 1);
    for (const run of name === TARGET.file ? [marginals, samples] : []) {
      bench.check(
        run.seconds <= TARGET.counts * count.seconds,
        `${name}: past ${TARGET.counts} counts`,
      );
    }
    rows.push([
      name,
      time(count),
      ...[marginals, samples, first, far].map((run) => ratio(run, count)),
    ]);
  }
  bench.table(
    ['input', 'count, s', 'marginals', '100 samples', 'first 1,000 models', 'a far model'],
    rows,
  );
}
