import { useEffect, useMemo, useState } from 'preact/hooks';

import { type Options, type Query, type Result, run } from '../../wasm/engine/index.ts';
import type { Progress, Timed } from '../../wasm/types/index.ts';
import type { Control } from '../../wasm/panels/index.ts';
import { useStage } from './stage.ts';

/** Work in a worker. Every field belongs to the present inputs: none is left from earlier ones. */
export interface Run<T> {
  status: 'idle' | 'running' | 'done' | 'failed' | 'stopped';
  result?: T;
  error?: unknown;
  progress?: Progress;
  /** When it began, on the clock of `performance.now()`. */
  started: number;
  stop: () => void;
  restart: () => void;
}

type Outcome<T> = Pick<Run<T>, 'status' | 'result' | 'error' | 'progress'>;

/**
 * Runs `task` now and whenever `inputs` change, cancelling the run before. `false` runs nothing.
 * The task must pass its control to each query that it makes.
 */
export function useRun<T>(
  task: ((control: Control) => Promise<T>) | false,
  inputs: readonly unknown[],
): Run<T> {
  const { paused } = useStage();
  const [attempt, setAttempt] = useState(0);
  const [, redraw] = useState({});
  const wanted = task !== false;

  const job = useMemo(
    () => ({
      outcome: { status: wanted ? 'running' : 'idle' } as Outcome<T>,
      controller: new AbortController(),
      started: performance.now(),
    }),
    [wanted, attempt, ...inputs],
  );
  const update = (outcome: Outcome<T>) => {
    job.outcome = outcome;
    redraw({});
  };

  // A pause cancels unfinished work, and keeps what is finished.
  useEffect(() => {
    if (!task || paused || job.outcome.status !== 'running') return;
    const controller = (job.controller = new AbortController());
    const { signal } = controller;
    const settle = (outcome: Outcome<T>) => {
      if (!signal.aborted) update(outcome);
    };
    job.started = performance.now();
    task({
      signal,
      onProgress: (progress) => {
        settle({ status: 'running', progress });
      },
    }).then(
      (result) => {
        settle({ status: 'done', result });
      },
      (error: unknown) => {
        settle({ status: 'failed', error });
      },
    );
    return () => {
      controller.abort();
    };
  }, [job, paused]);

  return {
    ...job.outcome,
    started: job.started,
    stop: () => {
      if (job.outcome.status !== 'running') return;
      update({ status: 'stopped' });
      job.controller.abort();
    },
    restart: () => {
      setAttempt(attempt + 1);
    },
  };
}

/** One query on the view's text, or on another. It runs again when its options change in value. */
export function useQuery<Q extends Query>(
  query: Q,
  options: Options<Q> | false,
  otherText?: string,
): Run<Result<Q> & Timed> {
  const stage = useStage();
  const text = otherText ?? stage.text;
  return useRun(options !== false && ((control) => run(query, text, { ...options, ...control })), [
    query,
    text,
    JSON.stringify(options),
  ]);
}
