import type { Progress } from '../types/index.ts';

const QUIET_MILLISECONDS = 500;
const CLEAR_LINE = '\r\x1b[K';

/** Runs `task` with a line that says how far it is on standard error, if that is a terminal. */
export async function withLine<T>(
  facts: () => string[],
  task: (shown: boolean) => Promise<T>,
): Promise<T> {
  const { stderr } = process;
  if (!stderr.isTTY || process.env.TERM === 'dumb') return task(false);
  const start = performance.now();
  let shown = false;
  const timer = setInterval(() => {
    const elapsed = performance.now() - start;
    if (elapsed < QUIET_MILLISECONDS) return;
    const line = [`${(elapsed / 1000).toFixed(1)} s`, ...facts()].join(', ');
    stderr.write(CLEAR_LINE + line.slice(0, (stderr.columns || 80) - 1));
    shown = true;
  }, 100);
  try {
    return await task(true);
  } finally {
    clearInterval(timer);
    if (shown) stderr.write(CLEAR_LINE);
  }
}

/** The same with a query's progress. */
export function withProgress<T>(
  task: (onProgress?: (progress: Progress) => void) => Promise<T>,
): Promise<T> {
  let latest: Progress = { share: null, nodes: 0, leaves: 0, tries: 0 };
  const facts = () => [
    ...(latest.share === null ? [] : [`${(Math.floor(latest.share * 1000) / 10).toFixed(1)}%`]),
    ...(['tries', 'nodes', 'leaves'] as const)
      .filter((unit) => latest[unit] > 0)
      .map((unit) => `${latest[unit].toLocaleString('en-US')} ${unit}`),
  ];
  return withLine(facts, (shown) => task(shown ? (progress) => (latest = progress) : undefined));
}
