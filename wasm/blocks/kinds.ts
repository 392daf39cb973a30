// The names that a fenced block can have.
import { type Attributes, FLAGS, type Slip, slipsInFigure } from './attributes.ts';
import { slipsInSheet } from './sheet.ts';

export interface Kind {
  /** Of the fenced block. */
  name: string;
  /** The element that it stands for. */
  tag: string;
  /** The keys that a header may set to yes or no. */
  flags: readonly string[];
  /** Without one, all of a block is its header, with or without the lines of ---. */
  hasFormula: boolean;
  slipsIn(attributes: Attributes): Slip[];
}

export const FIGURE: Kind = {
  name: 'perebor',
  tag: 'perebor-playground',
  flags: [...FLAGS, 'exercise'],
  hasFormula: true,
  slipsIn: slipsInFigure,
};

export const SHEET: Kind = {
  name: 'perebor-sheet',
  tag: 'perebor-sheet',
  flags: ['vary'],
  hasFormula: false,
  slipsIn: slipsInSheet,
};

export const KINDS: readonly Kind[] = [FIGURE, SHEET];
