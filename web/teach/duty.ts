import { type ComponentChildren, createContext } from 'preact';

import type { Help } from '../../wasm/blocks/index.ts';

/** What a sheet makes of an exercise. */
export interface Duty {
  help: Help;
  /** Takes each move in the view's place. Absent while the student practises on another instance. */
  record?: ((before: string | undefined, after: string) => void) | undefined;
  /** Someone else's moves are being looked at, and none can be made. */
  closed?: boolean;
  /** In place of the link to hand in. */
  way?: ComponentChildren;
}

export const DutyContext = createContext<Duty | undefined>(undefined);
