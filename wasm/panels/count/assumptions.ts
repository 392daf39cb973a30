// Values that the reader has fixed. A link holds them as `rain,-wet`.
import type { Label } from '../../figures/index.ts';
import { formatCount } from '../../numbers/index.ts';
import { joined, name, say, setTo, type ViewState } from '../common/index.ts';

type Literal = readonly [name: string, value: boolean];

export interface Assumed {
  literals: readonly Literal[];
  /** As the core's queries take them. */
  assume: string[];
  valueOf: (name: string) => boolean | undefined;
}

/** The same for x1, x_1 and x_{1}, so that an embed's author may write any of them. */
const keyOf = (name: string) => name.replace(/[{}]/g, '').replace(/([^\d_])_(?=\d)/g, '$1');

// A name from a file may hold anything.
const escaped = (name: string) =>
  name.replace(/^-|[%,]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
const unescaped = (text: string) =>
  text.replace(/%(2[5cd])/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));

export function assumedIn(state: ViewState): Assumed {
  const byKey = new Map<string, Literal>();
  for (const item of state.assume?.split(',') ?? []) {
    const name = unescaped(item.trim().replace(/^-/, ''));
    if (name) byKey.set(keyOf(name), [name, !item.trim().startsWith('-')]);
  }
  const literals = [...byKey.values()];
  return {
    literals,
    assume: literals.map(([name, value]) => (value ? '+' : '-') + name),
    valueOf: (name) => (literals.length > 0 ? byKey.get(keyOf(name))?.[1] : undefined),
  };
}

/** The key `assume` with one more value. Undefined frees the variable again. */
export function withAssumed({ literals }: Assumed, name: string, value: boolean | undefined) {
  const kept = literals.filter(([other]) => keyOf(other) !== keyOf(name));
  if (value !== undefined) kept.push([name, value]);
  return kept.map(([name, value]) => (value ? '' : '-') + escaped(name)).join() || undefined;
}

const MOST_SAID = 12;

/** "x = 1, y = 0" after `lead`, or nothing if nothing is assumed. */
export function assumedWords({ literals }: Assumed, lead: string): Label {
  if (literals.length === 0) return '';
  const values = literals.slice(0, MOST_SAID).map(([x, to]) => setTo(name(x), to));
  const more = literals.length - values.length;
  return say`${lead}${joined(values, ', ')}${more > 0 && ` and ${formatCount(more)} more`}`;
}
