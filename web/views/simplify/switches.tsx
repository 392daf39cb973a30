import type { SimplifyResult } from '../../../wasm/types/index.ts';
import { Action, Button, Name } from '../../ui/index.ts';

interface SwitchesProps {
  variables: SimplifyResult['variables'];
  set: number[];
  onToggle: (literal: number) => void;
  onClear: () => void;
}

/** A 0 and a 1 for each variable. Pressing the one that is down frees the variable again. */
export function Switches({ variables, set, onToggle, onClear }: SwitchesProps) {
  return (
    <div class="simplify-switches" role="group" aria-label="Set a variable">
      {variables.map(({ name, variable }) => (
        <span key={variable}>
          <Name>{name}</Name>
          {[-variable, variable].map((literal, value) => (
            <Button
              key={value}
              aria-label={`Set ${name} to ${value}`}
              aria-pressed={set.includes(literal)}
              onClick={() => onToggle(literal)}
            >
              {value}
            </Button>
          ))}
        </span>
      ))}
      <Action kind="quiet" does={set.length > 0 && onClear}>
        Clear all
      </Action>
    </div>
  );
}
