export const digits = (value) =>
  value >= 100 ? value.toFixed(0) : value.toPrecision(value < 1 ? 2 : 3);

/** A measurement's seconds. One that did not finish shows its bound, or why not. */
export function time(run) {
  if (!run) return '–';
  if (run.status === 'timeout') return `> ${run.seconds}`;
  if (run.status !== 'done') return run.status;
  return run.seconds < 0.1 ? run.seconds.toFixed(3) : digits(run.seconds);
}

export const memory = (run) => (run?.megabytes ? run.megabytes.toFixed(0) : '–');

export const isTimed = (run) => run?.status === 'done' || run?.status === 'timeout';

/** How many times as long `a` took as `b`. A timeout on one side makes it a bound. */
export function ratio(a, b) {
  if (!isTimed(a) || !isTimed(b) || (a.status === 'timeout' && b.status === 'timeout')) return '–';
  const bound = a.status === 'timeout' ? '> ' : b.status === 'timeout' ? '< ' : '';
  return bound + digits(a.seconds / b.seconds);
}

/** The measurement with the middle time, or of two the slower. */
export const median = (runs) => [...runs].sort((a, b) => a.seconds - b.seconds)[runs.length >> 1];

export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

/** Markdown, with the first column to the left and the others to the right. */
export function table(header, rows) {
  const cells = [header, ...rows].map((row) => row.map(String));
  const widths = header.map((_, i) => Math.max(3, ...cells.map((row) => row[i].length)));
  const rule = widths.map((width, i) => '-'.repeat(width - 1) + (i === 0 ? '-' : ':'));
  const line = (row) =>
    `| ${row.map((cell, i) => (i === 0 ? cell.padEnd(widths[i]) : cell.padStart(widths[i]))).join(' | ')} |`;
  return [cells[0], rule, ...cells.slice(1)].map(line).join('\n');
}
