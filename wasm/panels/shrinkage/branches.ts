// The formula's size along random branches, under one rule and its rivals.
import { run } from '../../engine/index.ts';
import { type Rule, shrinkageScene } from '../../figures/index.ts';
import { plural } from '../../numbers/index.ts';
import { BRANCHING_RULES, SHRINKAGE_VIEW, titleOf } from '../../options/index.ts';
import type { ShrinkageOptions, ShrinkageResult } from '../../types/index.ts';
import {
  choiceOf,
  ifQuantified,
  integerOf,
  type Panel,
  type Picture,
  rivalsOf,
  seedOf,
  type ViewState,
} from '../common/index.ts';

const { values } = SHRINKAGE_VIEW;
const USUAL_RIVALS: readonly Rule[] = ['random'];
export const MOST_SAMPLES = 10_000;

export const samplesOf = (state: ViewState) => integerOf(state.samples, 1, MOST_SAMPLES) ?? 200;

export const measureOf = (state: ViewState) => choiceOf(state.measure, values.measure);

export const halfDoneAt = ({ depths }: ShrinkageResult) =>
  depths.find(({ size }) => size.median === 0)?.depth;

export interface Sampled {
  /** The chosen rule's first. */
  runs: ShrinkageResult[];
  /** Whether every sample has come. */
  final: boolean;
}

export const branchesPicture = ({ runs }: Sampled, state: ViewState): Picture => ({
  name: 'shrinkage',
  scene: (width) => shrinkageScene(runs, measureOf(state), width),
});

export const branches: Panel<ShrinkageOptions & { rivals?: readonly Rule[] }, Sampled> = {
  unfit: ifQuantified,
  settings: ({ state }) => ({
    algorithm: choiceOf(state.algorithm, values.algorithm),
    samples: samplesOf(state),
    seed: seedOf(state),
    rivals: state.compare === undefined ? USUAL_RIVALS : rivalsOf(state.compare, BRANCHING_RULES),
  }),
  // The rules take their samples side by side, and each is shown as far as it has got.
  async load(text, { rivals = USUAL_RIVALS, ...options }, control, show) {
    const runs: (ShrinkageResult | undefined)[] = [];
    const present = () => runs.filter((one) => !!one);
    let others: Promise<void>[] | undefined;
    async function sample(own: ShrinkageOptions, at: number): Promise<void> {
      const onPartial = (result: ShrinkageResult) => {
        runs[at] = result;
        // Only the first rule's result says what `auto` stands for.
        others ??= rivals
          .filter((name) => name !== result.algorithm)
          .map((algorithm, index) => sample({ algorithm }, index + 1));
        for (const other of others) other.catch(() => {}); // awaited below
        show({ runs: present(), final: false });
      };
      onPartial(await run('shrinkage', text, { ...options, ...own, ...control, onPartial }));
    }
    await sample({}, 0);
    await Promise.all(others!);
    return { runs: present(), final: true };
  },
  sight({ runs, final }, { state }) {
    const [first] = runs;
    const all = runs.flatMap(({ warnings }) => warnings);
    const warnings = [...new Map(all.map((one) => [one.message, one])).values()];
    if (first.depths[0].size.max === 0) {
      const sentence = 'This formula simplifies to a constant, so it has nothing left to lose.';
      return { sentence, pictures: [], warnings };
    }
    const rule =
      first.algorithm === 'random' ? 'a random choice of variable' : titleOf(first.algorithm);
    const step = first.algorithm === 'finite-basis' ? 'possible question' : 'variable';
    return {
      sentence: `Under ${rule}, at least half of ${plural(first.samples, 'random branch', 'random branches')}${final ? '' : ' so far'} end within ${halfDoneAt(first)} of the ${plural(first.variables, step)}.`,
      pictures: [branchesPicture({ runs, final }, state)],
      warnings,
    };
  },
};
