// The names that a fenced block can have.
import { type Attributes, FLAGS, type Slip, slipsInFigure } from './attributes.ts';

export interface Kind {
  /** Of the fenced block. */
  name: string;
  /** The element that it stands for. */
  tag: string;
  /** The keys that a header may set to yes or no. */
  flags: readonly string[];
  slipsIn(attributes: Attributes): Slip[];
}

export const FIGURE: Kind = {
  name: 'perebor',
  tag: 'perebor-playground',
  flags: [...FLAGS, 'exercise'],
  slipsIn: slipsInFigure,
};

export const KINDS: readonly Kind[] = [FIGURE];
