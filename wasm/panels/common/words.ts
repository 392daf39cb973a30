// The parts of a sentence. The page sets them as HTML, and a figure or a slide as plain spans.
import {
  type Cell,
  type Label,
  math,
  power,
  type TermInfo,
  variable,
} from '../../figures/index.ts';
import type { WeightPair } from '../../types/index.ts';

type Part = Label | number | bigint | false | null | undefined;

/** say`With ${name(x)} it ends.` Parts that are false or absent are left out. */
export function say(texts: TemplateStringsArray, ...parts: Part[]): Label {
  const labelOf = (part: Part): Label =>
    typeof part === 'number' || typeof part === 'bigint' ? String(part) : part || '';
  return texts.flatMap((text, at) => [text.replace(/\s*\n\s*/g, ' '), labelOf(parts[at])]);
}

export { bold, joined } from '../../figures/index.ts';

/** Words that open their entry of the glossary. */
export const term = (term: TermInfo, words: Label = term.name): Label => ({
  as: 'term',
  term,
  words,
});

/** One that no gate's name precedes. */
const SHORT_BRACKET = /(?<![\p{L}\p{N}\]])(\([^()]{1,24}\))/u;

/** A formula in pieces, of which every second is a short clause that no line should break. */
export const inClauses = (formula: string): string[] => formula.split(SHORT_BRACKET);

/** A formula as the core writes it, or a list of names. */
export const formula = (formula: string): Label => ({
  as: 'formula',
  formula,
  words: inClauses(formula).map((part, at) => (at % 2 ? unbroken(math(part)) : math(part))),
});

/** One variable. */
export const name = (text: string): Label => ({
  as: 'formula',
  formula: text,
  words: variable(text),
});

/** Mathematics that no line may break. */
export const unbroken = (...words: Label[]): Label => ({ as: 'math', words });

export const truth = (value: boolean): Label => ({ as: `${value}`, words: value ? '1' : '0' });

export const truthCell = (value: boolean): Cell => ({
  label: { text: value ? '1' : '0', bold: value },
  color: `${value}`,
});

/** x = 1, with the value in its colour. */
export const setTo = (question: Label, value: boolean): Label =>
  unbroken(question, ' = ', truth(value));

export const twoTo = (exponent: string | number): Label => unbroken(power(2, exponent));

/** The number or the verdict that an answer leads with. */
export const value = (words: Label): Label => ({ as: 'value', words });

export const muted = (words: Label): Label => ({ as: 'muted', words });

/** What a user would type. */
export const code = (words: string): Label => ({ as: 'code', words });

const ALPHA = Math.sqrt(3) - 1;

export const weightOf = ({ leaves, twigs }: WeightPair): number => leaves + ALPHA * twigs;

/** An exact weight as the paper writes it: 6 + 4α. */
export function weight({ leaves, twigs }: WeightPair): Label {
  const times = Math.abs(twigs);
  const alphas = say`${twigs > 0 ? ' + ' : ' − '}${times > 1 && times}${variable('α')}`;
  return unbroken(say`${leaves}${times > 0 && alphas}`);
}
