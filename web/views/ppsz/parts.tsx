// What the panels share.
import { useId } from 'preact/hooks';

import type { Label } from '../../../wasm/figures/index.ts';
import { PPSZ_VIEW } from '../../../wasm/options/index.ts';
import {
  cleared,
  integerOf,
  MOST_SEED,
  seedOf,
  type ViewState,
} from '../../../wasm/panels/index.ts';
import { MOST_TAU } from '../../../wasm/panels/ppsz/index.ts';
import { Fields, NotApplicable, Options } from '../../frame/index.ts';
import { Button, NumberField, Report, Select, Slider } from '../../ui/index.ts';
import type { Example } from '../../ui/example.ts';
import type { PanelProps } from './state.ts';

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

function IndependenceControl({ state, setState }: PanelProps) {
  return (
    <Select
      label="Independence K"
      value={state.independence ?? ''}
      options={['', ...'12345678'].map((k) => [k, k || 'default'])}
      onChange={(k) => setState({ independence: k || undefined })}
    />
  );
}

/** Those of the derandomized search, whether it is shown whole or by rounds. */
export const SearchSettings = (props: PanelProps) => (
  <>
    <Fields>
      <TauControl {...props} />
    </Fields>
    <Options keys={['independence']}>
      <IndependenceControl {...props} />
    </Options>
  </>
);

/** A new seed takes the place of an order and bits that were set by hand. */
const drawnBy = (seed: number) => ({ seed: String(seed), order: undefined, bits: undefined });

export const SeedControl = ({ state, setState }: PanelProps) => (
  <NumberField
    label="Seed"
    min={0}
    max={MOST_SEED}
    value={seedOf(state)}
    onChange={(seed) => setState(drawnBy(seed))}
  />
);

export function NextSeed({ state, setState, label }: PanelProps & { label: string }) {
  const seed = seedOf(state);
  return (
    <Button onClick={() => setState(drawnBy(seed < MOST_SEED ? seed + 1 : 0))}>{label}</Button>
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

export const NoSolution = ({ why, example }: { why: Label; example: Example }) => (
  <>
    <Report summary="This formula has no solution." />
    <NotApplicable why={why} example={example} />
  </>
);

/** Opens a try in the panel that steps through it. */
export const OpenTrace = (props: { view: PanelProps; at: ViewState }) => (
  <Button kind="quiet" onClick={() => props.view.choosePart({ ...props.at, panel: 'try' })}>
    Open as a trace
  </Button>
);
