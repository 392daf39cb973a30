// Reading a view's state.

/**
 * All that a link or an embed's attributes store of a view. An absent key means its default.
 * Anyone can write a link, so any value may be nonsense: read them with the helpers below.
 */
export type ViewState = Readonly<Partial<Record<string, string>>>;

const INTEGER = /^-?\d+$/;

/** One of `choices`, of which the first is the default. */
export function choiceOf<T extends string>(
  value: string | undefined,
  choices: readonly [T, ...T[]],
): T {
  return choices.find((choice) => choice === value) ?? choices[0];
}

/** A whole number moved into its range, or undefined if the value is not one. */
export function integerOf(
  value: string | undefined,
  least: number,
  most: number,
): number | undefined {
  if (value === undefined || !INTEGER.test(value)) return undefined;
  return Math.min(most, Math.max(least, Number(value)));
}

/** A bad value goes on to the core, which says what is wrong with it. */
export const numberOf = (value: string | undefined): number | undefined =>
  value === undefined ? undefined : Number(value);

export const MOST_SEED = Number.MAX_SAFE_INTEGER;

export const seedOf = (state: ViewState): number => integerOf(state.seed, 0, MOST_SEED) ?? 1;

/** Those of `all` that a list with commas names. */
export const rivalsOf = <T extends string>(list: string, all: readonly T[]): T[] =>
  all.filter((name) => list.split(',').includes(name));

/** The change that removes these keys. */
export const cleared = (keys: readonly string[]): ViewState =>
  Object.fromEntries(keys.map((key) => [key, undefined]));
