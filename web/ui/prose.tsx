import type { ComponentChildren } from 'preact';

import type { Label, Phrase, Span } from '../../wasm/figures/index.ts';
import { Formula } from './math.tsx';
import { Term } from './term.tsx';

function span({ text, italic, bold, script: Script }: Span): ComponentChildren {
  const words = italic ? <var>{text}</var> : text;
  if (Script) {
    return (
      <>
        {Script === 'sup' && <span class="unseen"> to the power </span>}
        <Script>{words}</Script>
      </>
    );
  }
  if (!bold) return words;
  return (
    <strong class={text === 'forced' || text === 'guessed' ? text : undefined}>{words}</strong>
  );
}

function phrase(one: Phrase): ComponentChildren {
  if (one.as === 'formula') return <Formula>{one.formula}</Formula>;
  const words = prose(one.words);
  if (one.as === 'term') return <Term of={one.term}>{words}</Term>;
  if (one.as === 'code') return <code>{words}</code>;
  return (
    <span class={one.as === 'true' || one.as === 'false' ? `truth ${one.as}` : one.as}>
      {words}
    </span>
  );
}

function prose(label: Label): ComponentChildren {
  if (typeof label === 'string') return label;
  if ('words' in label) return phrase(label);
  return 'text' in label ? span(label) : label.map(prose);
}

/** A panel's words in running text. */
export const Prose = ({ children }: { children: Label }) => <>{prose(children)}</>;
