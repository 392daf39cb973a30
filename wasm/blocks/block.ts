// A fenced block: an optional header between lines of ---, and then the formula.
import type { Attributes } from './attributes.ts';
import { type Fault, readHeader, writeEntry } from './header.ts';
import { FIGURE, type Kind } from './kinds.ts';

export type { Fault };

export interface Block {
  /** Of its element, without those that have a fault. */
  attributes: Attributes;
  /** All that follows the header, with \n for its line ends. */
  formula: string;
  /** The line of the block on which the formula starts. */
  formulaLine: number;
  /** In the order of their lines. */
  faults: Fault[];
}

const isRule = (line = '') => line.trim() === '---';

function attributesIn(lines: string[], first: number, kind: Kind, hasFormula: boolean) {
  const { entries, faults } = readHeader(lines, first);
  const pairs = entries.flatMap(({ key, value }) => {
    if (!kind.flags.includes(key)) return [[key, value]];
    return /^(false|no|off)$/i.test(value) ? [] : [[key, value.replace(/^(true|yes|on)$/i, '')]];
  });
  const attributes: Record<string, string> = Object.fromEntries(pairs);
  const slips = kind.slipsIn(attributes);
  if ('formula' in attributes && kind.hasFormula)
    slips.push({ key: 'formula', message: 'The formula goes below the header, with no key.' });
  if ('src' in attributes && hasFormula)
    slips.push({ key: 'src', message: 'Give either src or a formula, and not both.' });
  for (const { key, message } of slips) {
    faults.push({ line: entries.find((entry) => entry.key === key)!.line, message });
    delete attributes[key];
  }
  return { attributes, faults: faults.sort((one, other) => one.line - other.line) };
}

/** Reads the text between the fences. */
export function readBlock(text: string, kind: Kind = FIGURE): Block {
  const lines = text.split(/\r\n?|\n/);
  if (!kind.hasFormula) {
    const header = lines.map((line) => (isRule(line) ? '' : line));
    return { ...attributesIn(header, 1, kind, false), formula: '', formulaLine: 1 };
  }
  const start = lines.findIndex((line) => line.trim() !== '');
  const whole = (message?: string): Block => ({
    attributes: {},
    formula: lines.join('\n'),
    formulaLine: 1,
    faults: message ? [{ line: start + 1, message }] : [],
  });
  if (!isRule(lines[start])) {
    const [, key] = /^\s*([a-z-]+):\s/.exec(lines[start] ?? '') ?? [];
    const known =
      key && !kind.slipsIn({ [key]: '' }).some(({ message }) => /no option/.test(message));
    return whole(known ? 'Put the options between two lines of ---.' : undefined);
  }
  const end = lines.findIndex((line, at) => at > start && isRule(line));
  if (end < 0) return whole('The header has no second line of --- to end it.');
  const formula = lines.slice(end + 1).join('\n');
  return {
    ...attributesIn(lines.slice(start + 1, end), start + 2, kind, formula.trim() !== ''),
    formula,
    formulaLine: end + 2,
  };
}

/** The block as Markdown, with its fences. */
export function writeBlock(formula: string, attributes: Attributes, kind: Kind = FIGURE): string {
  const entries = Object.entries(attributes).map(([key, value]) =>
    writeEntry(key, value === '' && kind.flags.includes(key) ? 'true' : value),
  );
  const { formulaLine, faults } = readBlock(formula, kind);
  const headed = entries.length > 0 || formulaLine > 1 || faults.length > 0;
  const text = [...(headed ? ['---', ...entries, '---'] : []), formula].join('\n');
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  return `${fence}${kind.name}\n${text}\n${fence}`;
}
