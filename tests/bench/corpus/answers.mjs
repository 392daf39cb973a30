// Compares a result with an answer as a manifest or a peer prints it.

/**
 * Whether a count is this integer or fraction, or this decimal to its last place or to 14 digits.
 * Some peers round their weights, however many digits they print.
 */
function countAgrees({ count, denominator }, printed) {
  const [, top, bottom] = /^(-?\d+)\/(\d+)$/.exec(printed) ?? [];
  if (top !== undefined) return count * BigInt(bottom) === BigInt(top) * denominator;
  const [, whole, places = '', exponent = '0'] =
    /^(-?\d+)(?:\.(\d+))?(?:e([-+]?\d+))?$/.exec(printed) ?? [];
  if (whole === undefined) return false;
  const shift = places.length - Number(exponent);
  const [up, down] = [10n ** BigInt(Math.max(shift, 0)), 10n ** BigInt(Math.max(-shift, 0))];
  const error = count * up - BigInt(whole + places) * down * denominator;
  if (places === '' && shift === 0) return error === 0n;
  return (
    error ** 2n <= (down * denominator) ** 2n || (error * 10n ** 14n) ** 2n <= (count * up) ** 2n
  );
}

const VERDICTS = { sat: true, true: true, unsat: false, false: false };

export function agrees(query, result, printed) {
  if (query === 'count') return countAgrees(result, printed);
  const holds = query === 'qbf' ? result.value : result.status === 'sat';
  return holds === VERDICTS[printed.toLowerCase()];
}

/** One of our own results, as such an answer. */
export function printed(query, result) {
  if (query === 'count') return `${result.count}/${result.denominator}`;
  return query === 'qbf' ? `${result.value}` : result.status;
}
