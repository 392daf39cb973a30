import { Button } from '../ui/index.ts';
import type { Turn } from './exercise.tsx';

/** A field for a typed answer. Give it a key, so that a new question starts empty. */
export function AnswerForm({ turn, numeric = false }: { turn: Turn<unknown>; numeric?: boolean }) {
  function onSubmit(event: SubmitEvent) {
    event.preventDefault();
    const field = (event.currentTarget as HTMLFormElement).querySelector('input')!;
    const answer = numeric ? field.value.replace(/[\s,]/g, '') : field.value.trim();
    // A lone sign would be read as a request for a hint or an undo.
    if (/[\p{L}\p{N}⊤⊥]/u.test(answer)) turn.move(answer);
    if (numeric) field.select();
  }
  return (
    <form class="actions answer-form" onSubmit={onSubmit}>
      <input
        type="text"
        class={numeric ? 'short' : 'long'}
        aria-labelledby={turn.question}
        inputMode={numeric ? 'numeric' : 'text'}
        autocomplete="off"
        autocapitalize="off"
        spellcheck={false}
        required
      />
      <Button type="submit" kind="primary">
        Check
      </Button>
    </form>
  );
}
