import {
  type AlgorithmName,
  ALGORITHMS,
  type Option,
  type OptionTable,
  VIEWS,
} from '../options/index.ts';
import { type CommandName, COMMON, INPUT, USAGES } from './usage.ts';

const FLAG_COLUMNS = 21;
const PLACEHOLDERS: Partial<Record<Option['kind'], string>> = {
  boolean: '',
  integer: 'N',
  integers: 'NAME=N',
  variables: 'LIST',
  strings: 'LIST',
  duration: 'SECONDS',
};

const row = (flag: string, help: string) => `  ${`${flag} `.padEnd(FLAG_COLUMNS)}${help}`.trimEnd();

const either = (words: readonly string[]) => `${words.slice(0, -1).join(', ')} or ${words.at(-1)}`;

function algorithmRow(name: string): string {
  const { title, description } = ALGORITHMS[name as AlgorithmName];
  return row(`    ${name}`, `${title}: ${description}`);
}

function rowsOf(options: OptionTable): string[] {
  return Object.entries(options).flatMap(([name, { kind, help, choices, flag, placeholder }]) => {
    const usage = `--${flag ?? name} ${placeholder ?? PLACEHOLDERS[kind] ?? 'NAME'}`;
    if (!choices) return help ? [row(usage, help)] : [];
    if (name !== 'algorithm') return [row(usage, either(choices) + (help ? `; ${help}` : ''))];
    return [row(usage, `${choices[0]} by default`), ...choices.map(algorithmRow)];
  });
}

const stateRows = () => [
  row('--KEY VALUE', 'the view’s state, such as --algorithm cks'),
  ...VIEWS.map(({ name, values }) => row(`    ${name}`, Object.keys(values).join(', '))),
];

export const overview = () => [
  `Usage: perebor COMMAND ${INPUT} [OPTIONS]`,
  '',
  ...Object.entries(USAGES).map(([name, { summary }]) => `  ${name.padEnd(11)}${summary}`),
  '',
  ...rowsOf(COMMON),
  row('--help', 'a command’s own options'),
  row('--version', ''),
  '',
  'The input is a typed formula, DIMACS, QDIMACS or QCIR, gzipped or not:',
  "  perebor count -e '(a | b) & ~c'",
  '',
  'Exit codes: 0 done, 1 bad input, 2 bad usage, 3 a limit or the timeout, 70 a bug.',
];

export function helpFor(name: CommandName): string[] {
  const { summary, operand, options } = USAGES[name];
  return [
    ['Usage: perebor', name, operand, '[OPTIONS]'].filter(Boolean).join(' '),
    '',
    `${summary[0].toUpperCase()}${summary.slice(1)}.`,
    '',
    ...rowsOf(options),
    ...(name === 'link' ? stateRows() : []),
  ];
}
