// The text that an author wrote in the page.
import { signal } from '@preact/signals';

import {
  type Attributes,
  type Content,
  contentOf,
  dedent,
  type Markup,
} from '../../wasm/blocks/index.ts';

interface MathJaxHost {
  MathJax?: {
    startup?: { document?: { math: Iterable<{ math: string; typesetRoot: Element | null }> } };
  };
}

// Not by instanceof, which fails for the nodes of another window.
export const isElement = (node: Node): node is Element => node.nodeType === Node.ELEMENT_NODE;

export const markup: Markup<Node> = {
  tag: (node) => (isElement(node) ? node.localName : undefined),
  data: (node) => (node.nodeType === Node.TEXT_NODE ? node.nodeValue! : undefined),
  attribute: (node, name) => (isElement(node) ? (node.getAttribute(name) ?? undefined) : undefined),
  parent: (node) => node.parentNode ?? undefined,
  children: (node) => Array.from(node.childNodes),
};

function mathJaxSource(container: Node): string | undefined {
  const items = (window as MathJaxHost).MathJax?.startup?.document?.math ?? [];
  return [...items].find(({ typesetRoot }) => typesetRoot === container)?.math;
}

/** A page that declares no encoding is taken for Windows-1252, which garbles every ∧ and ¬. */
export function asUtf8(text: string): string {
  if (document.characterSet !== 'windows-1252') return text;
  const alphabet = new TextDecoder('windows-1252').decode(Uint8Array.from(Array(256).keys()));
  const bytes = Array.from(text, (character) => alphabet.indexOf(character));
  const decoded = new TextDecoder().decode(Uint8Array.from(bytes));
  return bytes.includes(-1) || decoded.includes('\ufffd') ? text : decoded;
}

/** The element's formula, from its attribute or else its content. */
export function sourceOf(element: Element): Content {
  const text = element.getAttribute('formula');
  const source =
    text === null ? contentOf<Node>(element, markup, mathJaxSource) : { text, typeset: false };
  return { ...source, text: dedent(asUtf8(source.text)) };
}

/** Those of `keys` that the element has. */
export const attributesOf = (element: Element, keys: readonly string[]): Attributes =>
  Object.fromEntries(
    keys.filter((key) => element.hasAttribute(key)).map((key) => [key, element.getAttribute(key)!]),
  );

/** Until the page is parsed, a sheet may be yet to come, and the last block only half there. */
export const isParsed = signal(document.readyState !== 'loading');
document.addEventListener('DOMContentLoaded', () => (isParsed.value = true));
