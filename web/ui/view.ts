import type { ComponentType } from 'preact';

import type { ViewKeys, ViewName } from '../../wasm/options/index.ts';
import type { Subject, ViewState } from '../../wasm/panels/index.ts';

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
  /** The figure-only form of an embed. */
  compact: boolean;
  /** The reader may not change the text, so nothing should offer to. */
  readonly: boolean;
}

export interface View extends ViewKeys<ViewName> {
  title: string;
  Body: ComponentType<ViewProps>;
}
