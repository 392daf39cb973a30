import { type Assumed, assumedIn, withAssumed } from '../../../wasm/panels/count/index.ts';
import { Button, Name, Truth } from '../../ui/index.ts';
import { Icon } from '../../ui/icon.tsx';
import type { ViewProps } from '../../ui/view.ts';

export interface Assumptions extends Assumed {
  /** Undefined frees the variable again. */
  set: (name: string, value: boolean | undefined) => void;
  clear: () => void;
}

export function assumptionsOf({ state, setState }: ViewProps): Assumptions {
  const assumed = assumedIn(state);
  const keep = (assume?: string) => setState({ assume, model: undefined, draw: undefined });
  return {
    ...assumed,
    set: (name, value) => keep(withAssumed(assumed, name, value)),
    clear: () => keep(),
  };
}

export function AssumedValues({ of: { literals, set, clear } }: { of: Assumptions }) {
  if (literals.length === 0) return null;
  return (
    <div class="count-assumed" role="group" aria-label="Assumptions">
      assuming
      {literals.map(([name, value]) => (
        <Button key={name} title={`Stop assuming ${name}`} onClick={() => set(name, undefined)}>
          <span class="math">
            <Name>{name}</Name> = <Truth value={value} />
          </span>
          <Icon name="close" />
        </Button>
      ))}
      {literals.length > 1 && (
        <Button kind="quiet" onClick={clear}>
          Clear all
        </Button>
      )}
    </div>
  );
}
