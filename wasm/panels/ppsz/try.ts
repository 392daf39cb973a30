// One try of PPSZ, step by step.
import { type Result, run } from '../../engine/index.ts';
import {
  cardId,
  type Label,
  lastStepOf,
  momentOf,
  nameOf,
  sentenceOf,
  stepScene,
  traceFrames,
  traceScene,
} from '../../figures/index.ts';
import { formatCount } from '../../numbers/index.ts';
import type { PpszTry, Survivors, TryOptions } from '../../types/index.ts';
import { type Fact, isLimit, type Panel, term } from '../common/index.ts';
import { modifyAt, OUTCOMES } from './procedures.ts';
import { PACE, tryOptions, unfit } from './shared.ts';
import { terms } from './terms.ts';

export interface TrySettings extends TryOptions {
  /** Whether to find out what becomes of the solutions. The exported figure does not need it. */
  hindsight?: boolean;
}

export interface Tried {
  trace: Result<'ppszTry'>;
  survivors: Survivors;
}

const UNKNOWN: Survivors = { lostAt: null, counts: null };

/** What the try cannot know: where it went wrong. */
function hindsightAt(run: PpszTry, step: number, lostAt: number | null): Label {
  if (lostAt === null) return '';
  const ended = step === lastStepOf(run);
  if (lostAt === 0) return ended ? ' This formula has no solution, so every try fails.' : '';
  if (lostAt < 0) return ended && run.outcome !== 'solution' ? ' No guess so far was wrong.' : '';
  const { variable, value } = run.steps[lostAt - 1];
  if (step === lostAt) return ' This guess loses the last solution, though PPSZ cannot tell yet.';
  const guess = [nameOf(run.names, variable), ` = ${Number(value)}`];
  return ended ? [` The last solution was lost at step ${lostAt}, by the guess `, guess, '.'] : '';
}

export const oneTry: Panel<TrySettings, Tried> = {
  unfit,
  settings: (subject) => ({ ...tryOptions(subject), hindsight: true }),
  async load(text, { hindsight, ...options }, control, show) {
    const trace = await run('ppszTry', text, { ...options, ...control });
    const early = { trace, survivors: UNKNOWN };
    if (!hindsight) return early;
    show(early);
    try {
      return { trace, survivors: await run('ppszSurvivors', text, { ...options, ...control }) };
    } catch (error) {
      // The try stands without its counts.
      if (!isLimit(error)) throw error;
      return early;
    }
  },
  steps: {
    last: ({ trace }) => lastStepOf(trace),
    pace: () => PACE,
    slides: ({ trace }) => traceFrames(trace),
  },
  sight({ trace, survivors }, _subject, step) {
    const moment = momentOf(trace, step);
    const solutions: Fact[] = survivors.counts
      ? [['solutions', formatCount(survivors.counts[0])]]
      : [];
    return {
      sentence: [sentenceOf(moment), hindsightAt(trace, step, survivors.lostAt)],
      pictures: [
        {
          name: `ppsz-step-${step}`,
          scene: (width, height) => stepScene(moment, width, survivors, height),
          exported: () => traceScene(trace, step),
          selected: cardId(step),
        },
      ],
      facts: [
        ['variables', formatCount(trace.order.length)],
        ['clauses', formatCount(trace.clauseCount)],
        ...solutions,
        [term(terms.tau), String(trace.tau)],
        ['guesses in all', formatCount(trace.bits.length)],
        ['ends with', OUTCOMES[trace.outcome]],
      ],
      procedure: modifyAt(moment),
      warnings: trace.warnings,
    };
  },
};
