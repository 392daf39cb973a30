import { computed, type ReadonlySignal, signal } from '@preact/signals';

import { firstSights } from '../examples/first-sights.ts';
import { examples } from '../examples/index.ts';
import { describes, type Example } from '../ui/example.ts';
import type { Place } from '../ui/view.ts';

/**
 * The words above a view. An author's stay through edits, since they may ask for one. An example's
 * are a claim about its figure, so they show only while that does.
 */
export class Caption {
  private readonly given = signal<{ words: string; example?: Example }>({ words: '' });
  private readonly place: ReadonlySignal<Place>;
  /** The example that is open, as long as its text and its view are. */
  readonly example: ReadonlySignal<Example | undefined>;
  readonly shown: ReadonlySignal<string>;

  constructor(place: ReadonlySignal<Place>) {
    this.place = place;
    this.example = computed(() => {
      const { example } = this.given.value;
      const { text, view } = place.value;
      return example?.text === text && example.view === view ? example : undefined;
    });
    this.shown = computed(() => {
      const { words, example } = this.given.value;
      return example && !describes(example, place.value) ? '' : words;
    });
  }

  set(words: string): void {
    const example = [...examples, ...Object.values(firstSights)].find(
      ({ lesson, text }) => lesson === words && text === this.place.peek().text,
    );
    this.given.value = { words, example };
  }
}
