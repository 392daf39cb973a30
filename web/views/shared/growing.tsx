// Results that are drawn while they are still being worked out.
import type { ComponentChildren } from 'preact';
import { useMemo, useState } from 'preact/hooks';

import { Outcome, type Run, useRun } from '../../ui/index.ts';
import type { Control } from '../../ui/query.ts';

export type GrowingRun<T> = Run<T> & { partial: T | undefined };

/** As `useRun`, for a task that calls `show` with what it has so far. */
export function useGrowing<T>(
  task: ((control: Control, show: (partial: T) => void) => Promise<T>) | false,
  inputs: readonly unknown[],
): GrowingRun<T> {
  const [, redraw] = useState({});
  const latest = useMemo((): { partial?: T } => ({}), [task !== false, ...inputs]);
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
  children: (result: T, final: boolean) => ComponentChildren;
}) {
  const { run, doing, remedy, children } = props;
  const early = run.partial !== undefined && (run.status === 'running' || run.status === 'stopped');
  return (
    <>
      <Outcome
        run={early ? { ...run, status: 'done', result: run.partial } : run}
        doing={doing}
        remedy={remedy}
      >
        {(result) => children(result, !early)}
      </Outcome>
      {early && (
        <Outcome run={run} doing={doing}>
          {() => null}
        </Outcome>
      )}
    </>
  );
}
