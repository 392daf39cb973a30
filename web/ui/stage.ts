import { createContext } from 'preact';
import { useContext } from 'preact/hooks';

import type { Diagnostic, Score } from '../../wasm/types/index.ts';
import type { Place } from './view.ts';

/** The room under the formula. `occupy` gives the function that leaves it again. */
export interface Margin {
  element: HTMLElement;
  occupy: () => () => void;
}

/** Where the full window keeps its controls until they are wanted. */
export interface Hall {
  top: HTMLElement;
  foot: HTMLElement;
}

/** What the shell tells the parts of a view, so that the view need not pass it down. */
export interface Stage {
  text: string;
  /** What is drawn is out of date, so it should run nothing. */
  paused: boolean;
  /** The reader's own warnings, which the editor shows already. */
  shownWarnings: readonly Diagnostic[];
  compact: boolean;
  readonly: boolean;
  open: (place: Partial<Place>) => void;
  report: (summary: string, result: unknown) => void;
  reportScore: (score: Score) => void;
  /** A link to the present place, on the full page. */
  address: () => Promise<string>;
  /** Absent where the page has one column. */
  margin?: Margin | undefined;
  /** Only in the full window. */
  hall?: Hall | undefined;
}

export const StageContext = createContext<Stage | undefined>(undefined);

export function useStage(): Stage {
  const stage = useContext(StageContext);
  if (!stage) throw new Error('This component belongs inside a view.');
  return stage;
}
