// Colours only: what a text means is the core's business. Matching the visible lines with one
// pattern needs no parse from the top, so it costs the same in a file of any size.
import { Decoration, MatchDecorator, ViewPlugin, type ViewUpdate } from '@codemirror/view';

export const GATES = ['and', 'or', 'xor', 'nand', 'nor', 'maj', 'ite'];
export const COUNTING_GATES = ['atleast', 'atmost', 'exactly'];
export const KEYWORDS = ['not', 'implies', 'iff', 'gate', 'vars', 'let', 'forall', 'exists'];

const WORDS = [...GATES, ...COUNTING_GATES, ...KEYWORDS, 'output', 'free'].join('|');
const KINDS = {
  comment: String.raw`(?:%|//|# |#QCIR|^\s*-- |^c(?= +[\p{L}\d])(?! +(?:${WORDS})\b)|^c$).*`,
  keyword: String.raw`^p +cnf\b|^[ae](?= +\d)|\\[a-z]+|(?:${WORDS})(?![\p{L}\p{N}_])|[∀∃]`,
  constant: String.raw`(?:0|true|false)(?![\p{L}\p{N}_.])|[⊤⊥]`,
  name: String.raw`[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.]*`,
  operator: String.raw`[!~¬&∧*·^⊕⊻|∨+/\\<=>→⇒←↔⇔≡≠'-]+`,
};

const marks = Object.keys(KINDS).map((kind) => Decoration.mark({ class: `token-${kind}` }));
const NAME = Object.keys(KINDS).indexOf('name');

const decorator = new MatchDecorator({
  regexp: new RegExp(`(${Object.values(KINDS).join(')|(')})`, 'giu'),
  decoration(match) {
    const kind = match.slice(1).findIndex(Boolean);
    return kind === NAME ? null : marks[kind];
  },
});

export const highlighting = ViewPlugin.define(
  (view) => ({
    marks: decorator.createDeco(view),
    update(update: ViewUpdate) {
      if (update.docChanged || update.viewportChanged) this.marks = decorator.createDeco(view);
    },
  }),
  { decorations: (plugin) => plugin.marks },
);
