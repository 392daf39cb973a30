// Results that are drawn while they are still being worked out.
import type { ComponentChildren } from 'preact';
import { useMemo, useState } from 'preact/hooks';

import type { Control } from '../../wasm/panels/index.ts';
import { Outcome } from './outcome.tsx';
import { type Run, useRun } from './query.ts';

export type GrowingRun<T> = Run<T> & { partial: T | undefined };

/** As `useRun`, for a task that calls `show` with what it has so far. `known` comes before it. */
export function useGrowing<T>(
  task: ((control: Control, show: (partial: T) => void) => Promise<T>) | false,
  inputs: readonly unknown[],
  known?: () => T | undefined,
): GrowingRun<T> {
  const [, redraw] = useState({});
  const latest = useMemo(() => ({ partial: known?.() }), [task !== false, ...inputs]);
  const show = (partial: T) => {
    latest.partial = partial;
    redraw({});
  };
  const run = useRun(task && ((control) => task(control, show)), inputs);
  return { ...run, partial: latest.partial };
}

/** As `Outcome`, but a partial result is drawn too, over the progress. Stopping keeps it. */
export function Growing<T>(props: {
  run: GrowingRun<T>;
  doing: string;
  remedy?: ComponentChildren;
  /** What is still to come only fills in details, so it shows no progress, and its error leaves the rest. */
  quiet?: boolean;
  children: (result: T, final: boolean) => ComponentChildren;
}) {
  const { run, doing, remedy, quiet, children } = props;
  const early =
    run.partial !== undefined && run.status !== 'done' && (quiet || run.status !== 'failed');
  return (
    <>
      <Outcome
        run={early ? { ...run, status: 'done', result: run.partial } : run}
        doing={doing}
        remedy={remedy}
      >
        {(result) => children(result, !early)}
      </Outcome>
      {early && (!quiet || run.status === 'failed') && (
        <Outcome run={run} doing={doing}>
          {() => null}
        </Outcome>
      )}
    </>
  );
}
