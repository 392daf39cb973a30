// Counts, which soon leave the range of a double, in words and in logarithms.

/** The form of a word that goes with the count: "leaf" for 1, and "leaves" otherwise. */
export const inflected = (count: number | bigint, one: string, many = `${one}s`): string =>
  Number(count) === 1 ? one : many;

const QUOTIENT_BITS = 64;
/** A double holds 2 to any power up to this, either way, with bits to spare. */
const SAFE_EXPONENT = 900;

const bitLength = (value: bigint) => value.toString(2).length;

/** numerator / denominator as fraction · 2^exponent, with the fraction near 1. */
function quotient(numerator: bigint, denominator: bigint) {
  const exponent = bitLength(numerator) - bitLength(denominator);
  const scaled = (numerator << BigInt(QUOTIENT_BITS - exponent)) / denominator;
  return { fraction: Number(scaled) / 2 ** QUOTIENT_BITS, exponent };
}

/** Of a number or a fraction that is not negative, to the precision of a double. */
export function log10(value: number | bigint, denominator = 1n): number {
  if (typeof value === 'number') return Math.log10(value) - log10(denominator);
  // Near 1 the digits of the logarithm are those of the difference, which rounding would lose.
  const difference = value - denominator;
  const nearOne = 2n * difference < denominator && -2n * difference < denominator;
  const { fraction, exponent } = quotient(nearOne ? difference : value, denominator);
  if (nearOne) return Math.log1p(fraction * 2 ** exponent) / Math.LN10;
  return Math.abs(exponent) < SAFE_EXPONENT
    ? Math.log10(fraction * 2 ** exponent)
    : Math.log10(fraction) + exponent * Math.log10(2);
}

export const log2 = (value: number | bigint): number => log10(value) / Math.log10(2);
