// Fenced blocks become elements, now and whenever a framework puts others into the page. The block
// itself stays where it is, hidden, since that framework may still hold it.
import { blockAt, dedent, readBlock, type Shape } from '../../wasm/blocks/index.ts';
import { asUtf8, isElement, markup } from './source-text.ts';

/** Tells our element from an author's in a copy of the page, such as a framework keeps for Back. */
const MADE = 'data-perebor-block';

/** What is wrong with the header of the block that an element stands for. */
export const headerFaults = new WeakMap<Element, string>();

const made = new Map<Element, { text: string; element: Element; undo: () => void }>();

/** Gives the way back. */
function restyle(element: Element, css: string): () => void {
  const { style } = element as HTMLElement;
  const before = style.cssText;
  style.cssText += `;${css}`;
  return () => (style.cssText = before);
}

function elementFor({ kind, text }: Shape<Node>): Element {
  const { attributes, formula, faults } = readBlock(asUtf8(text), kind);
  const element = document.createElement(kind.tag);
  for (const [name, value] of Object.entries({
    ...attributes,
    ...(kind.hasFormula && { formula: dedent(formula) }),
    [MADE]: '',
  }))
    element.setAttribute(name, value);
  const sentences = faults.map(({ line, message }) => `Line ${line} of the block: ${message}`);
  if (faults.length > 0) headerFaults.set(element, sentences.join(' '));
  return element;
}

function update(pre: Element): void {
  const isShown = pre.isConnected && !pre.closest('perebor-playground, [contenteditable]');
  const shape = isShown ? blockAt<Node>(pre, markup) : undefined;
  const before = made.get(pre);
  const around = shape?.outer === pre ? pre.parentNode : shape?.outer;
  if (before && before.text === shape?.text && before.element.parentNode === around) return;
  before?.undo();
  made.delete(pre);
  if (!shape) return;

  const outer = shape.outer as Element;
  const copy = outer === pre ? pre.nextElementSibling : outer.lastElementChild;
  if (copy?.hasAttribute(MADE)) copy.remove();
  const hidden = outer === pre ? [pre] : Array.from(outer.children);
  const steps = hidden.map((one) => restyle(one, 'display:none!important'));
  if (outer !== pre) steps.push(restyle(outer, 'all:unset!important;display:block!important'));
  const element = elementFor(shape);
  if (outer === pre) pre.after(element);
  else outer.append(element);
  const undo = () => [() => element.remove(), ...steps].forEach((step) => step());
  made.set(pre, { text: shape.text, element, undo });
}

/** It looks only at what has changed, so the cost does not grow with the rest of the page. */
function follow(records: MutationRecord[]): void {
  const touched = new Set<Element>();
  for (const { target, addedNodes } of records) {
    const around = (isElement(target) ? target : target.parentElement)?.closest('pre');
    if (around) touched.add(around);
    for (const node of addedNodes) {
      if (!isElement(node)) continue;
      for (const pre of node.localName === 'pre' ? [node] : node.querySelectorAll('pre'))
        touched.add(pre);
    }
  }
  if (records.some(({ removedNodes }) => removedNodes.length > 0)) {
    for (const [pre, { element }] of made)
      if (!pre.isConnected || !element.isConnected) touched.add(pre);
  }
  touched.forEach(update);
}

export function watchBlocks(): void {
  // Until then the last block may be only half there.
  if (document.readyState === 'loading')
    return document.addEventListener('DOMContentLoaded', watchBlocks, { once: true });
  document.querySelectorAll('pre').forEach(update);
  const changes = { childList: true, characterData: true, subtree: true };
  new MutationObserver(follow).observe(document, changes);
}
