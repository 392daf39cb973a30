import { inflected, log10 } from './counts.ts';

const RAISED: Partial<Record<string, string>> = { '-': '⁻' };
const RAISED_DIGITS = '⁰¹²³⁴⁵⁶⁷⁸⁹';
const LONGEST_EXACT = 15;

/** 1,234,567, and from 16 digits on 1.23 × 10¹⁵. */
export function formatCount(count: number | bigint): string {
  const short = count < 10 ** LONGEST_EXACT;
  return short ? count.toLocaleString('en-US') : scientific(log10(count));
}

/** In full for as long as it fits, so that a sum can be checked. */
export const formatExact = (count: bigint): string =>
  count < 10n ** 24n ? count.toLocaleString('en-US') : formatCount(count);

/** At most `digits` decimals, and a real minus sign. */
export function formatNumber(value: number, digits = 2): string {
  return value.toLocaleString('en-US', { maximumFractionDigits: digits }).replace('-', '−');
}

export function formatDuration(milliseconds: number): string {
  if (milliseconds < 1) return '< 1 ms';
  if (milliseconds < 999.5) return `${Math.round(milliseconds)} ms`;
  if (milliseconds < 60_000) return `${(milliseconds / 1000).toFixed(1)} s`;
  const seconds = Math.round(milliseconds / 1000);
  return `${Math.floor(seconds / 60)} min ${seconds % 60} s`;
}

/** part / whole as a percentage, or in powers of ten when tiny. Only all of it reads 100%. */
export function formatShare(part: number | bigint, whole: number | bigint): string {
  if (part <= 0) return '0%';
  const exponent = log10(part) - log10(whole);
  if (exponent < -4) return scientific(exponent);
  // Rounded twice, or the logarithms' noise would decide which way 18.75 goes.
  const percent = Number(Number((100 * 10 ** exponent).toPrecision(9)).toPrecision(3));
  return percent === 100 && part < whole ? 'over 99.9%' : `${percent}%`;
}

/** "1 leaf", "1,024 leaves". */
export function plural(count: number | bigint, one: string, many?: string): string {
  return `${formatCount(count)} ${inflected(count, one, many)}`;
}

/** The number whose logarithm is given, as 1.23 × 10⁴⁵. */
export function scientific(logarithm: number): string {
  let exponent = Math.floor(logarithm);
  let mantissa = (10 ** (logarithm - exponent)).toFixed(2);
  if (mantissa === '10.00') [mantissa, exponent] = ['1.00', exponent + 1];
  const raised = String(exponent).replace(/./g, (c) => RAISED[c] ?? RAISED_DIGITS.charAt(+c));
  return `${mantissa} × 10${raised}`;
}
