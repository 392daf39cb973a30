import './parameters.css';

import { useRef } from 'preact/hooks';

import { Button, Name, NumberField } from '../ui/index.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { OutputSelect } from './output-select.tsx';

const SHORTEST_SLIDER = 12;
const LARGEST_TYPED = 9_999_999;

interface DialProps {
  name: string;
  value: number;
  /** What the text says, if it could be read. */
  written: number | undefined;
  onChange: (value: number | undefined) => void;
}

function Dial({ name, value, written, onChange }: DialProps) {
  // The slider's ends never move inwards, or it would shrink under the pointer.
  const ends = useRef({ min: 1, max: SHORTEST_SLIDER }).current;
  ends.min = Math.min(ends.min, value, written ?? value);
  ends.max = Math.max(ends.max, value, 2 * (written ?? 0));
  const change = (next: number) => onChange(next === written ? undefined : next);
  return (
    <div class="parameter">
      <NumberField
        label={<Name>{name}</Name>}
        value={value}
        min={-LARGEST_TYPED}
        max={LARGEST_TYPED}
        onChange={change}
      />
      <input
        type="range"
        aria-label={`Slide ${name}`}
        {...ends}
        value={value}
        onInput={(event) => change(event.currentTarget.valueAsNumber)}
      />
      <Button
        kind="quiet"
        disabled={value === written}
        aria-label={`Reset ${name} to its value in the text`}
        onClick={() => onChange(undefined)}
      >
        Reset
      </Button>
    </div>
  );
}

/**
 * A control for each `param` of the text, or for a circuit's output. They leave the text as it is,
 * so every embed has them.
 */
export function Parameters({ workspace }: { workspace: Workspace }) {
  const set = workspace.choices.value.params;
  // A link's value may keep the text from being read at all, and must not be a dead end.
  const declared =
    workspace.lastRead.value?.reading.parameters ??
    (workspace.failed.value ? Object.keys(set).map((name) => ({ name, written: undefined })) : []);
  if (declared.length === 0) return <OutputSelect workspace={workspace} />;
  return (
    <div class="parameters" role="group" aria-label="Parameters">
      {declared.map(({ name, written }) => (
        <Dial
          key={name}
          name={name}
          value={Object.hasOwn(set, name) ? set[name] : written!}
          written={written}
          onChange={(value) => workspace.setParam(name, value)}
        />
      ))}
    </div>
  );
}
