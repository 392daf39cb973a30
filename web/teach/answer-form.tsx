import './answer-form.css';

import { useLayoutEffect, useRef, useState } from 'preact/hooks';

import type { Label } from '../../wasm/figures/index.ts';
import { answersOf, isMove, refusalOf, type Task } from '../../wasm/panels/index.ts';
import { Button, Outcome, Prose, useRun } from '../ui/index.ts';
import type { ViewProps } from '../ui/view.ts';
import type { Turn } from './exercise.tsx';

export interface Asked {
  task: Task;
  view: ViewProps;
  turn: Turn<unknown>;
}

function Refusal({ why }: { why: Label }) {
  const own = useRef<HTMLParagraphElement>(null);
  useLayoutEffect(() => {
    const question = own.current!.closest('.exercise-question');
    question?.setAttribute('data-refused', '');
    return () => question?.removeAttribute('data-refused');
  }, []);
  return (
    <p class="answer-refusal" role="alert" ref={own}>
      <Prose>{why}</Prose> That does not count as a wrong move.
    </p>
  );
}

/** Makes a move of an answer that the core can read. Else `refusal` says why not. */
export function useOffer({ task, view, turn }: Asked) {
  const { answers } = view.state;
  const [offered, setOffered] = useState<{ answer: string; answers?: string }>();
  const trial = useRun(
    !!offered &&
      offered.answers === answers &&
      (async (control) => {
        const refusal = await refusalOf(task, view, offered.answer, control);
        if (refusal || control.signal.aborted) return refusal;
        setOffered(undefined);
        turn.move(offered.answer);
      }),
    [offered],
  );
  const refusal = (
    <Outcome run={trial} doing="Checking">
      {(why) => <Refusal why={why!} />}
    </Outcome>
  );
  return { offer: (answer: string) => setOffered({ answer, answers }), refusal };
}

/** A field for a typed answer. Give it a key, so that a new question starts empty. */
export function AnswerForm({
  of,
  kind,
}: {
  of: Asked;
  kind: 'number' | 'signed' | 'line' | 'lines';
}) {
  const { offer, refusal } = useOffer(of);
  const numeric = kind === 'number' || kind === 'signed';
  const field = useRef<HTMLInputElement & HTMLTextAreaElement>(null);
  // A long formula is mended rather than typed again, also after a reload.
  const [last] = useState(() => answersOf(of.view.state).filter(isMove).at(-1));
  function check(event: Event) {
    event.preventDefault();
    const { value } = field.current!;
    offer(numeric ? value.replace(/[\s,]|^\s*\+/g, '').replace(/[−–]/, '-') : value.trim());
    if (numeric) field.current!.select();
  }
  const shared = {
    ref: field,
    class: `answer-${numeric ? 'number' : kind}`,
    'aria-labelledby': of.turn.question,
    autocomplete: 'off',
    autocapitalize: 'off',
    spellcheck: false,
  } as const;
  return (
    <>
      <form class="actions answer-form" onSubmit={check}>
        {kind === 'lines' ? (
          <textarea
            {...shared}
            rows={2}
            defaultValue={last}
            placeholder="Type & for ∧, | for ∨, ! for ¬"
            title="Enter checks, and Shift+Enter starts a new line"
            onKeyDown={(event) => {
              if (event.key === 'Enter' && !event.shiftKey && !event.isComposing) check(event);
            }}
          />
        ) : (
          // A phone's keypad has no minus sign.
          <input {...shared} type="text" inputMode={kind === 'number' ? 'numeric' : 'text'} />
        )}
        <Button type="submit" kind="primary">
          Check
        </Button>
      </form>
      {refusal}
    </>
  );
}
