import { useMemo, useState } from 'preact/hooks';

import { type Run, useRun } from '../../ui/index.ts';
import type { Control } from '../../ui/query.ts';

/** A run whose items are shown as they come. Those of earlier inputs never are. */
export function useGrowing<Item>(
  task: ((add: (item: Item) => void, control: Control) => Promise<void>) | false,
  inputs: readonly unknown[],
): { items: readonly Item[]; run: Run<void> } {
  const grown = useMemo(() => ({ items: [] as Item[] }), [task === false, ...inputs]);
  const [, redraw] = useState({});
  const run = useRun(
    task &&
      ((control) => {
        let count = 0;
        // After a pause the task starts again, and what it has shown stays until it is passed.
        return task((item) => {
          if (control.signal.aborted || ++count <= grown.items.length) return;
          grown.items = [...grown.items, item];
          redraw({});
        }, control);
      }),
    [grown],
  );
  return { items: grown.items, run };
}
