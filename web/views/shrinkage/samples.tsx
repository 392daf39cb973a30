import { integerOf, type ViewState } from '../../../wasm/panels/index.ts';
import { NumberField } from '../../ui/index.ts';
import type { ViewProps } from '../../ui/view.ts';

const MOST_SAMPLES = 10_000;

export const samplesOf = (state: ViewState) => integerOf(state.samples, 1, MOST_SAMPLES) ?? 200;

export function SamplesField({ view: { state, setState } }: { view: ViewProps }) {
  return (
    <NumberField
      label="Branches"
      value={samplesOf(state)}
      min={1}
      max={MOST_SAMPLES}
      onChange={(value) => setState({ samples: String(value) })}
    />
  );
}
