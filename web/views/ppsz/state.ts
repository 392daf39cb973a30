import type { Result } from '../../../wasm/engine/index.ts';
import { numberOf, type ViewState } from '../../../wasm/panels/index.ts';
import type { TryOptions } from '../../../wasm/types/index.ts';
import type { ViewProps } from '../../ui/view.ts';

export interface PanelProps extends ViewProps {
  formula: Result<'ppszFormula'>;
}

export const tryOptions = (state: ViewState): TryOptions => ({
  tau: numberOf(state.tau),
  seed: numberOf(state.seed),
  order: state.order?.split(/[\s,]+/).filter(Boolean),
  bits: state.bits,
  follow: state.follow,
});

/** The order with `variable` at index `to`, as the state holds it. */
export function moved(order: readonly number[], variable: number, to: number): string {
  const others = order.filter((other) => other !== variable);
  others.splice(to, 0, variable);
  return others.join(',');
}
