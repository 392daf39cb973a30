import type { Progress } from '../types/index.ts';

const QUIET_MILLISECONDS = 500;
const CLEAR_LINE = '\r\x1b[K';

/** Runs `task` with a line of progress on standard error, if that is a terminal. */
export async function withProgress<T>(
  task: (onProgress?: (progress: Progress) => void) => Promise<T>,
): Promise<T> {
  const { stderr } = process;
  if (!stderr.isTTY || process.env.TERM === 'dumb') return task();
  const start = performance.now();
  let latest: Progress = { share: null, nodes: 0, leaves: 0, tries: 0 };
  let shown = false;
  const timer = setInterval(() => {
    const elapsed = performance.now() - start;
    if (elapsed < QUIET_MILLISECONDS) return;
    const facts = [
      `${(elapsed / 1000).toFixed(1)} s`,
      ...(latest.share === null ? [] : [`${(Math.floor(latest.share * 1000) / 10).toFixed(1)}%`]),
      ...(['tries', 'nodes', 'leaves'] as const)
        .filter((unit) => latest[unit] > 0)
        .map((unit) => `${latest[unit].toLocaleString('en-US')} ${unit}`),
    ];
    stderr.write(CLEAR_LINE + facts.join(', ').slice(0, (stderr.columns || 80) - 1));
    shown = true;
  }, 100);
  try {
    return await task((progress) => (latest = progress));
  } finally {
    clearInterval(timer);
    if (shown) stderr.write(CLEAR_LINE);
  }
}
