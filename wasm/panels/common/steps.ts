// The key `step`, which means the same in every panel that is played.
import type { Steps } from './panel.ts';
import { integerOf, type ViewState } from './state.ts';

/** Where a run stands. */
export interface Stand {
  step: number;
  last: number;
}

const restOf = ({ restsAtEnd }: Steps<never>, last: number) => (restsAtEnd ? last : 0);

/** The step that the state names, moved into the run. A panel that is not played has one step. */
export function standOf<Data>(steps: Steps<Data> | undefined, data: Data, state: ViewState): Stand {
  if (!steps) return { step: 0, last: 0 };
  const last = steps.last(data);
  const named = state.step === 'last' ? last : integerOf(state.step, 0, last);
  return { step: named ?? restOf(steps, last), last };
}

/** The change of state that goes to a step. */
export const toStep = (steps: Steps<never>, { step, last }: Stand): ViewState => ({
  step: step === restOf(steps, last) ? undefined : String(step),
});

const MOST_SLIDES = 150;

/**
 * The steps that become slides: all of a short run, and of a long one those from `step` on. A run
 * that is played in strides has a slide for each, and ends with its last step.
 */
export function slideSteps({ step, last }: Stand, stride = 1): number[] {
  const by = Math.max(1, stride);
  const from = Math.ceil(last / by) < MOST_SLIDES ? 0 : step;
  const length = Math.min(MOST_SLIDES, Math.ceil((last - from) / by) + 1);
  return Array.from({ length }, (_, at) => Math.min(last, from + at * by));
}
