import { MOST_SAMPLES, samplesOf } from '../../../wasm/panels/shrinkage/index.ts';
import { NumberField } from '../../ui/index.ts';
import type { ViewProps } from '../../ui/view.ts';

export function SamplesField({ view: { state, setState } }: { view: ViewProps }) {
  return (
    <NumberField
      label="Samples"
      value={samplesOf(state)}
      min={1}
      max={MOST_SAMPLES}
      onChange={(value) => setState({ samples: String(value) })}
    />
  );
}
