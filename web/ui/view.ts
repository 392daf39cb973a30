import type { ComponentType } from 'preact';

import type { AlgorithmName, ViewKeys, ViewName } from '../../wasm/options/index.ts';
import type { Parts, Subject, ViewState } from '../../wasm/panels/index.ts';

export { slipsIn, type ViewName } from '../../wasm/options/index.ts';

/** A text with the view to see it in. */
export interface Place {
  text: string;
  view: ViewName;
  state?: ViewState;
}

/** Its text is the last that was read without an error. */
export interface ViewProps extends Subject {
  /** Merges into the state. Undefined removes a key, which keeps links short. */
  setState: (patch: ViewState) => void;
  /** Goes to another text, view or state. What is left out stays. A new text can be undone. */
  open: (place: Partial<Place>) => void;
  /** The one way to another panel or task of the view. */
  choosePart: (choice: PartChoice) => void;
  /** The figure-only form of an embed. */
  compact: boolean;
  /** The reader may not change the text, so nothing should offer to. */
  readonly: boolean;
}

export type Algorithms = readonly [AlgorithmName, ...AlgorithmName[]];

/** What the page adds to a panel or a task of wasm/panels. */
export interface PartView {
  title: string;
  Body: ComponentType<ViewProps>;
  /** The values of the key `algorithm`, of which the first is the default. */
  algorithms?: Algorithms | ((state: ViewState) => Algorithms | undefined);
  /** The keys that point into one algorithm's result, and go when another is chosen. */
  traces?: readonly string[];
  /** The keys that mean something else in other parts, and go when this one is entered or left. */
  own?: readonly string[];
  /** The formula's measures that it speaks of. */
  measures?: readonly Measure[];
  /** A setting can make it unfit, so its body stays and says so under its settings. */
  tellsUnfit?: boolean;
}

export type Measure = 'size' | 'twigs' | 'weight' | 'basis';

export interface View extends ViewKeys<ViewName> {
  title: string;
  /** In the order in which they are offered. */
  panels: Readonly<Record<string, PartView>>;
  tasks?: Readonly<Record<string, PartView>>;
}

/** The components that a view with these `parts` must have. */
export type ViewOf<P extends Parts> = View & { [Kind in keyof P]: Record<keyof P[Kind], PartView> };

/** A panel or a task, and any further keys to arrive with. */
export type PartChoice = ViewState & ({ panel: string } | { exercise: string });
