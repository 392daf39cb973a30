import type { ComponentChildren } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';

import { formatDuration, plural } from '../../wasm/numbers/index.ts';
import type { Diagnostic } from '../../wasm/types/index.ts';
import { Button } from './controls.tsx';
import { Notice } from './layout.tsx';
import type { Run } from './query.ts';
import { StageContext, useStage } from './stage.ts';

// A run that ends sooner shows no progress, which would only flicker.
const PATIENCE = 300;

interface OutcomeProps<T> {
  run: Run<T>;
  /** What is going on, such as "Counting". */
  doing?: string;
  /** A way out of an error, such as a button that resets a bad option. */
  remedy?: ComponentChildren;
  children: (result: T) => ComponentChildren;
}

/**
 * A run's result, or its progress with Stop, or its error. While the next run is under way, what
 * was drawn last stays in place, faded, and its own runs wait.
 * `children` is only ever given a current result.
 */
export function Outcome<T>({ run, doing = 'Working', remedy, children }: OutcomeProps<T>) {
  const stage = useStage();
  const drawn = useRef<ComponentChildren>(null);
  if (run.status === 'done') drawn.current = children(run.result as T);
  else if (run.status !== 'running') drawn.current = null;
  const running = run.status === 'running';
  if (run.status === 'idle') return null; // or it would take a gap

  return (
    <div class="outcome" aria-busy={running}>
      {running && <Working run={run} doing={doing} />}
      {run.status === 'failed' && (
        <Notice kind="error" actions={remedy}>
          {messageOf(run.error)}
        </Notice>
      )}
      {run.status === 'stopped' && (
        <Notice actions={<Button onClick={run.restart}>Run again</Button>}>Stopped.</Notice>
      )}
      <StageContext.Provider value={running ? { ...stage, paused: true } : stage}>
        <div class={running ? 'drawn stale' : 'drawn'}>{drawn.current}</div>
      </StageContext.Provider>
    </div>
  );
}

export function messageOf(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return /[.?!]$/.test(message) ? message : `${message}.`;
}

/** The time since `started`, kept fresh; undefined until it is long enough to notice. */
export function useElapsed(started: number): number | undefined {
  const [now, setNow] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => {
      setNow(performance.now());
    }, PATIENCE / 3);
    return () => {
      clearInterval(timer);
    };
  }, []);
  return now - started >= PATIENCE ? now - started : undefined;
}

function Working({ run, doing }: { run: Run<unknown>; doing: string }) {
  const elapsed = useElapsed(run.started);
  if (useStage().paused || elapsed === undefined) return null;
  const { share, tries, leaves, nodes } = run.progress ?? {};
  const facts = [
    typeof share === 'number' && `${Math.floor(share * 100)}%`,
    tries ? plural(tries, 'try', 'tries') : leaves && plural(leaves, 'leaf', 'leaves'),
    !tries && !leaves && nodes && plural(nodes, 'node'),
    formatDuration(elapsed),
  ];
  return (
    <div class="working">
      <span>{doing}…</span>
      {typeof share === 'number' ? (
        <progress aria-label={doing} value={share} />
      ) : (
        <progress key="endless" aria-label={doing} />
      )}
      <span class="reading-out">{facts.filter(Boolean).join(' · ')}</span>
      <Button onClick={run.stop}>Stop</Button>
    </div>
  );
}

/**
 * Draws nothing. It reads `summary` to screen readers and fires the element's result event, whose
 * `result` is public for ever: give that of a public function, or nothing.
 */
export function Report({ summary, result }: { summary: string; result?: unknown }) {
  const { report } = useStage();
  useEffect(() => {
    report(summary, result);
  }, [report, summary, result]);
  return null;
}

/** A result's warnings, less those that the editor shows. Its children will not repeat them. */
export function Warnings(props: {
  of: readonly Diagnostic[] | undefined;
  children?: ComponentChildren;
}) {
  const stage = useStage();
  const fresh = (props.of ?? []).filter(
    ({ message }) => !stage.shownWarnings.some((shown) => shown.message === message),
  );
  return (
    <StageContext.Provider value={{ ...stage, shownWarnings: [...stage.shownWarnings, ...fresh] }}>
      {fresh.map(({ message }) => (
        <Notice key={message} kind="warning">
          {messageOf(message)}
        </Notice>
      ))}
      {props.children}
    </StageContext.Provider>
  );
}
