import type { SimplifyResult } from '../../../wasm/types/index.ts';
import { Button, Name } from '../../ui/index.ts';

/** Reads `x,-y` or `3,-2` as literals by number. It skips what names no variable, or one twice. */
export function literalsOf(value: string | undefined, names: string[], count: number): number[] {
  const literals = new Map<number, number>();
  for (const item of value?.split(',') ?? []) {
    const [, sign, name] = /^\s*([-~!¬]?)(.*?)\s*$/s.exec(item)!;
    const variable = /^\d+$/.test(name) ? Number(name) : names.indexOf(name) + 1;
    if (variable >= 1 && variable <= count && !literals.has(variable))
      literals.set(variable, sign ? -variable : variable);
  }
  return [...literals.values()];
}

export function written(literals: number[], names: string[]): string | undefined {
  const write = (literal: number) => {
    const name = names[Math.abs(literal) - 1] ?? '';
    return /^\p{L}[^,\s]*$/u.test(name) ? `${literal < 0 ? '-' : ''}${name}` : literal;
  };
  return literals.map(write).join() || undefined;
}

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
      {set.length > 0 && (
        <Button kind="quiet" onClick={onClear}>
          Free all
        </Button>
      )}
    </div>
  );
}
