// Any text as LaTeX that plain pdflatex compiles, with no package and no macro of ours.
import { spansOf, type Label, type Span } from '../scene/label.ts';

/** Pairs each character of `keys` with a word of `words`. */
const table = (keys: string, words: string, write: (word: string) => string) =>
  words.split(/\s+/).map((word, at) => [[...keys][at], write(word)] as const);

const inMath = (word: string) => `\\ensuremath{{${word}}}`;
const symbol = (word: string) => inMath(`\\${word}`);

const fromFont = (font: string, slot: number) =>
  `{\\font\\face=${font} at 1em\\face\\char${slot}\\kern0pt}`;

// The AMS Cyrillic fonts come with every TeX, unlike the T2A encoding's. These are their slots.
const CYRILLIC = 'абвгдеёжзийклмнопрстуфхцчшщъыьэюяієђјљњћџѕ';
const LOWER_SLOTS =
  'abvgde\x1b\x19zi\x1aklmnoprstufhcqxw\x7fy~\x0b\x18\x1f\x0c\x0d\x0ej\x09\x08\x0f\x0a\x1e';
const UPPER_SLOTS =
  'ABVGDE\x13\x11ZI\x12KLMNOPRSTUFHCQXW_Y^\x03\x10\x17\x04\x05\x06J\x01\x00\x07\x02\x16';

const SPELLINGS = new Map([
  ...table('#%&', '# % &', (word) => `\\${word}`),
  // As text, these would need fonts that a small TeX has to generate first.
  ...table('${}§', '$ { } S', symbol),
  ...table(
    '_~^"`\'ßæÆœŒøØłŁı…',
    `textunderscore textasciitilde textasciicircum texttt{"} textquoteleft textquoteright ss ae AE
     oe OE o O l L i dots`,
    (word) => `\\${word}{}`,
  ),
  ...table('-–—‘’“”', "-{} --{} ---{} `{} '{} ``{} ''{}", (word) => word),
  ...table('|−+=′', "| - + = '", inMath),
  // In braces, these would start and end a shortcode of Quarto's.
  ...table('<>', '< >', (word) => `\\ensuremath{\\mathord${word}}`),
  ...table(
    '\\¬∧∨⊕→←↔⇒⇔↦∀∃⊤⊥⊨×÷·≤≥≠≈≡∈∉⊂⊆∩∪∖∅∞√⌊⌋⌈⌉⟨⟩∣↑↓•✗∑∏⋀⋁⋯±ℓ',
    `backslash neg wedge vee oplus to gets leftrightarrow Rightarrow Leftrightarrow mapsto forall
     exists top bot models times div cdot le ge ne approx equiv in notin subset subseteq cap cup
     setminus emptyset infty surd lfloor rfloor lceil rceil langle rangle mid uparrow downarrow
     bullet times sum prod bigwedge bigvee cdots pm ell`,
    symbol,
  ),
  // LaTeX itself has none of these. They are slots of the AMS symbols, which need no package.
  ...table('✓□★⊻', '88 3 70 89', (slot) => fromFont('msam10', Number(slot))),
  ...table('½¼¾', '12 14 34', (digits) => inMath(`\\frac${digits}`)),
  ...table(
    'αβγδεζηθικλμνξπρςστυφχψωϕϵΓΔΘΛΞΠΣΥΦΨΩ',
    `alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho varsigma
     sigma tau upsilon varphi chi psi omega phi epsilon Gamma Delta Theta Lambda Xi Pi Sigma Upsilon
     Phi Psi Omega`,
    symbol,
  ),
  ...table('οΑΒΕΖΗΙΚΜΝΟΡΤΧ', 'o A B E Z H I K M N O P T X', (word) => word),
  ...table('₀₁₂₃₄₅₆₇₈₉ₖₓ', '0 1 2 3 4 5 6 7 8 9 k x', (word) => inMath(`{}_${word}`)),
  ...table('⁰¹²³⁴⁵⁶⁷⁸⁹ⁿ⁻', '0 1 2 3 4 5 6 7 8 9 n -', (word) => inMath(`{}^${word}`)),
  ...table('[]*', '[ ] *', (word) => `{${word}}`), // or a \\ before them would take them
]);

const ACCENTS = new Map(
  table(
    '\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0323\u0327',
    '` \' ^ ~ = u . " r H v d c',
    (word) => `\\${word}`,
  ),
);

function spelled(character: string, italic: boolean): string {
  const known = SPELLINGS.get(character);
  if (known) return known;
  if (/[\s\p{Cc}]/u.test(character)) return '\\ ';
  if (character <= '~') return character;
  const letter = CYRILLIC.indexOf(character.toLowerCase());
  if (letter >= 0) {
    const slot = (character === CYRILLIC[letter] ? LOWER_SLOTS : UPPER_SLOTS).charCodeAt(letter);
    return fromFont(`wncy${italic ? 'i' : 'r'}10`, slot);
  }
  const [base, ...marks] = character.normalize('NFKD');
  if (base !== character && marks.every((mark) => ACCENTS.has(mark))) {
    return marks.reduce((inner, mark) => `${ACCENTS.get(mark)}{${inner}}`, spelled(base, italic));
  }
  // pdflatex has no font for the rest, so it shows the code point in two rows of a letter's width.
  const code = character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0');
  const rows = `\\hbox{${code.slice(0, -2)}}\\kern1pt\\hbox{${code.slice(-2)}}`;
  const box = `\\hbox{\\tiny\\upshape\\ttfamily\\vbox{\\offinterlineskip${rows}}\\kern1.5pt}`;
  return `\\ifdefined\\Umathchar ${character}\\else${box}\\fi{}`;
}

/** Between two marks that would join into a third. LuaTeX joins them across empty braces too. */
const LIGATURE = /(?<=[-–,'’`‘!?])(?=[-,'’`‘])/;

function spanToTex({ text, italic = false, bold, script }: Span): string {
  const spell = (part: string) => [...part].map((one) => spelled(one, italic)).join('');
  let tex = text.normalize().split(LIGATURE).map(spell).join('\\kern0pt{}');
  if (italic) tex = /^[a-z]$/i.test(text) ? `$${text}$` : `\\textit{${tex}}`;
  if (bold) tex = `\\textbf{${tex.startsWith('$') ? '\\boldmath' : ''}${tex}}`;
  return script ? `\\text${script === 'sub' ? 'sub' : 'super'}script{${tex}}` : tex;
}

/** For text mode. */
export const toTex = (label: Label): string => spansOf(label).map(spanToTex).join('');

/**
 * A file that compiles alone, with `preamble`, and that a document can also \input, which skips
 * the preamble. `needs` says what such a document must load.
 */
export function texFile(preamble: string[], body: string, needs: string): string {
  return [
    `% Made by Perebor. Compile it with pdflatex, or \\input it in a document with ${needs}.`,
    '\\expandafter\\ifx\\csname @nodocument\\endcsname\\relax\\let\\pereborend\\relax\\else',
    ...preamble.map((line) => `  ${line}`),
    '  \\begin{document}\\def\\pereborend{\\end{document}}\\parindent=0pt',
    '\\fi',
    `${body}%`,
    '\\pereborend',
    '',
  ].join('\n');
}
