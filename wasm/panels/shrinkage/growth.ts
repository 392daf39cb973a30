// Tree size against n, for a generated family or the one in the editor.
import { run } from '../../engine/index.ts';
import { type Curve, growthScene } from '../../figures/index.ts';
import { PAPER_ALGORITHMS, SHRINKAGE_VIEW } from '../../options/index.ts';
import type { PaperAlgorithm } from '../../types/index.ts';
import {
  choiceOf,
  type Control,
  integerOf,
  isLimit,
  MOST_SEED,
  type Panel,
  type Reading,
  rivalsOf,
  seedOf,
} from '../common/index.ts';
import {
  factorsOf,
  MOST_LEAVES,
  type OwnCurves,
  ownGrowth,
  type OwnSettings,
} from './own-growth.ts';

const MOST_VARIABLES = 40;
export const MOST_DENSITY = 16;
export const DRAWS = 3;

interface Family {
  title: string;
  /** Those that take it without rewriting it first. */
  algorithms: string;
  random?: boolean;
}

type FamilyKey = Exclude<(typeof SHRINKAGE_VIEW.values.family)[number], 'own'>;

export const FAMILIES: Record<FamilyKey, Family> = {
  demorgan: { title: 'random de Morgan', algorithms: 'santhanam,cks', random: true },
  threshold: { title: 'random majority gates', algorithms: 'unate,finite-basis', random: true },
  xor: { title: 'random with xor', algorithms: 'finite-basis', random: true },
  table: { title: 'random table gates', algorithms: 'finite-basis', random: true },
  parity: { title: 'parity in n² leaves', algorithms: 'santhanam' },
  'xor-chain': { title: 'parity with xor', algorithms: 'santhanam,finite-basis' },
  majority: { title: 'majority', algorithms: 'santhanam,cks' },
  tribes: { title: 'tribes', algorithms: 'santhanam,cks' },
  andreev: { title: 'Andreev’s function', algorithms: 'santhanam,cks' },
  'inner-product': { title: 'inner product', algorithms: 'finite-basis' },
};

export interface Experiment {
  family: FamilyKey;
  density: number;
  seed: number;
  algorithms: PaperAlgorithm[];
}

export interface Grown {
  family: FamilyKey;
  curves: Curve[];
}

/** The geometric mean of the leaves over a few formulas on n variables. */
async function leavesAt(
  n: number,
  algorithm: PaperAlgorithm,
  { family, density, seed }: Experiment,
  signal: Control['signal'],
) {
  const draws = FAMILIES[family].random
    ? Array.from({ length: DRAWS }, (_, draw) => ({
        size: density * n,
        seed: (seed + draw) % MOST_SEED,
      }))
    : [{}];
  let product = 1;
  for (const draw of draws) {
    const { text } = await run('generate', family, { n, ...draw, signal });
    product *= (await run('profile', text, { algorithm, signal })).leaves;
  }
  return product ** (1 / draws.length);
}

async function measure(
  experiment: Experiment,
  { signal, onProgress }: Control,
  show: (grown: Grown) => void,
): Promise<Grown> {
  const { family, algorithms } = experiment;
  const curves: Curve[] = algorithms.map((algorithm) => ({ algorithm, points: [] }));
  for (const [at, algorithm] of algorithms.entries()) {
    try {
      for (let n = 4, leaves = 1; n <= MOST_VARIABLES && leaves <= MOST_LEAVES; n += 2) {
        const share = (at + leaves / MOST_LEAVES) / algorithms.length;
        onProgress({ share, nodes: 0, leaves: 0, tries: 0 });
        leaves = await leavesAt(n, algorithm, experiment, signal);
        curves[at].points.push([n, leaves]);
        if (n > 4) show({ family, curves: structuredClone(curves.slice(0, at + 1)) });
      }
    } catch (error) {
      // Rewriting into the algorithm's basis passed the size limit, so its curve ends here.
      if (!isLimit(error) || curves[at].points.length === 0) throw error;
    }
  }
  return { family, curves };
}

export const isFamily = ({ parameters, quantified }: Reading) =>
  parameters.length > 0 && !quantified;

export const growth: Panel<Experiment | OwnSettings, Grown | OwnCurves> = {
  unfit: (subject) =>
    growth.settings(subject).algorithms?.length === 0
      ? 'Choose at least one algorithm.'
      : undefined,
  settings(subject) {
    const { state, reading } = subject;
    const chosen = choiceOf(state.family ?? 'own', SHRINKAGE_VIEW.values.family);
    if (chosen === 'own' && isFamily(reading)) return ownGrowth.settings(subject);
    const family = chosen === 'own' ? SHRINKAGE_VIEW.values.family[0] : chosen;
    return {
      family,
      density: integerOf(state.density, 1, MOST_DENSITY) ?? 4,
      seed: seedOf(state),
      algorithms: rivalsOf(state.algorithms ?? FAMILIES[family].algorithms, PAPER_ALGORITHMS),
    };
  },
  load: (text, settings, control, show) =>
    'family' in settings
      ? measure(settings, control, show)
      : ownGrowth.load(text, settings, control, show),
  sight(data, subject, step) {
    if (!('family' in data)) return ownGrowth.sight(data, subject, step);
    const { family, curves } = data;
    return {
      sentence: `For ${FAMILIES[family].title}, over the second half of the curve, each further variable multiplies the tree by about ${factorsOf(curves)}. Under brute force it is 2.`,
      pictures: [
        { name: 'tree-size', scene: (width) => growthScene(FAMILIES[family].title, curves, width) },
      ],
    };
  },
};
