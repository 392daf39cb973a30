import type { ComponentChildren } from 'preact';
import { useId } from 'preact/hooks';

import { Button } from '../../ui/index.ts';

interface Props {
  /** The question, which labels the field. */
  children: ComponentChildren;
  numeric?: boolean;
  onAnswer: (answer: string) => void;
}

/** A question with a typed answer. Give it a key, so that a new question starts empty. */
export function AnswerForm({ children, numeric = false, onAnswer }: Props) {
  const id = useId();
  function onSubmit(event: SubmitEvent) {
    event.preventDefault();
    const field = (event.currentTarget as HTMLFormElement).querySelector('input')!;
    const answer = numeric ? field.value.replace(/[\s,]/g, '') : field.value.trim();
    // A lone sign would be read as a request for a hint or an undo.
    if (/[\p{L}\p{N}⊤⊥]/u.test(answer)) onAnswer(answer);
    if (numeric) field.select();
  }
  return (
    <form class="tree-answer-form" onSubmit={onSubmit}>
      <p id={id}>{children}</p>
      <span class="actions">
        <input
          type="text"
          class={numeric ? 'short' : 'long'}
          aria-labelledby={id}
          inputMode={numeric ? 'numeric' : 'text'}
          autocomplete="off"
          autocapitalize="off"
          spellcheck={false}
          required
        />
        <Button type="submit" kind="primary">
          Check
        </Button>
      </span>
    </form>
  );
}
