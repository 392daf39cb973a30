import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';

import type { TermInfo } from '../../wasm/figures/index.ts';

const MARGIN = 8;

/** Puts the card under the word, or over it where there is no room. */
function place(card: HTMLElement, word: HTMLElement): void {
  // A host's transform moves and scales what `fixed` refers to, so see where (0, 0) is.
  card.style.left = card.style.top = '0';
  const origin = card.getBoundingClientRect();
  const scale = origin.width / card.offsetWidth;
  const { left, top, bottom } = word.getBoundingClientRect();
  const fitsBelow = bottom + origin.height + 2 * MARGIN < innerHeight;
  const x = Math.min(left, document.documentElement.clientWidth - origin.width - MARGIN);
  const y = fitsBelow ? bottom + MARGIN : Math.max(MARGIN, top - origin.height - MARGIN);
  card.style.left = `${(Math.max(MARGIN, x) - origin.left) / scale}px`;
  card.style.top = `${(y - origin.top) / scale}px`;
}

/** Shows the card until Escape or a press elsewhere calls `close`. Gives the way to hide it. */
function show(card: HTMLElement, word: HTMLElement, close: () => void): () => void {
  // Where there is a top layer, nothing of the host's can clip or cover it.
  card.setAttribute('popover', 'manual');
  card.showPopover?.();
  const follow = () => place(card, word);
  follow();

  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  const onPress = (event: Event) => {
    if (!event.composedPath().some((node) => node === card || node === word)) close();
  };
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.key === 'Enter' || event.key === ' ') onPress(event);
    if (event.key !== 'Escape') return;
    // A dialog or a slide deck around it would take the same key.
    event.preventDefault();
    event.stopPropagation();
    close();
  };
  addEventListener('pointerdown', onPress, options);
  addEventListener('keydown', onKeyDown, options);
  addEventListener('resize', follow, options);
  // A scroll inside a shadow root does not reach the window.
  for (const root of [window, word.getRootNode()]) root.addEventListener('scroll', follow, options);
  return () => {
    listening.abort();
    card.removeAttribute('popover');
  };
}

/** A word that opens its explanation where it stands. Its text defaults to the term's name. */
export function Term({ of: term, children }: { of: TermInfo; children?: ComponentChildren }) {
  const word = useRef<HTMLButtonElement>(null);
  const card = useRef<HTMLSpanElement>(null);
  const [open, setOpen] = useState(false);
  useLayoutEffect(
    () => (open ? show(card.current!, word.current!, () => setOpen(false)) : undefined),
    [open],
  );

  return (
    <>
      <button
        type="button"
        class="term"
        aria-expanded={open}
        ref={word}
        onClick={() => setOpen(!open)}
      >
        {children ?? term.name}
      </button>
      <span class="term-card" role="status" ref={card}>
        {open && (
          <span>
            <dfn>{term.name}.</dfn> {term.meaning}
            {term.source && <cite>{term.source}</cite>}
          </span>
        )}
      </span>
    </>
  );
}
