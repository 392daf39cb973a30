// The plain output of count, solve and qbf. On DIMACS input it is that of the competitions.
import { log10 } from '../numbers/index.ts';
import type { CountResult, QbfResult, Reading, SolveResult } from '../types/index.ts';

const LITERALS_IN_A_LINE = 20;
const ESTIMATE_DIGITS = 15;
const VERDICTS = { sat: 'SATISFIABLE', unsat: 'UNSATISFIABLE', unknown: 'UNKNOWN' };

export const isWeighted = ({ type }: CountResult) => type.includes('w');

export const countLines = ({ count, denominator }: CountResult) => [
  denominator === 1n ? `${count}` : `${count}/${denominator}`,
];

/** Weights can make the count of a satisfiable formula 0, so `satisfiable` is told apart. */
export function dimacsCountLines(result: CountResult, satisfiable: boolean): string[] {
  const { count, denominator, type } = result;
  const logarithm = log10(count < 0n ? -count : count, denominator);
  const estimate = count === 0n ? '-inf' : Number(logarithm.toPrecision(ESTIMATE_DIGITS));
  return [
    `s ${VERDICTS[satisfiable ? 'sat' : 'unsat']}`,
    `c s type ${type}`,
    `c s ${count < 0n ? 'neg' : ''}log10-estimate ${estimate}`,
    isWeighted(result)
      ? `c s exact arb frac ${count}/${denominator}`
      : `c s exact arb int ${count}`,
  ];
}

export const assignmentLines = (assignment: Record<string, boolean> | null) =>
  Object.entries(assignment ?? {}).map(([name, value]) => `${name} = ${Number(value)}`);

export const solveLines = ({ status, assignment }: SolveResult) => [
  status,
  ...assignmentLines(assignment),
];

export function dimacsSolveLines({ status, assignment }: SolveResult): string[] {
  const lines = [`s ${VERDICTS[status]}`];
  const literals = assignment
    ? [...Object.values(assignment).map((value, at) => (value ? at + 1 : -at - 1)), 0]
    : [];
  for (let at = 0; at < literals.length; at += LITERALS_IN_A_LINE) {
    lines.push(`v ${literals.slice(at, at + LITERALS_IN_A_LINE).join(' ')}`);
  }
  return lines;
}

export const qbfLines = ({ value, move }: QbfResult) => [
  String(value),
  ...(move ?? []).map(({ name, value }) => `${name} = ${Number(value)}`),
];

export const qdimacsLines = ({ value, move }: QbfResult, { variables, clauses }: Reading) => [
  `s cnf ${Number(value)} ${variables} ${clauses}`,
  ...(move ?? []).map(({ variable, value }) => `V ${value ? variable : -variable} 0`),
];
