// When a figure can change its height without moving anything that the reader sees.
import { parentOf } from './host-theme.ts';

const windowOf = (element: Element) => element.ownerDocument.defaultView ?? window;

/** The top of the first thing below it in the flow of the page. */
function topOfNext(element: Element): number {
  const { bottom } = element.getBoundingClientRect();
  const range = element.ownerDocument.createRange();
  for (let at: Element | undefined = element; at; at = parentOf(at)) {
    for (let next = at.nextSibling; next; next = next.nextSibling) {
      range.selectNode(next);
      const { top, height } = range.getBoundingClientRect();
      if (height > 0 && top >= bottom - 1) return top;
    }
  }
  return Infinity;
}

export function isOutOfView(element: Element): boolean {
  const { top, bottom } = element.getBoundingClientRect();
  return bottom <= 0 || top >= windowOf(element).innerHeight;
}

/** The edge that must stay in place for `growth` to go unnoticed, if one will do. */
export function edgeToKeep(element: Element, growth: number): 'top' | 'bottom' | undefined {
  const { top, bottom, height } = element.getBoundingClientRect();
  const { innerHeight } = windowOf(element);
  if (height === 0 || top >= innerHeight) return 'top';
  // The reader is past it.
  if (top < 0 && bottom < innerHeight / 3) return 'bottom';
  return topOfNext(element) + Math.min(growth, 0) >= innerHeight ? 'top' : undefined;
}

function scrollerOf(element: Element): Element | Window {
  const { body } = element.ownerDocument;
  for (let at = parentOf(element); at?.parentNode !== at?.ownerDocument; at = parentOf(at!)) {
    const scrolls = /auto|scroll/.test(getComputedStyle(at!).overflowY);
    // The body's overflow is the window's, unless the body itself has been scrolled.
    if (scrolls && at!.scrollHeight > at!.clientHeight && (at !== body || at.scrollTop > 0))
      return at!;
  }
  return windowOf(element);
}

const unpainted = new WeakSet<Window>();

/**
 * Makes a change and keeps an edge in place, unless another change is not yet painted: Chromium
 * takes two in one frame for a jump. Some browsers keep the lower edge by themselves.
 */
export function keeping(element: Element, edge: 'top' | 'bottom', change: () => void): void {
  const view = windowOf(element);
  if (unpainted.has(view)) return;
  unpainted.add(view);
  view.requestAnimationFrame(() => setTimeout(() => unpainted.delete(view)));
  const before = element.getBoundingClientRect()[edge];
  change();
  const moved = element.getBoundingClientRect()[edge] - before;
  if (edge === 'bottom' && Math.abs(moved) >= 1)
    scrollerOf(element).scrollBy({ top: moved, behavior: 'instant' });
}
