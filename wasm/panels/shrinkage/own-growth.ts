// The tree size of the text in the editor, against one of its parameters.
import { PereborError, run } from '../../engine/index.ts';
import { type Curve, type FamilyPoint, familyScene } from '../../figures/index.ts';
import { PAPER_ALGORITHMS, titleOf } from '../../options/index.ts';
import type { Basis, PaperAlgorithm, Progress } from '../../types/index.ts';
import { type Panel, rivalsOf } from '../common/index.ts';

// A curve ends at its first tree of more leaves. A limit on time would make it vary by machine.
export const MOST_LEAVES = 10_000;
// One step of a parameter can multiply a tree by anything, so one of more leaves is given up.
const GIVEN_UP = 20 * MOST_LEAVES;
export const MOST_VALUE = 40;

/** Null where the text has an error at this value, and undefined where the tree is too large. */
async function pointAt(
  text: string,
  [name, value]: [string, number],
  algorithm: PaperAlgorithm,
  outer: AbortSignal,
): Promise<FamilyPoint | null | undefined> {
  outer.throwIfAborted();
  const own = new AbortController();
  const stop = () => own.abort();
  outer.addEventListener('abort', stop);
  try {
    const { leaves, variables } = await run('profile', text, {
      algorithm,
      params: { [name]: value },
      signal: own.signal,
      onProgress: (progress: Progress) => progress.leaves > GIVEN_UP && stop(),
    });
    return leaves > GIVEN_UP ? undefined : { algorithm, value, variables, leaves };
  } catch (error) {
    outer.throwIfAborted();
    const kind = error instanceof PereborError ? error.kind : undefined;
    if (kind === 'input') return null;
    if (kind === 'limit' || own.signal.aborted) return undefined;
    throw error;
  } finally {
    outer.removeEventListener('abort', stop);
  }
}

/** The factor by which one step multiplies each tree, over the second half of its curve. */
export const factorsOf = (curves: readonly Curve[]): string =>
  curves
    .filter(({ points }) => points.length > 1)
    .map(({ algorithm, points }) => {
      const [[x0, leaves0], [x1, leaves1]] = [points[(points.length - 1) >> 1], points.at(-1)!];
      return `${((leaves1 / leaves0) ** (1 / (x1 - x0))).toFixed(2)} under ${titleOf(algorithm)}`;
    })
    .join('; ');

function suitedTo(basis: Basis): PaperAlgorithm {
  if (basis === 'de-morgan') return 'santhanam';
  return basis.startsWith('U') ? 'unate' : 'finite-basis';
}

export interface OwnSettings {
  name: string;
  /** Without them, the one that suits the formula's basis. */
  algorithms?: PaperAlgorithm[];
}

export type OwnCurves = Required<OwnSettings> & { points: FamilyPoint[] };

export const ownGrowth: Panel<OwnSettings, OwnCurves> = {
  settings: ({ state, reading: { parameters } }) => ({
    name: (parameters.find(({ name }) => name === state.over) ?? parameters[0]).name,
    algorithms:
      state.algorithms === undefined ? undefined : rivalsOf(state.algorithms, PAPER_ALGORITHMS),
  }),
  async load(text, { name, algorithms }, control, show) {
    if (!algorithms) {
      algorithms = [suitedTo((await run('measure', text, control)).basis)];
      show({ name, algorithms, points: [] });
    }
    const points: FamilyPoint[] = [];
    const live = new Set(algorithms);
    for (let value = 1; value <= MOST_VALUE; value++) {
      for (const algorithm of live) {
        const point = await pointAt(text, [name, value], algorithm, control.signal);
        if (point === null) continue;
        if (!point || point.leaves > MOST_LEAVES) live.delete(algorithm);
        if (point && points.push(point) > algorithms.length)
          show({ name, algorithms, points: [...points] });
      }
    }
    return { name, algorithms, points };
  },
  sight({ name, points }) {
    const curveOf = (algorithm: PaperAlgorithm): Curve => ({
      algorithm,
      points: points.flatMap((one) =>
        one.algorithm === algorithm ? [[one.value, one.leaves]] : [],
      ),
    });
    const factors = factorsOf(PAPER_ALGORITHMS.map(curveOf));
    return {
      sentence: factors
        ? `Over the second half of the curve, each step of ${name} multiplies the tree by about ${factors}.`
        : `Too few values of ${name} from 1 to ${MOST_VALUE} give a tree that is small enough to plot.`,
      pictures:
        points.length > 0
          ? [{ name: 'tree-size', scene: (width) => familyScene(name, points, width) }]
          : [],
    };
  },
};
