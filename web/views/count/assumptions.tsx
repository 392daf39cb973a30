// Values that the reader has fixed by a click. A link holds them as `rain,-wet`.
import { Button, Name, Truth } from '../../ui/index.ts';
import { Icon } from '../../ui/icon.tsx';
import type { ViewProps } from '../../ui/view.ts';

type Literal = readonly [name: string, value: boolean];

export interface Assumptions {
  literals: readonly Literal[];
  /** As the core's queries take them. */
  assume: string[];
  valueOf: (name: string) => boolean | undefined;
  /** Undefined frees the variable again. */
  set: (name: string, value: boolean | undefined) => void;
  clear: () => void;
}

/** The same for x1, x_1 and x_{1}, so that an embed's author may write any of them. */
const keyOf = (name: string) => name.replace(/[{}]/g, '').replace(/([^\d_])_(?=\d)/g, '$1');

// A name from a file may hold anything.
const escaped = (name: string) =>
  name.replace(/^-|[%,]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
const unescaped = (text: string) =>
  text.replace(/%(2[5cd])/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));

export function assumptionsOf({ state, setState }: ViewProps): Assumptions {
  const byKey = new Map<string, Literal>();
  for (const item of state.assume?.split(',') ?? []) {
    const name = unescaped(item.trim().replace(/^-/, ''));
    if (name) byKey.set(keyOf(name), [name, !item.trim().startsWith('-')]);
  }
  const literals = [...byKey.values()];
  const keep = (kept: readonly Literal[]) =>
    setState({
      assume: kept.map(([name, value]) => (value ? '' : '-') + escaped(name)).join() || undefined,
      model: undefined,
      draw: undefined,
    });
  return {
    literals,
    assume: literals.map(([name, value]) => (value ? '+' : '-') + name),
    valueOf: (name) => (literals.length > 0 ? byKey.get(keyOf(name))?.[1] : undefined),
    set(name, value) {
      const others = literals.filter(([other]) => keyOf(other) !== keyOf(name));
      keep(value === undefined ? others : [...others, [name, value]]);
    },
    clear: () => keep([]),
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
