import type { Result } from '../../../wasm/engine/index.ts';
import type { ViewProps } from '../../ui/view.ts';

export interface PanelProps extends ViewProps {
  formula: Result<'ppszFormula'>;
}

/** The order with `variable` at index `to`, as the state holds it. */
export function moved(order: readonly number[], variable: number, to: number): string {
  const others = order.filter((other) => other !== variable);
  others.splice(to, 0, variable);
  return others.join(',');
}

/** For the figure of a try, whose cards and clauses lie in long rows. */
export const TRACE_FIGURE = { maxHeight: 700, narrowest: 505 };
