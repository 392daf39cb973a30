import type { ComponentType } from 'preact';

import type { ViewKeys, ViewName } from '../../wasm/options/index.ts';
import type { Reading } from './query.ts';

export { slipsIn, type ViewName } from '../../wasm/options/index.ts';

/**
 * All that a link or an embed's attributes store of a view. An absent key means its default.
 * Anyone can write a link, so any value may be nonsense: read them with the helpers below.
 */
export type ViewState = Readonly<Partial<Record<string, string>>>;

/** A text with the view to see it in. */
export interface Place {
  text: string;
  view: ViewName;
  state?: ViewState;
}

export interface ViewProps {
  /** The last text that was read without an error. */
  text: string;
  reading: Reading;
  state: ViewState;
  /** Merges into the state. Undefined removes a key, which keeps links short. */
  setState: (patch: ViewState) => void;
  /** Goes to another text, view or state. What is left out stays. A new text can be undone. */
  open: (place: Partial<Place>) => void;
  /** The figure-only form of an embed. */
  compact: boolean;
  /** The reader may not change the text, so nothing should offer to. */
  readonly: boolean;
}

export interface View extends ViewKeys<ViewName> {
  title: string;
  Body: ComponentType<ViewProps>;
}

const INTEGER = /^-?\d+$/;

/** One of `choices`, of which the first is the default. */
export function choiceOf<T extends string>(
  value: string | undefined,
  choices: readonly [T, ...T[]],
): T {
  return choices.find((choice) => choice === value) ?? choices[0];
}

/** A whole number moved into its range, or undefined if the value is not one. */
export function integerOf(
  value: string | undefined,
  least: number,
  most: number,
): number | undefined {
  if (value === undefined || !INTEGER.test(value)) return undefined;
  return Math.min(most, Math.max(least, Number(value)));
}
