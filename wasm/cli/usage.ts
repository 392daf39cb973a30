// What each command takes: its function's options, and those that only a command has.
import { DEFAULT_PORT } from '../link/index.ts';
import { type FunctionName, FUNCTIONS, type OptionTable } from '../options/index.ts';
import { FIGURES } from './figures.ts';

export interface Usage {
  summary: string;
  operand: string;
  /** An option without help or choices is left out of the help. */
  options: OptionTable;
}

export type CommandName = FunctionName | 'serve' | 'site';

export const INPUT = '[FILE | - | -e TEXT]';

const ALWAYS: OptionTable = {
  json: { kind: 'boolean', help: 'print the result as JSON' },
  help: { kind: 'boolean' },
};

export const COMMON: OptionTable = {
  ...ALWAYS,
  timeout: { kind: 'duration', help: 'give up after this long' },
};

const STEP: OptionTable = {
  step: { kind: 'integer', help: 'the step that svg or tikz draws; the outcome by default' },
};

function usageOfFunction(name: FunctionName): Usage {
  const { summary, options } = FUNCTIONS[name];
  if (name === 'generate')
    return { summary, operand: 'FAMILY', options: { ...options, ...COMMON } };
  const figure = FIGURES[name];
  const to: OptionTable | undefined = figure && {
    to: {
      kind: 'string',
      placeholder: 'FORMAT',
      choices: ['json', ...Object.keys(figure.formats)],
      help: figure.help,
    },
  };
  return {
    summary,
    operand: INPUT,
    options: { ...options, ...to, ...(name === 'trace' && STEP), e: { kind: 'string' }, ...COMMON },
  };
}

export const USAGES = {
  ...Object.fromEntries(
    Object.keys(FUNCTIONS).map((name) => [name, usageOfFunction(name as FunctionName)]),
  ),
  serve: {
    summary: 'serve the page on loopback',
    operand: '',
    options: {
      port: { kind: 'integer', help: `${DEFAULT_PORT} by default, or a free one if that is taken` },
      ...ALWAYS,
    },
  },
  site: {
    summary: 'write the page as static files',
    operand: 'DIR',
    options: {
      force: { kind: 'boolean', help: 'overwrite files that are edited, or not from Perebor' },
      ...ALWAYS,
    },
  },
} as Record<string, Usage> as Record<CommandName, Usage>;
