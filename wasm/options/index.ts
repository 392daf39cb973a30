// The options of each public function. The core checks their ranges; the command's flags are these.
import { PereborError } from '../engine/index.ts';

const KINDS = {
  string: { wanted: 'a string', fits: (value: unknown) => typeof value === 'string' },
  integer: { wanted: 'a whole number', fits: Number.isInteger },
  boolean: { wanted: 'true or false', fits: (value: unknown) => typeof value === 'boolean' },
  variables: {
    wanted: 'an array of variable numbers or names',
    fits: (value: unknown) =>
      Array.isArray(value) &&
      value.every((item) => typeof item === 'string' || typeof item === 'number'),
  },
  strings: {
    wanted: 'an array of strings',
    fits: (value: unknown) =>
      Array.isArray(value) && value.every((item) => typeof item === 'string'),
  },
  state: {
    wanted: 'a string, a number, a boolean or an array of them',
    fits: (value: unknown) =>
      [value].flat().every((item) => ['string', 'number', 'boolean'].includes(typeof item)),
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

export type OptionKinds = Record<string, keyof typeof KINDS>;

export const OPTIONS = {
  count: { algorithm: 'string', k: 'integer', small: 'integer' },
  analyze: { symbols: 'boolean' },
  tree: {
    algorithm: 'string',
    k: 'integer',
    small: 'integer',
    path: 'string',
    depth: 'integer',
    open: 'strings',
    symbols: 'boolean',
  },
  shrinkage: { algorithm: 'string', samples: 'integer', seed: 'integer' },
  solve: {
    algorithm: 'string',
    tau: 'integer',
    independence: 'integer',
    seed: 'integer',
    tries: 'integer',
  },
  trace: { tau: 'integer', seed: 'integer', order: 'variables', bits: 'string' },
  chance: { tau: 'integer', samples: 'integer', seed: 'integer' },
  qbf: { algorithm: 'string' },
  convert: { to: 'string' },
  generate: { n: 'integer', size: 'integer', k: 'integer', seed: 'integer' },
} satisfies Record<string, OptionKinds>;

const CONTROL: OptionKinds = { signal: 'signal', onProgress: 'callback', timeout: 'duration' };

/** The options that are set. Throws a usage error at one that is unknown or of the wrong type. */
export function checked<Given extends object>(
  name: string,
  own: OptionKinds,
  options: Given | undefined,
): Given {
  if (options != null && (typeof options !== 'object' || Array.isArray(options))) {
    throw new PereborError('usage', `The options of ${name} must be an object.`);
  }
  const kinds = { ...own, ...CONTROL };
  const given = Object.entries(options ?? {}).filter(([, value]) => value != null);
  for (const [option, value] of given) {
    if (!Object.hasOwn(kinds, option)) {
      const known = Object.keys(kinds).join(', ');
      throw new PereborError('usage', `${name} has no option ${option}. It has ${known}.`);
    }
    const { wanted, fits } = KINDS[kinds[option]];
    if (!fits(value)) throw new PereborError('usage', `The option ${option} must be ${wanted}.`);
  }
  return Object.fromEntries(given) as Given;
}
