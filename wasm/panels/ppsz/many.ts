// Many tries: the guesses of random orders, and the chance of one try for each τ.
import { type Result, run } from '../../engine/index.ts';
import {
  chanceScene,
  guessesScene,
  limitGuesses,
  meanGuesses,
  variable,
} from '../../figures/index.ts';
import { formatCount, formatNumber, formatShare, inflected, plural } from '../../numbers/index.ts';
import type { ChanceResult } from '../../types/index.ts';
import {
  integerOf,
  numberOf,
  type Panel,
  say,
  type Subject,
  together,
  unbroken,
} from '../common/index.ts';
import { formulaOf, lambdaTerm, MOST_TAU, solutionsOf, unfit } from './shared.ts';

export const MOST_SAMPLES = 1_000_000;
export const NEVER_SUCCEEDS = 'This formula has no solution, so every try of PPSZ fails.';
const PREVIEW_GROWTH = 8;
// Each further τ makes a try about three times as slow.
const ESTIMATED_UP_TO = 5;

export interface Sampling {
  seed?: number;
  samples?: number;
}

const samplingOf = ({ state }: Subject): Sampling => ({
  seed: numberOf(state.seed),
  samples: integerOf(state.samples, 1, MOST_SAMPLES),
});

/** Unless they are given, as many samples as are quick on a formula of this size. */
export const samplesFor = ({ samples }: Sampling, { variables }: { variables: number }): number =>
  samples ?? Math.max(10, Math.min(10_000, Math.floor(500_000 / variables)));

/** Its data is null without a solution. */
export const guesses: Panel<
  Sampling & { tau?: number; follow?: string },
  Result<'ppszGuesses'> | null
> = {
  unfit,
  settings: (subject) => ({
    ...samplingOf(subject),
    tau: numberOf(subject.state.tau),
    follow: subject.state.follow,
  }),
  async load(text, settings, control, show) {
    const { solutions } = await solutionsOf(text, control);
    if (solutions.length === 0) return null;
    const { follow = solutions[0] } = settings;
    const all = samplesFor(settings, await formulaOf(text, control));
    const first = (samples: number) =>
      run('ppszGuesses', text, { ...settings, samples, follow, ...control });
    // A seed's first orders are the same however many follow, so a short run previews the long one.
    for (let some = PREVIEW_GROWTH; some * PREVIEW_GROWTH <= all; some *= PREVIEW_GROWTH) {
      show(await first(some));
    }
    return first(all);
  },
  sight(result) {
    if (!result) return { sentence: NEVER_SUCCEEDS, pictures: [] };
    const mean = formatNumber(meanGuesses(result));
    return {
      sentence: say`With τ = ${result.tau}, a random order reaches a given solution with ${mean}
        ${mean === '1' ? 'guess' : 'guesses'} on average, out of ${plural(result.names.length, 'variable')}.`,
      pictures: [{ name: 'ppsz-guesses', scene: (width) => guessesScene(result, width) }],
      facts: [
        ['random orders', formatCount(result.histogram.reduce((sum, orders) => sum + orders))],
        [
          unbroken('(1 − ', lambdaTerm(result.width), ')', variable('n')),
          formatNumber(limitGuesses(result)),
        ],
      ],
      warnings: result.warnings,
    };
  },
};

function chanceWords({
  exact,
  numerator,
  denominator,
  successes,
  samples,
  tau,
}: ChanceResult): string {
  const chance = exact
    ? `with probability ${formatShare(numerator!, denominator!)}`
    : `${formatCount(successes!)} ${inflected(successes!, 'time')} in ${formatCount(samples!)}`;
  return `${chance} at τ = ${tau}`;
}

export const chances: Panel<Sampling & { estimatedUpTo: number }, ChanceResult[]> = {
  settings: (subject) => ({
    ...samplingOf(subject),
    estimatedUpTo: integerOf(subject.state.tau, ESTIMATED_UP_TO, MOST_TAU) ?? ESTIMATED_UP_TO,
  }),
  async load(text, settings, control, show) {
    const { seed, estimatedUpTo } = settings;
    const samples = samplesFor(settings, await formulaOf(text, control));
    const all: ChanceResult[] = [];
    while (all.length < (all.at(0)?.exact ? MOST_TAU : estimatedUpTo)) {
      all.push(await run('chance', text, { tau: all.length + 1, seed, samples, ...control }));
      show([...all]);
    }
    return all;
  },
  sight: (all) => ({
    sentence: say`A try succeeds ${chanceWords(all[0])}${all.length > 1 && `, and ${chanceWords(all.at(-1)!)}`}. Each
      guess saved doubles the chance of reaching a solution.`,
    pictures: [{ name: 'ppsz-chance', scene: (width) => chanceScene(all, width) }],
  }),
};

export const many = together(guesses, chances, (result, load) => result && load());
