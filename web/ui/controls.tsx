import { type ButtonHTMLAttributes, type ComponentChildren, createPortal } from 'preact';
import { useId, useState } from 'preact/hooks';

import { type Hall, useStage } from './stage.ts';

interface Field<T> {
  label: ComponentChildren;
  value: T;
  onChange: (value: T) => void;
}

interface Range {
  min: number;
  max: number;
}

/** Pairs of a value and what the reader sees for it. */
type Options<T> = readonly (readonly [value: T, label: string])[];

/** Stays where it is written, except in the full window, which takes it out of the picture. */
export function Tucked({ at, children }: { at: keyof Hall; children: ComponentChildren }) {
  const { hall } = useStage();
  return hall ? createPortal(children, hall[at]) : <>{children}</>;
}

/** A row of controls. The figure-only form keeps it only if it is `essential`. */
export function Controls(props: { essential?: boolean; children: ComponentChildren }) {
  if (useStage().compact && !props.essential) return null;
  return (
    <Tucked at="foot">
      <div class="controls">{props.children}</div>
    </Tucked>
  );
}

export function Button({
  kind = 'plain',
  ...rest
}: { kind?: 'plain' | 'primary' | 'quiet' } & ButtonHTMLAttributes) {
  return <button type="button" class={`button ${kind}`} {...rest} />;
}

type ActionProps = Parameters<typeof Button>[0] & { does: (() => void) | false | undefined };

/** A button that at times has nothing to do. It is never `disabled`, which would drop the focus. */
export const Action = ({ does, ...rest }: ActionProps) => (
  <Button aria-disabled={!does} onClick={() => does && does()} {...rest} />
);

/** Takes back the reader's last move. */
export const Undo = ({ does }: Pick<ActionProps, 'does'>) => <Action does={does}>Undo</Action>;

export function Select<T extends string>(props: Field<T> & { options: Options<T> }) {
  const id = useId();
  return (
    <span class="field">
      <label for={id}>{props.label}</label>
      <select
        id={id}
        value={props.value}
        onChange={(event) => {
          props.onChange(event.currentTarget.value as T);
        }}
      >
        {props.options.map(([value, label]) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </select>
    </span>
  );
}

/** A few options side by side, such as the parts of a view. Its label is only read aloud. */
export function Choice<T extends string>(props: Field<T> & { label: string; options: Options<T> }) {
  const group = useId();
  return (
    <span class="choice" role="radiogroup" aria-label={props.label}>
      {props.options.map(([value, label]) => (
        <label key={value} data-checked={value === props.value}>
          <input
            type="radio"
            name={group}
            checked={value === props.value}
            onChange={() => {
              props.onChange(value);
            }}
          />
          <span class="focus-ring" />
          {label}
        </label>
      ))}
    </span>
  );
}

/** A whole number. What is typed counts once it is in range, and is moved there on leaving. */
export function NumberField(
  props: Omit<Field<number>, 'value'> & Range & { value: number | undefined },
) {
  const { value, min, max, onChange } = props;
  const id = useId();
  const [typed, setTyped] = useState<string>();
  return (
    <span class="field">
      <label for={id}>{props.label}</label>
      <input
        id={id}
        type="number"
        min={min}
        max={max}
        value={typed ?? value ?? ''}
        style={{ width: `${Math.min(Math.max(String(max).length, 2), 7) + 5}ch` }}
        onInput={({ currentTarget: input }) => {
          setTyped(input.value);
          if (input.value !== '' && input.validity.valid) onChange(input.valueAsNumber);
        }}
        onChange={({ currentTarget: input }) => {
          const nearest = Math.min(max, Math.max(min, Math.round(input.valueAsNumber)));
          if (!Number.isNaN(nearest) && nearest !== value) onChange(nearest);
          setTyped(undefined);
        }}
      />
    </span>
  );
}

export function Slider(props: Field<number> & Range) {
  const id = useId();
  return (
    <span class="field">
      <label for={id}>{props.label}</label>
      <input
        id={id}
        type="range"
        min={props.min}
        max={props.max}
        value={props.value}
        onInput={(event) => {
          props.onChange(event.currentTarget.valueAsNumber);
        }}
      />
      <span class="reading-out">{props.value}</span>
    </span>
  );
}

export function Toggle({ label, value, onChange }: Field<boolean>) {
  return (
    <label class="field">
      <input
        type="checkbox"
        checked={value}
        onChange={(event) => {
          onChange(event.currentTarget.checked);
        }}
      />
      {label}
    </label>
  );
}
