// What each command takes: its function's options, and those that only a command has.
import { type FunctionName, FUNCTIONS, type OptionTable } from '../options/index.ts';
import { FIGURES } from './figures.ts';
import { type ToolName, TOOLS } from './tools.ts';

export interface Usage {
  summary: string;
  operand: string;
  /** An option without help or choices is left out of the help. */
  options: OptionTable;
}

export type CommandName = FunctionName | ToolName;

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

const OPERANDS: Partial<Record<FunctionName, string>> = {
  generate: 'FAMILY',
  figure: '[LINK | -]',
};

function usageOfFunction(name: FunctionName): Usage {
  const { summary, options } = FUNCTIONS[name];
  const operand = OPERANDS[name];
  if (operand) return { summary, operand, options: { ...options, ...COMMON } };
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

export const USAGES = Object.fromEntries([
  ...Object.keys(FUNCTIONS).map((name) => [name, usageOfFunction(name as FunctionName)]),
  ...Object.entries(TOOLS).map(([name, tool]) => [
    name,
    { ...tool, options: { ...tool.options, ...ALWAYS } },
  ]),
]) as Record<CommandName, Usage>;
