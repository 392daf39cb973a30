// Colours only: what a text means is the core's business, and its reading chooses the patterns.
// Matching the visible lines needs no parse from the top, so it costs the same in a file of any size.
import type { Extension } from '@codemirror/state';
import { Decoration, MatchDecorator, ViewPlugin, type ViewUpdate } from '@codemirror/view';

import type { Reading } from '../../wasm/panels/index.ts';

const ONE_GATES = ['ExactlyOne', 'AtMostOne', 'AtLeastOne'];
export const GATES = ['and', 'or', 'xor', 'nand', 'nor', 'maj', 'ite', ...ONE_GATES];
export const COUNTING_GATES = ['atleast', 'atmost', 'exactly'];
export const KEYWORDS = [
  'not',
  'implies',
  'iff',
  'gate',
  'vars',
  'let',
  'param',
  'forall',
  'exists',
  'for',
];

const END = String.raw`(?![\p{L}\p{N}_])`;
const GREEK =
  'alpha|beta|gamma|delta|epsilon|zeta|eta|theta|iota|kappa|lambda|mu|nu|xi|pi|rho|sigma|tau|upsilon|phi|chi|psi|omega';
const CALLS = `maj|ite|majority|equivalent|if|${[...COUNTING_GATES, ...ONE_GATES].join('|')}|gate|sum`;
// The words of a range are names anywhere but between two operands.
const BEFORE_OPERAND = String.raw`(?= +(?!(?:and|or|xor|implies|iff) )[\p{L}\p{N}({[\\∅$]| +[|-]\w)`;

// The first pattern that matches wins. `name` has no colour: it keeps the others out of names.
const TYPED = {
  comment: String.raw`(?:%|//|#(?![^ #])|^\s*-- ).*|/\*.*?(?:\*/|$)|</?math\b[^>]*>`,
  keyword: [
    String.raw`\\\[\w+\]|\\(?!(?:var)?(?:${GREEK})(?![a-z]))[a-z]+|[∀∃]`,
    `(?:and|or|xor|nand|nor|xnor|not|implies|iff|forall|exists)${END}`,
    String.raw`(?:${CALLS})(?=\s*[([])|(?:vars|let|param|assign)(?= +[\p{L}\\_])`,
    String.raw`(?:for(?: +(?:all|each|every))?|if|(?<=[\p{L}\p{N})}] +)in)${BEFORE_OPERAND}`,
  ].join('|'),
  constant: `(?:true|false)${END}|[⊤⊥∅]`,
  name: String.raw`\\[a-z]+|[\p{L}\p{N}_](?:_\{[^{}]*\}|[\p{L}\p{M}\p{N}_]|[-.@](?=[\p{L}\p{N}]))*`,
  operator: String.raw`:=|[!~¬&∧*·^⊕⊻|∨+/<=>→⇒←↔⇔≡≠'’′⊃↑↓⊼⊽⊙⋀⋁⨁∑∈∉∪∩∖≤≥-]+|\\/|(?<=/)\\`,
};

const PATTERNS = {
  typed: TYPED,
  // Here a v between two operands is an or.
  ascii: {
    ...TYPED,
    keyword: String.raw`${TYPED.keyword}|(?<=[\p{L}\p{N})\]']\s*)v(?=\s*[(~¬!-]|\s+[\p{L}\p{N}])`,
  },
  clauses: {
    comment: String.raw`^\s*c(?:\s.*|$)|^%.*`,
    keyword: String.raw`^\s*(?:p +\w+|(?:[aewx]|vp)(?= *-?\d))`,
    constant: String.raw`(?<![\d.])0(?=\s|$)`,
    name: String.raw`[\w.]+`,
  },
  circuit: {
    comment: '#.*',
    keyword: String.raw`^a[ai]g\b|\w+(?=\s*\()`,
    name: String.raw`\w+`,
  },
};

export type Dialect = keyof typeof PATTERNS;

export function dialectOf(reading: Reading | undefined): Dialect {
  if (!reading || reading.format === 'formula') {
    return reading?.notation.includes('ASCII') ? 'ascii' : 'typed';
  }
  return ['dimacs', 'qdimacs', 'dnf'].includes(reading.format) ? 'clauses' : 'circuit';
}

export function highlighting(dialect: Dialect): Extension {
  const marks = Object.keys(PATTERNS[dialect]).map((kind) =>
    kind === 'name' ? null : Decoration.mark({ class: `token-${kind}` }),
  );
  const decorator = new MatchDecorator({
    regexp: new RegExp(`(${Object.values(PATTERNS[dialect]).join(')|(')})`, 'giu'),
    decoration: (match) => marks[match.slice(1).findIndex(Boolean)],
  });
  return ViewPlugin.define(
    (view) => ({
      marks: decorator.createDeco(view),
      update(update: ViewUpdate) {
        if (update.docChanged || update.viewportChanged) this.marks = decorator.createDeco(view);
      },
    }),
    { decorations: (plugin) => plugin.marks },
  );
}
