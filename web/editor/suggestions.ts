import type { Reading } from '../ui/index.ts';
import { COUNTING_GATES, GATES, KEYWORDS } from './highlight.ts';

export interface Suggestion {
  label: string;
  detail?: string;
  /** What is inserted, if not the label. */
  insert?: string;
}

export const SYMBOLS = [
  { symbol: '¬', name: 'not', command: 'neg' },
  { symbol: '∧', name: 'and', command: 'land' },
  { symbol: '∨', name: 'or', command: 'lor' },
  { symbol: '⊕', name: 'xor', command: 'oplus' },
  { symbol: '→', name: 'implies', command: 'to' },
  { symbol: '↔', name: 'if and only if', command: 'iff' },
  { symbol: '∀', name: 'for all', command: 'forall' },
  { symbol: '∃', name: 'exists', command: 'exists' },
];

const MOST = 8;

const FIXED: Suggestion[] = [
  ...GATES.map((label) => ({ label, detail: label === 'ite' ? '(if, then, else)' : '(a, b, …)' })),
  ...COUNTING_GATES.map((label) => ({ label, detail: '(k; a, b, …)' })),
  ...KEYWORDS.map((label) => ({ label })),
  ...SYMBOLS.map(({ symbol, command }) => ({
    label: `\\${command}`,
    detail: symbol,
    insert: symbol,
  })),
];

/** The variables, gates, keywords and LaTeX commands that begin with what has been typed. */
export function suggestionsFor(typed: string, reading: Reading | undefined): Suggestion[] {
  if (reading && reading.format !== 'formula') return [];
  const variables: Suggestion[] = reading?.names.map((label) => ({ label })) ?? [];
  return [...variables, ...FIXED]
    .filter(({ label, insert = label }) => label.startsWith(typed) && insert !== typed)
    .slice(0, MOST);
}
