// The plain output of the commands that explain. It is for people; programs should use --json.
import { inflected } from '../numbers/index.ts';
import type {
  AnalyzeResult,
  ChanceResult,
  ShrinkageResult,
  TraceResult,
  TreeNode,
  TreeResult,
  WeightPair,
} from '../types/index.ts';
import { caseName } from '../figures/index.ts';

const decimal = (value: number) => String(Number(value.toFixed(3)));
const pair = ({ leaves, twigs }: WeightPair) =>
  twigs === 0
    ? `${leaves}`
    : `${leaves} ${twigs < 0 ? '-' : '+'} ${Math.abs(twigs) > 1 ? Math.abs(twigs) : ''}α`;

function table(rows: (string | number)[][]): string[] {
  const widths = rows[0].map((_, column) =>
    rows.reduce((most, row) => Math.max(most, String(row[column]).length), 0),
  );
  return rows.map((row) =>
    row
      .map((cell, column) =>
        column < row.length - 1 ? String(cell).padEnd(widths[column] + 2) : cell,
      )
      .join('')
      .trimEnd(),
  );
}

export function analyzeLines(result: AnalyzeResult): string[] {
  const { savings, ratio, solo, literals } = result;
  const facts = table([
    ['variables', result.variables],
    ['size', result.size],
    ['twigs', result.twigs],
    ['weight', decimal(result.weight)],
    ['basis', result.basis],
    ['exponent', `at least ${decimal(result.exponent)}`],
    ['simplified', result.simplified],
    ...(savings ? [['savings', `${pair(savings)}, where α = √3 - 1`]] : []),
    ...(ratio === null ? [] : [['savings/weight', decimal(ratio)]]),
    ...(solo ? [['solo structure', `(${solo.type})`]] : []),
  ]);
  const rows = literals.map((one) => [
    `${one.variable} = ${Number(one.value)}`,
    pair(one.savings),
    one.formula,
  ]);
  return rows.length > 0
    ? [...facts, '', ...table([['set', 'savings', 'formula'], ...rows])]
    : facts;
}

function nodeText({ question, leaf, reason, count, quality, open }: TreeNode): string {
  const notes = [
    reason?.rule === 'case' && caseName(reason.case),
    quality,
    count !== null && `${count} ${inflected(count, 'model')}`,
    !leaf && !open && 'not opened',
  ].filter(Boolean);
  return `${leaf ?? `${question.join(' ^ ')}?`}${notes.length > 0 ? `  (${notes.join(', ')})` : ''}`;
}

export function treeLines({ nodes }: TreeResult): string[] {
  const top = nodes[0].path.length;
  return nodes.map((node) => {
    const answers = node.path.slice(top);
    if (answers === '') return nodeText(node);
    const rails = [...answers.slice(0, -1)].map((answer) => (answer === '0' ? '│    ' : '     '));
    return `${rails.join('')}${answers.endsWith('0') ? '├─0─' : '└─1─'} ${nodeText(node)}`;
  });
}

export const shrinkageLines = ({ depths }: ShrinkageResult) =>
  table([
    ['depth', 'share', 'size', '10%', 'median', '90%', 'weight'],
    ...depths.map(({ depth, share, size, weight }) =>
      [depth, share, size.mean, size.low, size.median, size.high, weight.mean].map(decimal),
    ),
  ]);

const clauses = (numbers: number[]) =>
  `${inflected(numbers.length, 'clause')} ${numbers.join(', ')}`;

export function traceLines({ steps, outcome, conflict }: TraceResult): string[] {
  const rows = steps.map(({ name, value, forced, reason }, at) => [
    at + 1,
    `${name} = ${Number(value)}`,
    forced ? `forced by ${clauses(reason)}` : 'guessed',
  ]);
  const cause =
    conflict &&
    ('emptyClause' in conflict
      ? `clause ${conflict.emptyClause} is empty`
      : `${conflict.name} is forced to 1 by ${clauses(conflict.reasonForTrue)} and to 0 by ${clauses(conflict.reasonForFalse)}`);
  return [...(rows.length > 0 ? table(rows) : []), cause ? `${outcome}: ${cause}` : outcome];
}

export function chanceLines({
  exact,
  numerator,
  denominator,
  estimate,
  interval,
  samples,
}: ChanceResult): string[] {
  const short = (value: number) => Number(value.toPrecision(4));
  return [
    exact
      ? `${numerator}/${denominator} (${short(estimate)})`
      : `about ${short(estimate)} (95% interval ${interval.map(short).join(' to ')}, from ${samples} tries)`,
  ];
}
