import { computed, type ReadonlySignal, signal } from '@preact/signals';

import { firstSights } from '../examples/first-sights.ts';
import { examples } from '../examples/index.ts';
import type { Example } from '../ui/example.ts';

/**
 * The words above a view. An author's stay through edits, since they may ask for one. An example's
 * are a claim about its text in its view, so they go when either does.
 */
export class Caption {
  private readonly given = signal<{ words: string; example?: Example }>({ words: '' });
  private readonly text: ReadonlySignal<string>;
  /** The example that is open, as long as it is untouched. */
  readonly example: ReadonlySignal<Example | undefined>;
  readonly shown: ReadonlySignal<string>;

  constructor(text: ReadonlySignal<string>, view: ReadonlySignal<{ name: string }>) {
    this.text = text;
    this.example = computed(() => {
      const { example } = this.given.value;
      return example?.text === text.value && example.view === view.value.name ? example : undefined;
    });
    this.shown = computed(() => {
      const { words, example } = this.given.value;
      return example && !this.example.value ? '' : words;
    });
  }

  set(words: string): void {
    const example = [...examples, ...Object.values(firstSights)].find(
      ({ lesson, text }) => lesson === words && text === this.text.peek(),
    );
    this.given.value = { words, example };
  }
}
