// How a view runs a panel of wasm/panels.
import { useCallback, useMemo } from 'preact/hooks';

import { toSlides } from '../../wasm/figures/index.ts';
import {
  type Panel,
  type Sight,
  slidesOf,
  type Stand,
  standOf,
  type Subject,
  toStep,
  unstopped,
} from '../../wasm/panels/index.ts';
import { type GrowingRun, useGrowing } from './growing.tsx';
import { useRun } from './query.ts';
import type { ViewProps } from './view.ts';

/** Loads the panel now, and again whenever its settings change. `false` loads nothing. */
export function useLoad<Settings, Data>(
  panel: Omit<Panel<Settings, Data>, 'sight'>,
  subject: Subject | false,
): GrowingRun<Data> {
  const text = subject ? subject.text : '';
  const settings = subject ? panel.settings(subject) : undefined;
  return useGrowing<Data>(
    subject && ((control, show) => panel.load(text, settings!, control, show)),
    [panel, text, JSON.stringify(settings)],
    () => (subject ? panel.known?.(text, settings!) : undefined),
  );
}

/** All that a stepper needs of a panel that is played. */
export interface Stepping extends Stand {
  go: (step: number) => void;
  milliseconds?: number;
  stride?: number;
}

export interface ShownSight extends Sight {
  stepping: Stepping;
  /** Whether some of the step's words are still to come. */
  filling: boolean;
  /** The run as a beamer file. */
  slides: () => Promise<string>;
}

/** What the panel shows of its data at the state's step. */
export function useSight<Data>(
  panel: Panel<unknown, Data>,
  data: Data,
  { text, reading, state, setState }: ViewProps,
): ShownSight {
  const { steps } = panel;
  const { step, last } = useMemo(() => standOf(steps, data, state), [steps, data, state]);
  const go = useCallback(
    (to: number) => steps && setState(toStep(steps, { step: to, last })),
    [steps, last, setState],
  );
  const filling = useRun(steps?.lacking?.(data, step) ?? false, [data, step]).status === 'running';
  const sight = useMemo(
    () => panel.sight(data, { text, reading, state }, step),
    [panel, data, text, reading, JSON.stringify(state), step, filling],
  );
  const slides = async () =>
    toSlides(await slidesOf(panel, data, { text, reading, state }, step, unstopped()));
  return { ...sight, filling, slides, stepping: { step, last, go, ...steps?.pace?.(data) } };
}
