// Where λₖ comes from. It does not depend on the formula.
import { run } from '../../engine/index.ts';
import { convergenceScene, recurrenceScene } from '../../figures/index.ts';
import type { Recurrence } from '../../types/index.ts';
import { bold, integerOf, type Panel, say, type Subject, term, unbroken } from '../common/index.ts';
import { lambdaTerm, unfit } from './shared.ts';
import { terms } from './terms.ts';

export const DEEPEST_RECURRENCE = 40;
export const WIDEST = 8;

export const recurrenceDepth = ({ state }: Subject): number =>
  integerOf(state.depth, 0, DEEPEST_RECURRENCE) ?? 4;

/** The area is a lower bound, so it is rounded down, once the integral's own error is allowed for. */
export const roundedAt = ({ areas, lambda }: Recurrence, depth: number) => ({
  area: (Math.floor(1e4 * (areas[depth] + 1e-7)) / 1e4).toFixed(4),
  limit: lambda.toFixed(4),
});

export const lambda: Panel<{ k: number }, Recurrence> = {
  unfit,
  settings: ({ state }) => ({ k: integerOf(state.k, 3, WIDEST) ?? 3 }),
  load: (_text, { k }, control) => run('ppszRecurrence', '', { k, ...control }),
  sight(result, subject) {
    const depth = recurrenceDepth(subject);
    const { area, limit } = roundedAt(result, depth);
    return {
      sentence: say`In a frozen tree of depth ${depth} for a ${result.k}-CNF, a random order puts a
        ${term(terms.cut)} before the root with
        probability at least ${bold(area)}. The limit is
        ${unbroken(lambdaTerm(result.k), ` = ${limit}.`)}`,
      pictures: [
        { name: 'lambda-recurrence', scene: (width) => recurrenceScene(result, depth, width) },
        { name: 'lambda-limit', scene: (width) => convergenceScene(result, depth, width) },
      ],
    };
  },
};
