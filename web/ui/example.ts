import type { Place } from './view.ts';

/** An entry of the gallery. Each teaches one thing. */
export interface Example extends Place {
  title: string;
  /** One sentence on what to look for. */
  lesson: string;
}
