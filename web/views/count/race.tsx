import { signal } from '@preact/signals';
import { useMemo, useState } from 'preact/hooks';

import { PereborError, run } from '../../../wasm/engine/index.ts';
import { formatCount, formatDuration, formatNumber } from '../../../wasm/numbers/index.ts';
import { type Control, terms } from '../../../wasm/panels/index.ts';
import { algorithmTerms } from '../../../wasm/panels/count/index.ts';
import type { Basis, CountAlgorithm } from '../../../wasm/types/index.ts';
import { Button, Caption, Notice, Power, Scroller, Term, useRun } from '../../ui/index.ts';
import { messageOf } from '../../ui/outcome.tsx';

// With more variables most runners would only use up their time, so the race waits to be asked.
const MOST_VARIABLES_UNASKED = 32;
// Seconds. Every runner gets a short turn before any gets a longer one, so none waits for the slowest.
const TURNS = [0.2, 2];
// With a cut, one leaf would stand for a whole subtree.
const WHOLE_TREE = { k: 0, small: 0 };

interface Lane {
  algorithm: CountAlgorithm;
  status: 'waiting' | 'running' | 'done' | 'out of time' | 'refused';
  leaves?: number;
  milliseconds?: number;
  count?: bigint;
  reason?: string;
}

interface RaceProps {
  text: string;
  variables: number;
  /** The count that each should find. It is unknown while values are assumed. */
  expected: bigint | undefined;
  /** The seconds that each runner gets. */
  limit: string;
}

/** The algorithms that take a formula of this basis without rewriting it, brute force first. */
function runnersFor(basis: Basis): CountAlgorithm[] {
  if (basis === 'de-morgan') return ['brute', 'santhanam', 'cks', 'unate', 'finite-basis', 'auto'];
  return basis.startsWith('U')
    ? ['brute', 'unate', 'finite-basis', 'auto']
    : ['brute', 'finite-basis', 'auto'];
}

/** The algorithms that fit the formula, one after another so that their times are comparable. */
export function Race({ text, variables: n, expected, limit }: RaceProps) {
  const [askedFor, setAskedFor] = useState<string>();
  const wanted = n <= MOST_VARIABLES_UNASKED || askedFor === text;
  const lanes = useMemo(() => signal<readonly Lane[]>([]), []);
  // The last race stays in place until the next has its runners, so that the page does not jump.
  const [raced, setRaced] = useState(text);

  const race = useRun(
    wanted &&
      (async (control) => {
        let runners = runnersFor((await run('measure', text, control)).basis);
        lanes.value = runners.map((algorithm) => ({ algorithm, status: 'waiting' }));
        setRaced(text);
        const last = Number(limit);
        for (const seconds of [...TURNS.filter((turn) => turn < last), last]) {
          for (const algorithm of runners) {
            await runLane(text, algorithm, seconds, control, (news) => {
              if (news.status === 'out of time' && seconds < last) news.status = 'waiting';
              lanes.value = lanes.value.map((lane) =>
                lane.algorithm === algorithm ? { ...lane, ...news } : lane,
              );
            });
          }
          runners = runners.filter((algorithm) =>
            lanes.value.some((lane) => lane.algorithm === algorithm && lane.status === 'waiting'),
          );
        }
      }),
    [text, limit],
  );
  const running = race.status === 'running';
  const dissenter = lanes.value.find(
    ({ count }) => count !== undefined && expected !== undefined && count !== expected,
  );

  return (
    <>
      {wanted && lanes.value.length > 0 && (raced === text || running) && (
        <Scroller label="The race">
          <table class={raced === text ? 'count-race' : 'count-race stale'} aria-busy={running}>
            <thead>
              <tr>
                <th>algorithm</th>
                <th class="number">
                  <Term of={terms.leaves} />
                </th>
                <th>
                  beside <Power>{n}</Power>
                </th>
                <th class="number">time</th>
              </tr>
            </thead>
            <tbody>
              {lanes.value.map((lane) => (
                <LaneRow key={lane.algorithm} lane={lane} n={n} running={running} />
              ))}
            </tbody>
          </table>
        </Scroller>
      )}
      {race.status === 'failed' && <Notice kind="error">{messageOf(race.error)}</Notice>}
      {race.status === 'done' && dissenter && (
        <Notice kind="error">
          {algorithmTerms[dissenter.algorithm].name} gave another count, which is a bug.
        </Notice>
      )}
      <Caption>
        {wanted
          ? 'Each algorithm that fits the formula’s gates builds its whole tree, with no cut and no table. A bar’s length is the exponent, so half a bar is the square root of brute force.'
          : 'Each algorithm that fits the formula’s gates can count it in turn. With this many variables, expect those of the papers to run out of time.'}
        {expected === undefined && ' The race leaves the assumed values aside.'}
      </Caption>
      <div class="actions off-screen" aria-busy={running}>
        <Button onClick={running ? race.stop : wanted ? race.restart : () => setAskedFor(text)}>
          {running ? 'Stop the race' : wanted ? 'Race again' : 'Start the race'}
        </Button>
      </div>
    </>
  );
}

async function runLane(
  text: string,
  algorithm: CountAlgorithm,
  seconds: number,
  control: Control,
  tell: (news: Partial<Lane>) => void,
): Promise<void> {
  const started = performance.now();
  tell({ status: 'running' });
  try {
    const { count, stats, milliseconds } = await run('count', text, {
      ...control,
      ...WHOLE_TREE,
      algorithm,
      background: true,
      timeout: seconds * 1000,
      onProgress: ({ leaves }) => tell({ leaves, milliseconds: performance.now() - started }),
    });
    tell({ status: 'done', count, leaves: stats.leaves, milliseconds });
  } catch (error) {
    if (control.signal.aborted || !(error instanceof PereborError)) throw error;
    if (error.kind === 'timeout') tell({ status: 'out of time', milliseconds: seconds * 1000 });
    else tell({ status: 'refused', reason: messageOf(error) });
  }
}

function LaneRow({ lane, n, running }: { lane: Lane; n: number; running: boolean }) {
  const { algorithm, status, leaves, milliseconds, reason } = lane;
  const unfinished = status === 'done' ? '' : '> ';
  const progress = running || status === 'out of time' ? status : 'stopped';
  const exponent = leaves ? Math.log2(leaves) : 0;
  return (
    <tr data-status={status}>
      <th scope="row">
        <Term of={algorithmTerms[algorithm]} />
      </th>
      {reason ? (
        <td colSpan={3} class="muted">
          {reason}
        </td>
      ) : (
        <>
          {algorithm === 'auto' ? (
            <td colSpan={2} class="muted">
              <i>{status === 'done' ? 'builds no single tree' : progress}</i>
            </td>
          ) : (
            <>
              <td class="number">{leaves !== undefined && unfinished + formatCount(leaves)}</td>
              <td>
                <span class="count-lane">
                  <span class="count-track">
                    <span style={{ width: `${Math.min(100, (100 * exponent) / (n || 1))}%` }} />
                  </span>
                  {status === 'done' ? (
                    <Power>{formatNumber(exponent, 1)}</Power>
                  ) : (
                    <i>{progress}</i>
                  )}
                </span>
              </td>
            </>
          )}
          <td class="number">
            {milliseconds !== undefined && unfinished + formatDuration(milliseconds)}
          </td>
        </>
      )}
    </tr>
  );
}
