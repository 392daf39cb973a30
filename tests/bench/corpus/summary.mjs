import { digits, geometricMean, isTimed, ratio, time } from '../harness/format.mjs';

/** Below this, a time is mostly a peer's start-up or WebAssembly's warm-up. */
export const NOTICEABLE = 0.1;

/** The longest that we aim to take, where the best peer takes this long. */
export const target = (seconds) => 3 * seconds + 1;

export const KINDS = {
  'Counting CNF': ({ query, format }) => query === 'count' && format !== 'formula',
  'Counting formulas': ({ query, format }) => query === 'count' && format === 'formula',
  Solving: ({ query }) => query === 'solve',
  QBF: ({ query }) => query === 'qbf',
};

/** The rows that have a ratio: with a time on both sides, at least one of which is no timeout. */
export const comparable = (rows) =>
  rows.filter(
    ({ wasm, best }) =>
      isTimed(wasm) && isTimed(best) && [wasm, best].some(({ status }) => status === 'done'),
  );

const isLoss = ({ wasm, best }) => wasm.status === 'timeout' || wasm.seconds > best.seconds;
const isMiss = ({ wasm, best }) => wasm.status === 'timeout' || wasm.seconds > target(best.seconds);

function meanRatio(rows) {
  if (rows.length === 0) return '–';
  return digits(geometricMean(rows.map(({ wasm, best }) => wasm.seconds / best.seconds)));
}

export function printSummary(bench, rows) {
  const lines = Object.entries(KINDS).flatMap(([kind, isOfKind]) => {
    const all = comparable(rows).filter(isOfKind);
    if (all.length === 0) return [];
    const long = all.filter(({ best }) => best.seconds >= NOTICEABLE);
    const cells = (some) => [some.length, meanRatio(some), some.filter(isLoss).length];
    return [[kind, ...cells(long), ...cells(all), all.filter(isMiss).length]];
  });
  if (lines.length === 0) return;
  bench.note(
    "A ratio is our time in WebAssembly over the best native peer's, in the geometric mean. " +
      'Below 1 we are faster.',
  );
  const long = `best needs ${NOTICEABLE} s`;
  bench.table(
    ['', long, 'ratio', 'we lose', 'all files', 'ratio', 'we lose', 'over 3 × best + 1 s'],
    lines,
  );
  const unrated = rows.filter((row) => !comparable([row]).length).map(({ name }) => name);
  if (unrated.length > 0) bench.note(`Without a ratio: ${unrated.join(', ')}.`);
}

export function printLosses(bench, rows) {
  const losses = comparable(rows).filter(isLoss);
  if (losses.length === 0) return;
  const gap = ({ wasm, best }) => wasm.seconds - best.seconds;
  const large = losses.filter((row) => gap(row) >= NOTICEABLE).sort((a, b) => gap(b) - gap(a));
  bench.note('### The losses');
  bench.table(
    ['file', 'query', 'wasm / best', 'wasm', 'best', 'peer'],
    large.map(({ name, query, wasm, best }) => [
      name,
      query,
      ratio(wasm, best),
      time(wasm),
      time(best),
      best.peer,
    ]),
  );
  bench.note(`Losses by less than ${NOTICEABLE} s: ${losses.length - large.length}.`);
}
