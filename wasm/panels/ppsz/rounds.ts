// dPPSZ, one run of Modify at a time.
import { type Options, type Result, run } from '../../engine/index.ts';
import {
  type Label,
  lastStepOf,
  type Moment,
  momentFrames,
  momentOf,
  sentenceOf,
  stepScene,
} from '../../figures/index.ts';
import type { Derandomized, RoundTry } from '../../types/index.ts';
import { integerOf, numberOf, type Panel, say, slideSteps } from '../common/index.ts';
import { hashOf, wholeSearch } from './derandomized.ts';
import { dppszAt } from './procedures.ts';
import { PACE, unfit } from './shared.ts';

const LAST_STEP = 2 ** 31 - 1;

type RoundSettings = Options<'ppszRound'>;

/** How far the search goes, and the step within it. */
export interface Course {
  /** By round: the first step after it. */
  ends: number[];
  step: number;
  last: number;
}

/** Steps can be taken before the whole search has said how many there are. */
export function courseOf(whole: Derandomized | undefined, asked: number): Course {
  let total = 0;
  const ends = whole?.search.triesByRound.map((tries) => (total += tries)) ?? [];
  if (whole && whole.status !== 'unknown') {
    const last = Math.max(0, total - 1);
    return { ends, step: Math.min(asked, last), last };
  }
  const step = asked === LAST_STEP ? 0 : asked;
  return { ends, step, last: Math.max(step + 1, total - 1) };
}

/** How a try ends. */
function endOf(tried: RoundTry): { moment: Moment; caption: Label } {
  const moment = momentOf(tried, lastStepOf(tried));
  const refuted = tried.last && tried.outcome !== 'solution';
  const caption = say`Round ${tried.allBits.length}, with the order of the hash function
    ${hashOf(tried)}. ${sentenceOf(moment)}${
      refuted && ' With this order all bits end in a conflict, so there is no solution.'
    }`;
  return { moment, caption };
}

/** The try at one step. It does not wait for the whole search. */
export const roundTry: Panel<RoundSettings, Result<'ppszRound'>> = {
  settings: ({ state }) => ({
    tau: numberOf(state.tau),
    independence: numberOf(state.independence),
    step: state.step === 'last' ? LAST_STEP : (integerOf(state.step, 0, LAST_STEP) ?? 0),
  }),
  load: (text, settings, control) => run('ppszRound', text, { ...settings, ...control }),
  sight(tried) {
    const { moment, caption } = endOf(tried);
    return {
      sentence: caption,
      pictures: [
        {
          name: 'dppsz-try',
          scene: (width, height) => stepScene(moment, width, undefined, height),
        },
      ],
      procedure: dppszAt(tried),
      warnings: tried.warnings,
    };
  },
};

/** Its data holds only the try of the step in its settings, once that is loaded. */
export const rounds: Panel<RoundSettings, Course & { tried?: Result<'ppszRound'> }> = {
  unfit,
  settings: roundTry.settings,
  async load(text, { step, ...options }, control) {
    const whole = await wholeSearch.load(
      text,
      { ...options, algorithm: 'dppsz' },
      control,
      () => {},
    );
    const course = courseOf(whole, step);
    const tried = await run('ppszRound', text, { ...options, step: course.step, ...control });
    return { ...course, tried };
  },
  steps: {
    last: ({ last }) => last,
    pace: () => PACE,
    async slides({ last }, subject, from, control) {
      const options = { ...roundTry.settings(subject), ...control };
      const frames = [];
      for (const step of slideSteps({ step: from, last })) {
        frames.push(endOf(await run('ppszRound', subject.text, { ...options, step })));
      }
      return momentFrames(frames);
    },
  },
  sight: ({ tried }, subject, step) =>
    tried ? roundTry.sight(tried, subject, step) : { sentence: '', pictures: [] },
};
