import { VIEWS } from '../../wasm/options/index.ts';
import type { Place } from './view.ts';

/** An entry of the gallery. Each teaches one thing. */
export interface Example extends Place {
  title: string;
  /** One sentence on what to look for. */
  lesson: string;
  /** The keys that the lesson holds for at any value, such as one that it asks the reader to slide. */
  free?: readonly string[];
}

/** Options that show more or less of the same figure. */
const DETAILS = ['depth', 'notes', 'limit', 'sequence', 'samples', 'hints'];

/** Whether the lesson is about what `place` shows. Steps and open nodes move within a figure. */
export function describes(example: Example, { text, view, state }: Place): boolean {
  const { options } = VIEWS.find(({ name }) => name === view)!;
  const free = [...DETAILS, ...(example.free ?? [])];
  return (
    text === example.text &&
    view === example.view &&
    [...options, 'params'].every(
      (key) => free.includes(key) || state?.[key] === example.state?.[key],
    )
  );
}
