interface Entry {
  summary: string;
  operand?: string;
  options?: string[];
}

const SEED = '--seed N           1 by default';
const TAU = '--tau N            clauses in a reason, from 1 to 8';
const SYMBOLS = '--symbols          write formulas with ∧, ∨ and ¬';
const CUTS = [
  '--k N              cks stops branching when N variables are free',
  '--small N          unate looks up formulas of at most N leaves',
];

export const HELP = {
  count: {
    summary: 'count the models exactly',
    options: ['--algorithm NAME   auto, brute, santhanam, cks, unate or finite-basis', ...CUTS],
  },
  analyze: { summary: 'measure and simplify a formula, and list its savings', options: [SYMBOLS] },
  tree: {
    summary: 'show part of a decision tree',
    options: [
      '--algorithm NAME   auto, brute, santhanam, cks, unate or finite-basis',
      '--path BITS        the answers that lead to the first node, such as 011',
      '--depth N          levels to open below it; 4 by default',
      '--open BITS,…      further nodes to open',
      ...CUTS,
      SYMBOLS,
      '--to FORMAT        json, svg, tikz or dot',
    ],
  },
  shrinkage: {
    summary: 'measure size and weight along random branches',
    options: [
      '--algorithm NAME   auto, santhanam, cks, unate, finite-basis or random',
      '--samples N        branches; 200 by default',
      SEED,
      '--to FORMAT        json, svg or tikz',
    ],
  },
  solve: {
    summary: 'find a model; exits with 10 for sat and 20 for unsat',
    options: [
      '--algorithm NAME   auto, ppsz, dppsz or dppsz-general',
      TAU,
      '--independence N   K of the K-wise independent orders',
      '--tries N          after which ppsz answers unknown',
      SEED,
    ],
  },
  trace: {
    summary: 'show one try of PPSZ, step by step',
    options: [
      TAU,
      '--order LIST       every variable once, by number or name, such as 3,1,2',
      '--bits BITS        the guesses, such as 0110',
      SEED,
      '--to FORMAT        json, svg, tikz, latex (a table) or slides (a frame a step)',
      '--step N           the step that svg or tikz draws; the outcome by default',
    ],
  },
  chance: {
    summary: 'give the probability that a try of PPSZ succeeds',
    options: [TAU, '--samples N        tries for an estimate, where it is not exact', SEED],
  },
  qbf: {
    summary: 'decide a quantified formula; exits with 10 for true and 20 for false',
    options: [
      '--algorithm NAME   auto, brute or bottleneck',
      '--to FORMAT        json, or the game tree as svg, tikz or dot',
    ],
  },
  convert: {
    summary: 'write the input in another format',
    options: ['--to FORMAT        formula, dimacs, qdimacs or latex'],
  },
  generate: {
    summary: 'write an instance of a family, such as demorgan or kcnf',
    operand: 'FAMILY',
    options: [
      '--n N              variables',
      '--size N           leaves or clauses',
      '--k N              the width of a clause or gate',
      SEED,
    ],
  },
  link: {
    summary: 'make a link that opens the input in the page',
    options: [
      '--base URL         where the site is; that of perebor serve by default',
      '--view NAME        count, tree, simplify, shrinkage, ppsz or qbf',
      '--KEY VALUE        the view’s state, such as --algorithm cks',
    ],
  },
  serve: {
    summary: 'serve the page on loopback',
    operand: '',
    options: ['--port N           8380 by default, or a free one if that is taken'],
  },
  site: {
    summary: 'write the page as static files',
    operand: 'DIR',
    options: ['--force            overwrite files that are not from Perebor'],
  },
} satisfies Record<string, Entry>;

export type CommandName = keyof typeof HELP;

const INPUT = '[FILE | - | -e TEXT]';
const JSON_OPTION = '--json             print the result as JSON';
const TIMEOUT = '--timeout SECONDS  give up after this long';
const indented = (lines: string[]) => lines.map((line) => `  ${line}`);

export const overview = () => [
  `Usage: perebor COMMAND ${INPUT} [OPTIONS]`,
  '',
  ...indented(Object.entries(HELP).map(([name, { summary }]) => name.padEnd(11) + summary)),
  '',
  ...indented([JSON_OPTION, TIMEOUT, '--help             a command’s own options', '--version']),
  '',
  'The input is a typed formula, DIMACS, QDIMACS or QCIR, gzipped or not:',
  "  perebor count -e '(a | b) & ~c'",
  '',
  'Exit codes: 0 done, 1 bad input, 2 bad usage, 3 a limit or the timeout.',
];

export function helpFor(name: CommandName): string[] {
  const { summary, operand = INPUT, options = [] }: Entry = HELP[name];
  const common = name === 'serve' || name === 'site' ? [JSON_OPTION] : [JSON_OPTION, TIMEOUT];
  return [
    ['Usage: perebor', name, operand, '[OPTIONS]'].filter(Boolean).join(' '),
    '',
    `${summary[0].toUpperCase()}${summary.slice(1)}.`,
    '',
    ...indented([...options, ...common]),
  ];
}
