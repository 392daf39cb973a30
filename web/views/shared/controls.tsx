// Controls that several views have.
import { type AlgorithmName, titleOf } from '../../../wasm/options/index.ts';
import { MOST_SEED, seedOf } from '../../../wasm/panels/index.ts';
import { NumberField, Toggle } from '../../ui/index.ts';
import type { ViewProps } from '../../ui/view.ts';

/** A checkbox for each rule. `onChange` gets them as a list with commas, or `none`. */
export function Rivals(props: {
  label: string;
  all: readonly AlgorithmName[];
  chosen: readonly string[];
  onChange: (list: string) => void;
}) {
  const { label, all, chosen, onChange } = props;
  const toggle = (name: string, on: boolean) =>
    onChange(
      all.filter((other) => (other === name ? on : chosen.includes(other))).join() || 'none',
    );
  return (
    <span class="controls" role="group" aria-label={label}>
      <span class="field" aria-hidden="true">
        {label}
      </span>
      {all.map((name) => (
        <Toggle
          key={name}
          label={titleOf(name)}
          value={chosen.includes(name)}
          onChange={(on) => toggle(name, on)}
        />
      ))}
    </span>
  );
}

export function SeedField({ view: { state, setState } }: { view: ViewProps }) {
  const onChange = (seed: number) => setState({ seed: String(seed) });
  return (
    <NumberField label="Seed" value={seedOf(state)} min={0} max={MOST_SEED} onChange={onChange} />
  );
}
