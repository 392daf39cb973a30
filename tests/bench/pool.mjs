// A batch of long calls through the package, beside the same calls in turn. Times are always those
// of the clock.
import { digits } from './harness/format.mjs';

export const title = 'The pool';

const CALLS = 50;
// Brute force takes about a second on this.
const FORMULA = { n: 30, size: 256 };

async function timed(run) {
  const start = performance.now();
  const results = await run();
  return { results, seconds: (performance.now() - start) / 1e3 };
}

export default async function (bench) {
  const { count, generate } = await bench.api();
  const { text } = await generate('demorgan', FORMULA);
  const expected = (await count(text)).count;
  const call = () => count(text, { algorithm: 'brute' });
  const inTurn = await timed(async () => {
    const results = [];
    while (results.length < CALLS) results.push(await call());
    return results;
  });
  const together = await timed(() => Promise.all(Array.from({ length: CALLS }, call)));
  bench.check(
    [...inTurn.results, ...together.results].every((result) => result.count === expected),
    'the pool gave a wrong count',
  );
  bench.table(
    ['counts', 'in turn, s', 'by Promise.all, s', 'ratio'],
    [[CALLS, ...[inTurn.seconds, together.seconds, together.seconds / inTurn.seconds].map(digits)]],
  );
}
