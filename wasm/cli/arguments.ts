import { parseArgs } from 'node:util';
import { PereborError } from '../engine/index.ts';
import type { OptionKinds } from '../options/index.ts';

export const usageError = (message: string) => new PereborError('usage', message);

export interface Arguments {
  options: Record<string, unknown>;
  operands: string[];
}

function valueOf(flag: string, kind: OptionKinds[string], text: string): unknown {
  if (kind === 'variables' || kind === 'strings')
    return text
      .split(',')
      .map((item) => item.trim())
      .filter(Boolean);
  if (kind === 'integer') {
    if (!/^[-+]?\d+$/.test(text)) throw usageError(`${flag} takes a whole number, not "${text}".`);
    return Number(text);
  }
  if (kind === 'duration') {
    if (!(Number(text) > 0))
      throw usageError(`${flag} takes a positive number of seconds, not "${text}".`);
    return Number(text) * 1000;
  }
  return text;
}

/** `others` is the kind of the flags that `kinds` does not list. Without it they are refused. */
export function parse(
  command: string,
  args: string[],
  kinds: OptionKinds,
  others?: 'string',
): Arguments {
  const unlisted = args.flatMap((arg) => /^--([^=]+)/.exec(arg)?.[1] ?? []);
  const all: OptionKinds = {
    ...(others && Object.fromEntries(unlisted.map((name) => [name, others]))),
    ...kinds,
  };
  const options = Object.fromEntries(
    Object.entries(all).map(([name, kind]) => [
      name,
      {
        type: kind === 'boolean' ? ('boolean' as const) : ('string' as const),
        ...(name === 'help' && { short: 'h' }),
      },
    ]),
  );
  // Not strict, which refuses a value that starts with a dash, such as the formula "-a & b".
  const { tokens } = parseArgs({ args, options, strict: false, tokens: true });

  const parsed: Arguments = { options: {}, operands: [] };
  for (const token of tokens) {
    if (token.kind === 'positional') parsed.operands.push(token.value);
    if (token.kind !== 'option') continue;
    const { name, rawName: flag, value } = token;
    if (!Object.hasOwn(all, name) || (flag[1] !== '-' && flag !== '-e' && flag !== '-h')) {
      throw usageError(`${command} has no option ${flag}.`);
    }
    if (Object.hasOwn(parsed.options, name)) throw usageError(`${flag} is given twice.`);
    const bare = all[name] === 'boolean';
    if (bare && value !== undefined) throw usageError(`${flag} takes no value.`);
    if (!bare && (value === undefined || /^--[a-z]{2,}$/.test(value)))
      throw usageError(`${flag} needs a value.`);
    parsed.options[name] = value === undefined ? true : valueOf(flag, all[name], value);
  }
  return parsed;
}
