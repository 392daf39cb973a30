import type { ComponentChildren } from 'preact';
import { useId, useRef, useState } from 'preact/hooks';

export const papers = {
  santhanam: 'Santhanam, “Fighting Perebor”',
  cks: 'Chen, Kabanets and Saurabh, “An improved deterministic #SAT algorithm for small de Morgan formulas”',
  chen: 'Chen, “Satisfiability algorithms and lower bounds for Boolean formulas over finite bases”',
  ppsz: 'Liu, “Simpler partial derandomization of PPSZ for k-SAT”',
};

export interface TermInfo {
  name: string;
  /** One to three sentences of inline content. */
  meaning: ComponentChildren;
  /** The paper and section, such as `${papers.cks}, section 3`. */
  source?: string;
}

const MARGIN = 8;

/** A word that opens its explanation where it stands. Its text defaults to the term's name. */
export function Term({ of: term, children }: { of: TermInfo; children?: ComponentChildren }) {
  const id = useId();
  const word = useRef<HTMLButtonElement>(null);
  const [open, setOpen] = useState(false);

  const place = (body: HTMLElement | null) => {
    const card = body?.parentElement;
    if (!card || !word.current) return;
    const { left, top, bottom } = word.current.getBoundingClientRect();
    const { clientWidth } = document.documentElement;
    const fitsBelow = bottom + card.offsetHeight + 2 * MARGIN < innerHeight;
    const x = Math.min(left, clientWidth - card.offsetWidth - MARGIN);
    const y = fitsBelow ? bottom + MARGIN : top - card.offsetHeight - MARGIN;
    card.style.left = `${scrollX + Math.max(MARGIN, x)}px`;
    card.style.top = `${scrollY + Math.max(MARGIN, y)}px`;
  };

  return (
    <>
      <button type="button" class="term" popovertarget={id} ref={word}>
        {children ?? term.name}
      </button>
      <span
        id={id}
        class="term-card"
        popover="auto"
        role="status"
        onToggle={(event) => {
          setOpen(event.newState === 'open');
        }}
      >
        {open && (
          <span ref={place}>
            <dfn>{term.name}.</dfn> {term.meaning}
            {term.source && <cite>{term.source}</cite>}
          </span>
        )}
      </span>
    </>
  );
}
