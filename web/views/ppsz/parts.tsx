// What the panels share.
import type { ComponentChildren } from 'preact';
import { useId } from 'preact/hooks';

import type { Label } from '../../../wasm/figures/index.ts';
import { PPSZ_VIEW } from '../../../wasm/options/index.ts';
import { cleared, integerOf, MOST_SEED, seedOf } from '../../../wasm/panels/index.ts';
import { MOST_TAU } from '../../../wasm/panels/ppsz/index.ts';
import { ppszExamples } from '../../examples/ppsz.ts';
import {
  Button,
  Controls,
  NotApplicable,
  NumberField,
  Prose,
  Report,
  Select,
  Slider,
} from '../../ui/index.ts';
import { useWidth } from '../../ui/use-width.ts';
import type { PanelProps } from './state.ts';

/** In less room, the settings would push the figure off the first screen, so they follow it. */
const ROOM_FOR_SETTINGS = 520;

export function WithSettings(props: { settings: ComponentChildren; children: ComponentChildren }) {
  const [element, width] = useWidth(ROOM_FOR_SETTINGS);
  const settings = <Controls>{props.settings}</Controls>;
  return (
    <div class="stack" ref={element}>
      {width >= ROOM_FOR_SETTINGS && settings}
      {props.children}
      {width < ROOM_FOR_SETTINGS && settings}
    </div>
  );
}

export function TauControl({ state, setState, formula }: PanelProps) {
  return (
    <Slider
      label="τ"
      min={1}
      max={MOST_TAU}
      value={integerOf(state.tau, 1, MOST_TAU) ?? formula.tau}
      onChange={(tau) => setState({ tau: String(tau) })}
    />
  );
}

export function IndependenceControl({ state, setState }: PanelProps) {
  return (
    <Select
      label="Independence K"
      value={state.independence ?? ''}
      options={['', ...'12345678'].map((k) => [k, k || 'default'])}
      onChange={(k) => setState({ independence: k || undefined })}
    />
  );
}

/** A new seed takes the place of an order and bits that were set by hand. */
export function SeedControl({ state, setState, next }: PanelProps & { next?: string }) {
  const seed = seedOf(state);
  const draw = (value: number) =>
    setState({ seed: String(value), order: undefined, bits: undefined });
  return (
    <>
      <NumberField label="Seed" min={0} max={MOST_SEED} value={seed} onChange={draw} />
      {next && <Button onClick={() => draw(seed < MOST_SEED ? seed + 1 : 0)}>{next}</Button>}
    </>
  );
}

/** Chooses the state's `follow`. Without `otherwise`, the first solution is the default. */
export function SolutionControl(
  props: PanelProps & { label: string; solutions: readonly string[]; otherwise?: string },
) {
  const { state, setState, solutions, otherwise } = props;
  const { follow } = state;
  const all = follow && !solutions.includes(follow) ? [...solutions, follow] : solutions;
  const options = all.map((digits, at): [string, string] => [
    digits,
    digits.length <= 12 ? `solution ${digits}` : `solution ${at + 1}`,
  ]);
  if (otherwise) options.unshift(['', otherwise]);
  if (options.length < 2) return null;
  return (
    <Select
      label={props.label}
      value={follow ?? options[0][0]}
      options={options}
      onChange={(digits) => setState({ follow: digits || undefined, bits: undefined })}
    />
  );
}

/** A line of text that counts when it is left or Enter is pressed. */
export function TextField(props: {
  label: string;
  value: string;
  onChange: (value: string | undefined) => void;
}) {
  const id = useId();
  return (
    <span class="field ppsz-text">
      <label for={id}>{props.label}</label>
      <input
        id={id}
        type="text"
        spellcheck={false}
        autocomplete="off"
        // Uncontrolled, so that a result which arrives meanwhile does not undo what is typed.
        ref={(input) => {
          if (input && input.defaultValue !== props.value) {
            input.value = input.defaultValue = props.value;
          }
        }}
        onChange={({ currentTarget }) => props.onChange(currentTarget.value.trim() || undefined)}
      />
    </span>
  );
}

export function Reset({ setState }: PanelProps) {
  const keys = [...PPSZ_VIEW.options, ...PPSZ_VIEW.position].filter((key) => key !== 'panel');
  return <Button onClick={() => setState(cleared(keys))}>Use the defaults</Button>;
}

export function NoSolution({ children }: { children: Label }) {
  return (
    <NotApplicable example={ppszExamples[0]}>
      <Report summary="This formula has no solution." />
      <Prose>{children}</Prose>
    </NotApplicable>
  );
}
