#!/usr/bin/env node
import { version } from '../../package.json';
import { PereborError, run } from '../engine/index.ts';
import { decodeLink } from '../link/index.ts';
import type { FunctionName } from '../options/index.ts';
import { parse, usageError } from './arguments.ts';
import { COMMANDS, type Command, type Options, type Outcome } from './commands.ts';
import { describe, printable } from './diagnostics.ts';
import { FIGURES, readLink } from './figures.ts';
import { helpFor, overview } from './help.ts';
import { withProgress } from './progress.ts';
import { readSource, type Source } from './source.ts';
import { isTool, TOOLS } from './tools.ts';
import { unusedFlags } from './unused.ts';
import { type CommandName, USAGES } from './usage.ts';

const EXIT_CODES = { input: 1, usage: 2, limit: 3, timeout: 3, internal: 70 };

const args = process.argv.slice(2);
// Known before the arguments are parsed, since an error in them is reported as JSON too.
let json = args.includes('--json');
let source: Source | undefined;

function print(output: string[] | string): void {
  process.stdout.write(typeof output === 'string' ? output : printable(`${output.join('\n')}\n`));
}

function warn(remarks: string[]): void {
  for (const remark of remarks) process.stderr.write(printable(`perebor: warning: ${remark}\n`));
}

function printJson(value: object): void {
  print(
    `${JSON.stringify(value, (_, item) => (typeof item === 'bigint' ? String(item) : item), 2)}\n`,
  );
}

/** The command, or that for the format which its `to` names and which it then takes out. */
function commandFor(name: FunctionName, options: Options): Command {
  const formats = FIGURES[name]?.formats;
  if (
    name === 'trace' &&
    options.step !== undefined &&
    options.to !== 'svg' &&
    options.to !== 'tikz'
  ) {
    throw usageError('--step goes with --to svg or --to tikz.');
  }
  if (!formats || options.to === undefined) return COMMANDS[name];
  const to = String(options.to);
  delete options.to;
  if (to === 'json') json = true;
  else if (!Object.hasOwn(formats, to))
    throw usageError(`--to must be one of json, ${Object.keys(formats).join(', ')}.`);
  else if (json) throw usageError(`--json and --to ${to} ask for different things.`);
  return json ? COMMANDS[name] : formats[to];
}

async function perform(name: CommandName, operands: string[], options: Options): Promise<Outcome> {
  if (isTool(name)) return TOOLS[name].perform(operands, options);
  const { e: text, ...rest } = options;
  const command = commandFor(name, rest);
  let link: string | undefined;
  if (name === 'figure') {
    link = await readLink(operands);
    // Diagnostics point into the link's text.
    source = { name: '<link>', input: (await decodeLink(link))?.text ?? '' };
  } else if (name === 'generate') {
    if (operands.length !== 1) {
      const { families } = await run('families', '');
      const list = families.map((family) => `\n  ${family.name.padEnd(16)}${family.description}`);
      throw usageError(`generate takes one of these families:${list.join('')}`);
    }
    source = { name: operands[0], input: operands[0] };
  } else {
    source = await readSource(operands, text as string | undefined);
  }
  const input = link ?? source.input;
  const outcome = await withProgress((onProgress) => command(input, { ...rest, onProgress }));
  warn(await unusedFlags(name, options, outcome.result, input));
  return outcome;
}

async function main([name, ...rest]: string[]): Promise<void> {
  const known = (word = ''): word is CommandName => Object.hasOwn(USAGES, word);
  if (name === '--version' || name === '-V') return print([`perebor ${version}`]);
  if (['--help', '-h', 'help'].includes(name))
    return print(known(rest[0]) ? helpFor(rest[0]) : overview());
  if (!known(name)) {
    const cause =
      name === undefined || name.startsWith('-')
        ? 'Give a command first'
        : `There is no command ${name}`;
    throw usageError(`${cause}. The commands are ${Object.keys(USAGES).join(', ')}.`);
  }
  const { operands, options } = parse(name, rest, USAGES[name].options, name === 'link');
  if (options.help) return print(helpFor(name));
  delete options.json;

  const { result, plain, code = 0 } = await perform(name, operands, options);
  if (json) {
    printJson(result);
  } else {
    if (source) process.stderr.write(await describe(result.warnings, source));
    else warn(result.warnings.map(({ message }) => message));
    print(await plain());
  }
  process.exitCode = code;
}

async function fail(cause: unknown): Promise<void> {
  const error =
    cause instanceof PereborError
      ? cause
      : new PereborError('internal', cause instanceof Error ? `${cause.stack}` : String(cause));
  const { kind, message, diagnostics } = error;
  process.exitCode = EXIT_CODES[kind];
  if (json) return printJson({ error: { kind, message, diagnostics } });
  if (source && (kind === 'input' || diagnostics[0].to > 0)) {
    process.stderr.write(await describe(diagnostics, source));
    return;
  }
  const command = Object.hasOwn(USAGES, args[0]) ? ` ${args[0]}` : '';
  const hint = kind === 'usage' ? `See perebor${command} --help.\n` : '';
  process.stderr.write(printable(`perebor: ${message}\n${hint}`));
}

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

await main(args).catch(fail);
