// What site generators make of a fenced block.
//
//   Hugo, MkDocs          pre > code.language-perebor
//   pandoc, Quarto        pre.perebor > code
//   VitePress             div.language-perebor > button, span.lang, pre > code > span.line
import { type Kind, KINDS } from './kinds.ts';
import { classesOf, type Markup, nodesUnder } from './markup.ts';

export interface Shape<Node> {
  kind: Kind;
  /** What stood between the fences. */
  text: string;
  /** The `pre`, or the `div` that the generator has put around it. */
  outer: Node;
}

/** The block that a `pre` shows, if it is one of ours. */
export function blockAt<Node>(pre: Node, markup: Markup<Node>): Shape<Node> | undefined {
  const named = (node: Node | undefined, ...prefixes: string[]) => {
    const classes = node ? classesOf(node, markup) : [];
    return KINDS.find(({ name }) => prefixes.some((prefix) => classes.includes(prefix + name)));
  };
  const code = markup.children(pre).find((child) => markup.tag(child) === 'code');
  const parent = markup.parent(pre);
  const wrapped = parent && markup.tag(parent) === 'div' && named(parent, 'language-');
  const kind = wrapped || (named(pre, '', 'language-') ?? named(code, '', 'language-'));
  if (!kind) return undefined;
  const pieces = Array.from(nodesUnder(code ?? pre, markup), (node) =>
    markup.tag(node) === 'br' ? '\n' : (markup.data(node) ?? ''),
  );
  return { kind, text: pieces.join(''), outer: wrapped ? parent : pre };
}
