// The text in a figure or beside it. There is no markup, so a user's text is always only text.

export interface Span {
  text: string;
  italic?: boolean;
  bold?: boolean;
  script?: 'sub' | 'sup';
}

/** An entry of the glossary. */
export interface TermInfo {
  name: string;
  /** One to three sentences. */
  meaning: string;
  /** The paper and its section. */
  source?: string;
}

/** Words that running text sets apart. A figure draws them like any others. */
export type Phrase = { words: Label } & (
  | { as: 'math' | 'code' | 'muted' | 'value' | 'true' | 'false' }
  | { as: 'term'; term: TermInfo }
  | { as: 'formula'; formula: string }
);

export type Label = string | Span | Phrase | readonly Label[];

/** Both in ems of the text around the script. */
export const SCRIPT_SIZE = 0.72;
export const SCRIPT_SHIFT = { sub: 0.22, sup: -0.38 };

export function spansOf(label: Label): Span[] {
  if (typeof label === 'string') return label ? [{ text: label }] : [];
  if ('words' in label) return spansOf(label.words);
  return 'text' in label ? [label] : label.flatMap(spansOf);
}

/** A variable as a book sets it: x12 is an italic x with a lowered 12, and q1_2 has a lowered 1,2. */
export function variable(name: string): Span[] {
  const [, stem, index] = /^(\p{L}+)_?(\d+(?:_\d+)*)$/u.exec(name) ?? [];
  if (!index) return [{ text: name, italic: true }];
  return [
    { text: stem, italic: true },
    { text: index.replaceAll('_', ','), script: 'sub' },
  ];
}

export const bold = (text: string): Label => ({ text, bold: true });

export const joined = (labels: readonly Label[], between: string): Label =>
  labels.map((label, at) => (at > 0 ? [between, label] : label));

export const literal = (name: string, positive: boolean): Label => [
  positive ? '' : '¬',
  variable(name),
];

/** A name that no bracket follows: with one, it is a gate's. */
const NAME = /(gate\[\w+\]|[\p{L}_][\p{L}\p{M}\p{N}_]*(?:\[\d+\]|\.[\p{L}\p{N}_]+)*)/u;

/** A formula as the core writes it, with its names set as variables. */
export function math(formula: string): Label {
  const parts = formula.split(NAME);
  return parts.map((part, at) =>
    at % 2 && !parts[at + 1].startsWith('(') ? variable(part) : part,
  );
}

/** power(2, 'n') is 2ⁿ. */
export function power(base: Label | number, exponent: string | number): Label {
  const text = String(exponent).replace('-', '−');
  return [
    typeof base === 'number' ? String(base) : base,
    { text, script: 'sup', italic: /^\p{L}/u.test(text) },
  ];
}

/** 12,345, and from ten million on 1.2×10⁷. */
export function numeral(value: number | bigint): Label {
  if (value < 1e7) return value.toLocaleString('en-US').replace('-', '−');
  const digits = BigInt(typeof value === 'number' ? Math.round(value) : value).toString();
  const [mantissa, carry] = Number(`${digits[0]}.${digits.slice(1, 9)}`)
    .toExponential(1)
    .split('e');
  return power(`${mantissa}×10`, digits.length - 1 + Number(carry));
}

/** At most `most` characters, ending in … if any were dropped. */
export function shortened(text: string, most: number): string {
  const characters = [...text.slice(0, 2 * most + 2)];
  return characters.length > most ? `${characters.slice(0, most - 1).join('')}…` : text;
}

const SCRIPT_DIGITS = { sub: '₀₁₂₃₄₅₆₇₈₉', sup: '⁰¹²³⁴⁵⁶⁷⁸⁹' };

/** The label as one string, for where there is no styling. */
export function plainText(label: Label): string {
  const plain = ({ text, script }: Span) => {
    if (!script) return text;
    if (/[^\d,]/.test(text)) return (script === 'sub' ? '_' : '^') + text;
    return text.replace(/\d/g, (digit) => SCRIPT_DIGITS[script][Number(digit)]);
  };
  return spansOf(label).map(plain).join('');
}

const BOLD_STRETCH = 1.12;

function advance(character: string): number {
  if (/\p{M}/u.test(character)) return 0;
  if (/[ .,:;|!'()[\]ijlt]/.test(character)) return 0.34;
  if (/[fr]/.test(character)) return 0.41;
  if (/[mMW%…←→↔⇒⇔⊕\u2e80-\u{10ffff}]/u.test(character)) return 1;
  if (/[w#&@\p{Lu}\p{S}]/u.test(character)) return 0.76;
  return /\p{Script=Cyrillic}/u.test(character) ? 0.68 : 0.55;
}

/** Enough for the page's face and for TeX's. Measuring would make layouts differ by machine. */
export function widthOf(label: Label, size: number): number {
  let ems = 0;
  for (const { text, script, bold } of spansOf(label)) {
    const scale = (script ? SCRIPT_SIZE : 1) * (bold ? BOLD_STRETCH : 1);
    for (const character of text) ems += advance(character) * scale;
  }
  return ems * size;
}

/** Breaks a label into lines at its spaces, but not inside an equation. */
export function wrapped(label: Label, size: number, width: number): Label[] {
  const words: Span[][] = [[]];
  for (const span of spansOf(label)) {
    for (const text of span.text.match(/(?: = |[^ ])+ ?| /g) ?? []) {
      words[words.length - 1].push({ ...span, text });
      if (text.endsWith(' ') && !text.endsWith('= ')) words.push([]);
    }
  }
  const lines: Span[][] = [[]];
  for (const word of words) {
    const line = lines[lines.length - 1];
    if (line.length > 0 && widthOf([line, word], size) > width) lines.push(word);
    else line.push(...word);
  }
  return lines;
}
