// What a key of a view's state is. Links, embeds and drafts hold the state as strings.

/** One of a list, whose first is the default, or any string that fits. */
export type Values = readonly string[] | { wanted: string; fits: (value: string) => boolean };

export interface ViewKeys<Name extends string = string> {
  name: Name;
  /** State keys that outlive an edit of the text, such as `algorithm` or `seed`. */
  options: readonly string[];
  /** State keys that point into one formula, such as open nodes or a step. They come and go with it. */
  position: readonly string[];
  values: Readonly<Record<string, Values>>;
}

export const matching = (pattern: RegExp, wanted: string): Values => ({
  wanted,
  fits: (value) => pattern.test(value),
});

export const listOf = (items: readonly string[]): Values => ({
  wanted: `some of ${items.join(', ')} with commas, or none`,
  fits: (value) => value === 'none' || value.split(',').every((item) => items.includes(item)),
});

export const INTEGER = matching(/^-?\d+$/, 'a whole number');
export const STEP = matching(/^(-?\d+|last)$/, 'a whole number, or last');
export const BITS = matching(/^[01]+$/, '0s and 1s, such as 011');
export const PATHS = matching(/^[01,]+$/, 'paths of 0s and 1s with commas, such as 011,10');
/** For what only the text can tell, such as a variable's name. */
export const ANY: Values = { wanted: 'anything', fits: () => true };

/** The key `exercise`: a task's name, or a flag that means the first. */
export const oneOfTasks = (...tasks: string[]): Values => ({
  wanted: `one of ${tasks.join(', ')}`,
  fits: (value) => tasks.includes(value) || /^(true|false|[01]|exercise)$/i.test(value),
});

export function view<
  Name extends string,
  const Options extends Record<string, Values>,
  const Position extends Record<string, Values>,
>(name: Name, keys: { options: Options; position: Position }) {
  const { options, position } = keys;
  const values: Options & Position = { ...options, ...position };
  return { name, options: Object.keys(options), position: Object.keys(position), values };
}

export const quoted = (value: string): string => `“${value.slice(0, 40)}”`;

/** What becomes of a slip, which its sentence tells: a link's is passed over, and an author's is an error. */
export type Fate = 'ignored' | 'refused';

export const wrongValue = (key: string, wanted: string, value: string, fate: Fate): string =>
  `The option ${key} must be ${wanted}` +
  (fate === 'ignored' ? `. ${quoted(value)} is ignored.` : `, not ${quoted(value)}.`);

/** A sentence for each value that the view does not take. */
export function slipsIn(
  state: Partial<Record<string, string>>,
  { values }: ViewKeys,
  fate: Fate = 'ignored',
): string[] {
  return Object.entries(values).flatMap(([key, allowed]) => {
    const value = state[key];
    if (!value || ('fits' in allowed ? allowed.fits(value) : allowed.includes(value))) return [];
    const wanted = 'fits' in allowed ? allowed.wanted : `one of ${allowed.join(', ')}`;
    return [wrongValue(key, wanted, value, fate)];
  });
}

/** A sentence for each key that is neither the view's nor one of `others`. */
export function strangersIn(
  state: object,
  view: ViewKeys,
  others: readonly string[],
  fate: Fate = 'ignored',
): string[] {
  const known = [...Object.keys(view.values), ...others];
  const then = fate === 'ignored' ? ', and will ignore it' : '';
  return Object.keys(state)
    .filter((key) => !known.includes(key))
    .map((key) => `The view ${view.name} has no option ${key}${then}. It has ${known.join(', ')}.`);
}
