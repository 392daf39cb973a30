// Controls that several views have.
import type { ComponentType } from 'preact';

import { type AlgorithmName, titled, titleOf } from '../../../wasm/options/index.ts';
import { choiceOf, cleared, MOST_SEED, seedOf } from '../../../wasm/panels/index.ts';
import { Button, NotApplicable, NumberField, Select, Toggle } from '../../ui/index.ts';
import type { ViewProps } from '../../ui/view.ts';

/** The view, or for a quantified text the way to the view that takes one. */
export const forFormulas = (Body: ComponentType<ViewProps>) => (props: ViewProps) =>
  props.reading.quantified ? (
    <NotApplicable
      actions={<Button onClick={() => props.open({ view: 'qbf' })}>Open the QBF view</Button>}
    >
      This view is about formulas without quantifiers. A quantified one has a game tree instead.
    </NotApplicable>
  ) : (
    <Body {...props} />
  );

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

/** Sets the state's `algorithm`, and clears the keys that pointed into the last one's result. */
export function AlgorithmSelect(props: {
  view: ViewProps;
  choices: readonly ['auto', ...AlgorithmName[]];
  clears?: readonly string[];
}) {
  const { view, choices, clears = [] } = props;
  return (
    <Select
      label="Algorithm"
      value={choiceOf(view.state.algorithm, choices)}
      options={titled(choices)}
      onChange={(name) =>
        view.setState({ ...cleared(clears), algorithm: name === 'auto' ? undefined : name })
      }
    />
  );
}

export function SeedField({ view: { state, setState } }: { view: ViewProps }) {
  const onChange = (seed: number) => setState({ seed: String(seed) });
  return (
    <NumberField label="Seed" value={seedOf(state)} min={0} max={MOST_SEED} onChange={onChange} />
  );
}
