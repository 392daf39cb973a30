// What site generators make of a fenced block.
//
//   Hugo, MkDocs          pre > code.language-perebor
//   pandoc, Quarto        pre.perebor > code
//   Quarto's slides       div.code-copy-outer-scaffold > div.sourceCode > pre.perebor > code
//   VitePress             div.language-perebor > button, span.lang, pre > code > span.line
import { type Kind, KINDS } from './kinds.ts';
import { classesOf, type Markup, nodesUnder } from './markup.ts';

export interface Shape<Node> {
  kind: Kind;
  /** What stood between the fences. */
  text: string;
  /** The `pre`, or the outermost `div` that the generator has put around it. */
  outer: Node;
  /** That the generator gave it. */
  id: string | undefined;
}

const WRAPPER = /^(language-.+|sourceCode|code-copy-outer-scaffold)$/;

/** The `div`s that dress a `pre` as code, from the inside. */
function wrappersOf<Node>(pre: Node, markup: Markup<Node>): Node[] {
  const wrappers: Node[] = [];
  for (let at = markup.parent(pre); at && markup.tag(at) === 'div'; at = markup.parent(at)) {
    const others = markup.children(at).filter((child) => child !== (wrappers.at(-1) ?? pre));
    const holdsMore = others.some((other) => /^(pre|p)$/.test(markup.tag(other) ?? ''));
    if (holdsMore || !classesOf(at, markup).some((name) => WRAPPER.test(name))) break;
    wrappers.push(at);
  }
  return wrappers;
}

/** The block that a `pre` shows, if it is one of ours. */
export function blockAt<Node>(pre: Node, markup: Markup<Node>): Shape<Node> | undefined {
  const named = (node: Node | undefined, ...prefixes: string[]) => {
    const classes = node ? classesOf(node, markup) : [];
    return KINDS.find(({ name }) => prefixes.some((prefix) => classes.includes(prefix + name)));
  };
  const code = markup.children(pre).find((child) => markup.tag(child) === 'code');
  const wrappers = wrappersOf(pre, markup);
  const kind =
    named(pre, '', 'language-') ?? named(code, '', 'language-') ?? named(wrappers[0], 'language-');
  if (!kind) return undefined;
  const pieces = Array.from(nodesUnder(code ?? pre, markup), (node) =>
    markup.tag(node) === 'br' ? '\n' : (markup.data(node) ?? ''),
  );
  // pandoc numbers the blocks that have no name.
  const ids = [pre, ...wrappers].map((node) => markup.attribute(node, 'id'));
  const id = ids.find((one) => one && !/^cb\d+$/.test(one));
  return { kind, text: pieces.join(''), outer: wrappers.at(-1) ?? pre, id };
}
