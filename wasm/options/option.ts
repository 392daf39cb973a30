// What an option of a function is. Its check, its type, its flag and its help follow from this.
import type { AlgorithmName } from './algorithms.ts';

const isString = (value: unknown) => typeof value === 'string';
const isName = (value: unknown) => isString(value) || typeof value === 'number';
const isArrayOf = (fits: (item: unknown) => boolean) => (value: unknown) =>
  Array.isArray(value) && value.every(fits);
const isPlainObject = (value: unknown): value is object =>
  Object.prototype.toString.call(value) === '[object Object]';

const KINDS = {
  string: { wanted: 'a string', fits: isString },
  integer: { wanted: 'a whole number', fits: Number.isInteger },
  natural: {
    wanted: 'a whole number from 0, which past 2^53 must be a bigint or a string of digits',
    fits: (value: unknown) =>
      (isString(value) || typeof value === 'bigint' || Number.isSafeInteger(value)) &&
      /^\d+$/.test(String(value)),
  },
  boolean: { wanted: 'true or false', fits: (value: unknown) => typeof value === 'boolean' },
  name: { wanted: 'a name or a number', fits: isName },
  variables: { wanted: 'an array of variable numbers or names', fits: isArrayOf(isName) },
  strings: { wanted: 'an array of strings', fits: isArrayOf(isString) },
  integers: {
    wanted: 'an object of whole numbers, such as { n: 8 }',
    fits: (value: unknown) => isPlainObject(value) && Object.values(value).every(Number.isInteger),
  },
  state: {
    wanted: 'a string, a number, a boolean or an array of them',
    fits: (value: unknown) =>
      [value].flat().every((item) => isName(item) || typeof item === 'boolean'),
  },
  signal: {
    wanted: 'an AbortSignal',
    fits: (value: unknown) => typeof (value as AbortSignal).throwIfAborted === 'function',
  },
  callback: { wanted: 'a function', fits: (value: unknown) => typeof value === 'function' },
  duration: {
    wanted: 'a positive number of milliseconds',
    fits: (value: unknown) => typeof value === 'number' && value > 0,
  },
};

interface KindTypes {
  string: string;
  integer: number;
  natural: number | bigint | string;
  boolean: boolean;
  name: string | number;
  variables: readonly (number | string)[];
  strings: string[];
  integers: Readonly<Record<string, number>>;
}

/** The core checks a value's range. */
export interface Option {
  kind: keyof typeof KINDS;
  /** One line, for the command's help. */
  help?: string;
  /** The first is the default. */
  choices?: readonly string[];
  /** The algorithms that use it, if not all do. */
  usedBy?: readonly AlgorithmName[];
  /** Its flag, if that is not its name. */
  flag?: string;
  /** What stands for its value in the help, if not the usual word for its kind. */
  placeholder?: string;
}

export type OptionTable = Readonly<Record<string, Option>>;

/** The type of the options that a table declares. */
export type OptionsOf<Table extends OptionTable> = {
  -readonly [Name in keyof Table]?: Table[Name] extends { choices: readonly (infer Choice)[] }
    ? Choice
    : KindTypes[Table[Name]['kind'] & keyof KindTypes];
};

export const integer = (help: string, ...usedBy: AlgorithmName[]) =>
  ({ kind: 'integer', help, ...(usedBy.length > 0 && { usedBy }) }) as const;

export const algorithm = <const Names extends readonly AlgorithmName[]>(...choices: Names) =>
  ({ kind: 'string', choices }) as const;

export const SEED = integer('1 by default');

/** A sentence about the first option that is unknown or has a wrong value. */
export function faultIn(owner: string, table: OptionTable, options: object): string | undefined {
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(table, name)) {
      return `${owner} has no option ${name}. It has ${Object.keys(table).join(', ')}.`;
    }
    const { kind, choices } = table[name];
    if (!KINDS[kind].fits(value)) return `The option ${name} must be ${KINDS[kind].wanted}.`;
    if (choices && !choices.includes(value)) {
      return `The option ${name} must be one of ${choices.join(', ')}.`;
    }
  }
  return undefined;
}
