// The figures of a page of HTML, with their places in its text.
import { type DefaultTreeAdapterTypes as Tree, html, parse } from 'parse5';
import {
  type Attributes,
  blockAt,
  contentOf,
  type Fault,
  FIGURE,
  isStill,
  type Kind,
  KINDS,
  type Markup,
  nodesUnder,
  readBlock,
} from '../blocks/index.ts';

const isElement = (node: Tree.Node): node is Tree.Element => 'tagName' in node;

const markup: Markup<Tree.Node> = {
  tag: (node) => (isElement(node) ? node.tagName : undefined),
  data: (node) => ('value' in node ? node.value : undefined),
  attribute: (node, name) =>
    isElement(node) ? node.attrs.find((one) => one.name === name)?.value : undefined,
  parent: (node) => ('parentNode' in node && node.parentNode) || undefined,
  // A template's content is not among them.
  children: (node) => ('childNodes' in node ? node.childNodes : []),
};

/** HTML's own attributes, and those that frameworks add. */
const FOREIGN =
  /^(?:(?:data|aria|hx|x|v|ng)-.*|item.+|on(?!ly).+|[^a-z].*|.*:.*|style|title|lang|dir|hidden|slot|role|tabindex|translate|inert|part|markdown|spellcheck|draggable|accesskey|autofocus|contenteditable|nonce|popover|is|xmlns)$/;

export type Span = readonly [from: number, to: number];

/** A fenced block or an element. */
export interface Found {
  kind: Kind;
  /** The line of the page on which it starts. */
  line: number;
  /** Ours alone, without `formula`. */
  attributes: Attributes;
  /** With its indent. */
  formula: string;
  /** The line of the block, or of the element's formula, on which the formula starts. */
  formulaLine: number;
  faults: (Fault | { line?: undefined; message: string })[];
  warning?: string | undefined;
  /** Where a block is, and whether that is a `div` around its `pre`. */
  block?: { span: Span; wrapped: boolean };
  /** Where an element's content is, and the stills in it. `bare` if more would show beside them. */
  element?: { content: Span; stills: Span[]; bare: boolean };
}

const spanOf = ({ sourceCodeLocation: at }: Tree.Element): Span => [at!.startOffset, at!.endOffset];

function block(pre: Tree.Element): Found | undefined {
  const shape = blockAt<Tree.Node>(pre, markup);
  if (!shape) return undefined;
  const [{ kind, text, id }, outer] = [shape, shape.outer as Tree.Element];
  const { attributes, faults, ...rest } = readBlock(text, kind);
  const ended = outer.sourceCodeLocation!.endTag;
  return {
    kind,
    line: pre.sourceCodeLocation!.startLine,
    attributes: { ...(id && { id }), ...attributes },
    ...rest,
    faults: ended ? faults : [{ message: `It has no </${outer.tagName}>.` }],
    block: { span: spanOf(outer), wrapped: outer !== pre },
  };
}

function shows(node: Tree.Node): boolean {
  if (!isElement(node)) return !!markup.data(node)?.trim();
  return node.tagName !== 'script' && markup.attribute(node, 'hidden') === undefined;
}

function element(node: Tree.Element, kind: Kind): Found {
  const { startLine, startTag, endTag, endOffset } = node.sourceCodeLocation!;
  const ours = node.attrs.filter(({ name }) => !FOREIGN.test(name));
  const { formula, ...attributes } = Object.fromEntries(ours.map((one) => [one.name, one.value]));
  const given = formula !== undefined || 'src' in attributes || !kind.hasFormula;
  const { text = formula ?? '', error, warning } = given ? {} : contentOf<Tree.Node>(node, markup);
  const stills = node.childNodes.filter((child) => isStill<Tree.Node>(child, markup));
  const cut = `It has no </${kind.tag}>. In Markdown, a blank line may have cut it short.`;
  const message = endTag ? error : cut;
  return {
    kind,
    line: startLine,
    attributes,
    formula: text,
    formulaLine: 1,
    faults: message ? [{ message }] : [],
    warning,
    element: {
      content: [startTag!.endOffset, endTag?.startOffset ?? endOffset],
      stills: stills.filter(isElement).map(spanOf),
      bare:
        kind.hasFormula && node.childNodes.some((child) => !stills.includes(child) && shows(child)),
    },
  };
}

/** All that perebor.js would bring to life, in order, and the page's `<base href>`. */
export function findInPage(page: string): { found: Found[]; base?: string | undefined } {
  const found: Found[] = [];
  const taken = new Set<Tree.Node>();
  let base: string | undefined;
  const tree = parse(page, { sourceCodeLocationInfo: true });
  for (const node of nodesUnder<Tree.Node>(tree, markup, (one) => taken.has(one))) {
    if (!isElement(node) || node.namespaceURI !== html.NS.HTML) continue;
    if (node.tagName === 'base') base ??= markup.attribute(node, 'href');
    const kind = KINDS.find(({ tag }) => tag === node.tagName);
    const one = kind ? element(node, kind) : node.tagName === 'pre' && block(node);
    if (!one) continue;
    found.push(one);
    // Only a figure's content is its formula. Other elements of ours may hold figures.
    if (!kind || kind === FIGURE) taken.add(node);
  }
  // The parser moves what is misplaced in a table.
  const startOf = ({ block, element }: Found) => (block?.span ?? element!.content)[0];
  return { found: found.sort((one, other) => startOf(one) - startOf(other)), base };
}
