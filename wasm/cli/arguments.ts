import { parseArgs } from 'node:util';
import { PereborError } from '../engine/index.ts';
import type { Option, OptionTable } from '../options/index.ts';

export const usageError = (message: string) => new PereborError('usage', message);

export interface Arguments {
  options: Record<string, unknown>;
  operands: string[];
}

const itemsOf = (list: string) =>
  list
    .split(',')
    .map((item) => item.trim())
    .filter(Boolean);

function integerOf(flag: string, text: string): number {
  if (!/^[-+]?\d+$/.test(text)) throw usageError(`${flag} takes a whole number, not "${text}".`);
  return Number(text);
}

/** Adds `n=8`, or `n=8,k=3`, to what the flag has been given before. */
function withIntegers(flag: string, text: string, before: object = {}): object {
  return text.split(',').reduce((all, item) => {
    const [, name, value] = /^\s*([^=\s]+)\s*=\s*(.*?)\s*$/.exec(item) ?? [];
    if (!name) throw usageError(`${flag} takes a name and a number, such as n=8, not "${item}".`);
    if (Object.hasOwn(all, name)) throw usageError(`${flag} ${name} is given twice.`);
    return { ...all, [name]: integerOf(`${flag} ${name}`, value) };
  }, before);
}

function valueOf(flag: string, { kind }: Option, text: string | undefined, before: unknown) {
  if (before !== undefined && kind !== 'integers') throw usageError(`${flag} is given twice.`);
  if (kind === 'boolean') {
    if (text !== undefined) throw usageError(`${flag} takes no value.`);
    return true;
  }
  if (text === undefined || /^--[a-z]{2,}$/.test(text)) throw usageError(`${flag} needs a value.`);
  switch (kind) {
    case 'variables':
    case 'strings':
      return itemsOf(text);
    case 'integer':
      return integerOf(flag, text);
    case 'integers':
      return withIntegers(flag, text, before as object | undefined);
    case 'duration':
      if (Number(text) > 0) return Number(text) * 1000;
      throw usageError(`${flag} takes a positive number of seconds, not "${text}".`);
    default:
      return text;
  }
}

/** A flag that `table` does not list is refused, or with `open` taken as a string. */
export function parse(
  command: string,
  args: string[],
  table: OptionTable,
  open: boolean,
): Arguments {
  const unlisted = open ? args.flatMap((arg) => /^--([^=]+)/.exec(arg)?.[1] ?? []) : [];
  const flags = new Map<string, [name: string, Option]>();
  for (const name of unlisted) flags.set(name, [name, { kind: 'string' }]);
  for (const [name, option] of Object.entries(table))
    flags.set(option.flag ?? name, [name, option]);
  const options = Object.fromEntries(
    [...flags].map(([flag, [, { kind }]]) => [
      flag,
      {
        type: kind === 'boolean' ? ('boolean' as const) : ('string' as const),
        ...(flag === 'help' && { short: 'h' }),
      },
    ]),
  );
  // Not strict, which refuses a value that starts with a dash, such as the formula "-a & b".
  const { tokens } = parseArgs({ args, options, strict: false, tokens: true });

  const values = new Map<string, unknown>();
  const operands = [];
  for (const token of tokens) {
    if (token.kind === 'positional') operands.push(token.value);
    if (token.kind !== 'option') continue;
    const { rawName: flag, value } = token;
    const known = flags.get(token.name);
    if (!known || (flag[1] !== '-' && flag !== '-e' && flag !== '-h')) {
      throw usageError(`${command} has no option ${flag}.`);
    }
    const [name, option] = known;
    values.set(name, valueOf(flag, option, value, values.get(name)));
  }
  return { options: Object.fromEntries(values), operands };
}
