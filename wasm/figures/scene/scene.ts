// A figure as plain shapes. The page, SVG, PNG and TikZ all draw from this.
import type { Label } from './label.ts';

/** Each role's colour on paper. The page has a CSS variable of the same name, in each theme. */
export const PALETTE = {
  ink: '#211f1c',
  muted: '#635e56',
  rule: '#d9d3c5',
  paper: '#ffffff',
  wash: '#f4f1e9',
  accent: '#1d4f91',
  'accent-wash': '#e4ecf7',
  true: '#14694a',
  'true-wash': '#e0f1e8',
  false: '#b0352a',
  'false-wash': '#fbe8e4',
  forced: '#6b3fa0',
  'forced-wash': '#eee7f7',
  guessed: '#8f5400',
  'guessed-wash': '#fbefd9',
  'series-1': '#1d4f91',
  'series-2': '#0c7385',
  'series-3': '#a3327a',
  'series-4': '#6d6a14',
  'series-5': '#635e56',
};

export type Color = keyof typeof PALETTE;

export const DASHES = { dashed: [5, 4], dotted: [1, 3.5] };
export type Dash = keyof typeof DASHES;

/** In CSS pixels, from the top left. */
export type Point = readonly [x: number, y: number];

/** What has no `fill` or no `stroke` is drawn without. */
export interface Style {
  fill?: Color;
  /** Of the fill. */
  opacity?: number;
  stroke?: Color;
  /** Of the stroke; 1 by default. */
  weight?: number;
  dash?: Dash;
}

export interface Path extends Style {
  kind: 'path';
  points: readonly Point[];
  closed?: boolean;
}

/** `x` and `y` are its top left corner. */
export interface Box extends Style {
  kind: 'box';
  x: number;
  y: number;
  width: number;
  height: number;
  radius?: number;
}

export interface Circle extends Style {
  kind: 'circle';
  x: number;
  y: number;
  radius: number;
}

export const TEXT_SIZE = 14;

/** One line. `y` is the middle of its digits' height. */
export interface Text {
  kind: 'text';
  x: number;
  y: number;
  label: Label;
  /** TEXT_SIZE by default. */
  size?: number;
  /** `ink` by default. */
  color?: Color;
  /** `middle` by default. */
  anchor?: 'start' | 'middle' | 'end';
  /** Reads from the bottom up. */
  upright?: boolean;
}

export type Mark = Path | Box | Circle | Text;

/** Marks that a reader can click and focus as one. `x` and `y` only say where its middle is. */
export interface Item {
  kind: 'item';
  id: string;
  x: number;
  y: number;
  /** For screen readers, and as a tooltip. */
  description: string;
  marks: readonly Mark[];
  /** The item that the up arrow leads to. */
  parent?: string;
  expanded?: boolean;
}

export type Shape = Mark | Item;

export interface Scene {
  /** What the figure shows, for those who cannot see it. */
  title: string;
  width: number;
  height: number;
  /** From back to front. */
  shapes: readonly Shape[];
  /** A tree's DOT source: a whole graph, or the numbered cluster of a larger one. */
  dot?: (cluster?: number) => string;
  /** The same with up to so many more pixels of height, for a scene that can use them. */
  taller?: (by: number) => Scene;
}

/** The width at which a figure that can take any is exported. */
export const EXPORT_WIDTH = 640;

export const marksOf = ({ shapes }: Scene): Mark[] =>
  shapes.flatMap((shape) => (shape.kind === 'item' ? shape.marks : [shape]));

export const baselineOf = ({ y, size = TEXT_SIZE }: Text): number => y + 0.32 * size;

/** Two decimals are finer than any printer, and keep files short. */
export const rounded = (value: number): number => Math.round(value * 100) / 100;
