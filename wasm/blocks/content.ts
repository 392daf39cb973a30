// The formula that an author wrote as an element's content, whatever the host's tools made of it.
import { classesOf, type Markup, nodesUnder } from './markup.ts';

/**
 * The whole contract of a rendered page: the child with this `slot` is no part of the formula, and
 * stands in for the figure until that is live. Nothing may depend on what is inside it.
 */
export const STILL_SLOT = 'still';

const LINES = ['p', 'div', 'pre', 'br'];
const GUARDED = ['pre', 'code', 'script', 'textarea'];
const VERBATIM = [...LINES, ...GUARDED, 'span'];

const COMMENTS = /\/\*.*?\*\/|(?:%|\/\/|# )[^\n]*|^c [^\n]*/gms;
/** Signs that Markdown has been at a formula that was written as bare text. */
const SIGNS: [RegExp, string][] = [
  [/[–—]/, 'a dash that may have been -- or ---'],
  [/[‘’“”«»…]/, 'typeset punctuation'],
  [/\u00a0/, 'a fixed space that may have been a backslash'],
  [/(?<![\\\d])\/(?!\\)/, 'a / that may have been /\\ or \\/'],
];

export interface Content {
  text: string;
  /** Whether MathJax or KaTeX has been at it. */
  typeset: boolean;
  /** Set if markup has swallowed part of the text, as Markdown does to the stars of a*b*c. */
  error?: string;
  warning?: string;
}

export const isStill = <Node>(node: Node, markup: Markup<Node>): boolean =>
  markup.attribute(node, 'slot') === STILL_SLOT;

function tamperingWarning(text: string, inParagraph: boolean): string | undefined {
  const bare = text.replace(COMMENTS, '');
  // A blank line ends the paragraph, and the element with it.
  const sign =
    inParagraph && /^\s*\n.*\S$/s.test(text)
      ? 'no end, as if a blank line had cut it short'
      : SIGNS.find(([sign]) => sign.test(bare))?.[1];
  return (
    sign &&
    `The program that made this page may have changed the formula: it has ${sign}. ` +
      'Its author can prevent that by giving it in the formula attribute.'
  );
}

/** `mathJaxSource` gives the TeX behind an `mjx-container`, which only a running MathJax knows. */
export function contentOf<Node>(
  element: Node,
  markup: Markup<Node>,
  mathJaxSource?: (container: Node) => string | undefined,
): Content {
  let [typeset, guarded] = [false, false];
  let foreign: string | undefined;
  const dataIn = (node: Node) => markup.children(node).map(markup.data).join('');

  // Each typesetter keeps the source somewhere.
  function texOf(node: Node, tag: string): string | undefined {
    if (tag === 'script') return dataIn(node);
    if (tag === 'mjx-container') return mathJaxSource?.(node);
    const source = [...nodesUnder(node, markup)].find((one) => markup.tag(one) === 'annotation');
    return source && dataIn(source);
  }

  function textOf(node: Node): string {
    const tag = markup.tag(node);
    if (!tag || isStill(node, markup)) return markup.data(node) ?? '';
    const classes = classesOf(node, markup);
    const isTex = tag === 'script' && markup.attribute(node, 'type')?.startsWith('math/tex');
    if (isTex || tag === 'mjx-container' || classes.includes('katex')) {
      typeset = true;
      const tex = texOf(node, tag);
      if (tex === undefined) foreign ??= tag;
      return `$${tex}$`;
    }
    // What MathJax 2 draws, beside its script.
    if (classes.some((name) => name.includes('MathJax'))) {
      typeset = true;
      return '';
    }
    if (!VERBATIM.includes(tag)) foreign ??= tag;
    guarded ||= GUARDED.includes(tag);
    return markup.children(node).map(textOf).join('') + (LINES.includes(tag) ? '\n' : '');
  }

  const text = markup.children(element).map(textOf).join('');
  if (foreign) {
    const error =
      `The page turned part of this formula into <${foreign}>, so it may not be what its ` +
      'author wrote. Give it in the formula attribute instead.';
    return { text: '', typeset, error };
  }
  const parent = markup.parent(element);
  const inParagraph = !!parent && markup.tag(parent) === 'p';
  const warning = guarded || typeset ? undefined : tamperingWarning(text, inParagraph);
  return { text, typeset, warning };
}

/** A formula as the editor gets it: without its indent and the blank lines around it. */
export function dedent(text: string): string {
  const lines = text.trimEnd().split('\n');
  const written = lines.filter((line) => line.trim() !== '');
  const indent = written.reduce((least, line) => Math.min(least, line.search(/\S/)), Infinity);
  return lines
    .map((line) => line.slice(indent))
    .join('\n')
    .replace(/^\s*\n/, '');
}
