import type { ComponentChildren } from 'preact';
import { useCallback } from 'preact/hooks';

import { PereborError, run } from '../../../wasm/engine/index.ts';
import { type Curve, growthScene } from '../../../wasm/figures/index.ts';
import { PAPER_ALGORITHMS, SHRINKAGE_VIEW, titleOf } from '../../../wasm/options/index.ts';
import { choiceOf, integerOf, MOST_SEED, rivalsOf, seedOf } from '../../../wasm/panels/index.ts';
import type { Control, PaperAlgorithm } from '../../../wasm/types/index.ts';
import { Figure } from '../../figure/index.tsx';
import {
  Caption,
  Controls,
  Growing,
  Notice,
  NumberField,
  Power,
  Report,
  Select,
  useGrowing,
} from '../../ui/index.ts';
import type { ViewProps } from '../../ui/view.ts';
import { Rivals, SeedField } from '../shared/controls.tsx';
import { MOST_LEAVES, OwnGrowth } from './own-growth.tsx';

const MOST_VARIABLES = 40;
const MOST_DENSITY = 16;
const DRAWS = 3;

interface Family {
  title: string;
  /** Those that take it without rewriting it first. */
  algorithms: string;
  random?: boolean;
}

type FamilyKey = Exclude<(typeof SHRINKAGE_VIEW.values.family)[number], 'own'>;

const FAMILIES: Record<FamilyKey, Family> = {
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

interface Experiment {
  family: FamilyKey;
  density: number;
  seed: number;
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
  algorithms: PaperAlgorithm[],
  experiment: Experiment,
  { signal, onProgress }: Control,
  show: (curves: Curve[]) => void,
): Promise<Curve[]> {
  const curves: Curve[] = algorithms.map((algorithm) => ({ algorithm, points: [] }));
  for (const [at, algorithm] of algorithms.entries()) {
    try {
      for (let n = 4, leaves = 1; n <= MOST_VARIABLES && leaves <= MOST_LEAVES; n += 2) {
        const share = (at + leaves / MOST_LEAVES) / algorithms.length;
        onProgress?.({ share, nodes: 0, leaves: 0, tries: 0 });
        leaves = await leavesAt(n, algorithm, experiment, signal);
        curves[at].points.push([n, leaves]);
        if (n > 4) show(structuredClone(curves.slice(0, at + 1)));
      }
    } catch (error) {
      // Rewriting into the algorithm's basis passed the size limit, so its curve ends here.
      if (
        !(error instanceof PereborError && error.kind === 'limit') ||
        curves[at].points.length === 0
      )
        throw error;
    }
  }
  return curves;
}

/** The b with leaves ≈ bⁿ over the second half of a curve. */
function baseOf({ points }: Curve): string {
  const [[n0, leaves0], [n1, leaves1]] = [points[(points.length - 1) >> 1], points.at(-1)!];
  return ((leaves1 / leaves0) ** (1 / (n1 - n0 || 1))).toFixed(2);
}

function Plot(props: { family: FamilyKey; curves: Curve[]; final: boolean; compact: boolean }) {
  const { family, curves, final, compact } = props;
  const scene = useCallback(
    (width: number) => growthScene(FAMILIES[family].title, curves, width),
    [family, curves],
  );
  const factors = curves
    .map((curve) => `${baseOf(curve)} under ${titleOf(curve.algorithm)}`)
    .join('; ');
  const summary = `Near the end of its curve, each further variable multiplies the tree by about ${factors}. Under brute force it is 2.`;
  return (
    <>
      <Figure name="tree-size" scene={scene} />
      {final && <Report summary={summary} />}
      {final && <p>{summary}</p>}
      {!compact && (
        <Caption>
          These are generated formulas, and each tree is counted whole, with no cut and no table.{' '}
          {FAMILIES[family].random && `Each point is the geometric mean over ${DRAWS} of them. `}
          The axis is logarithmic, so beating{' '}
          <Power>
            <var>n</var>
          </Power>{' '}
          by an exponential factor shows as a smaller slope. A curve ends once its trees pass{' '}
          {MOST_LEAVES.toLocaleString('en-US')} leaves. To plot your own formula, give its text a
          parameter, as in <code>param n = 8;</code>
        </Caption>
      )}
    </>
  );
}

/** Tree size against n, for a generated family or the one in the editor. */
export function Growth(view: ViewProps) {
  const { state, setState, reading } = view;
  const hasOwn = reading.parameters.length > 0 && !reading.quantified;
  const chosen = choiceOf(state.family ?? 'own', SHRINKAGE_VIEW.values.family);
  const family = chosen === 'own' && !hasOwn ? SHRINKAGE_VIEW.values.family[0] : chosen;
  const generated = Object.entries(FAMILIES).map(([name, { title }]) => [name, title] as const);
  const select = (
    <Select
      label="Family"
      value={family}
      options={hasOwn ? [['own', 'the one in the editor'], ...generated] : generated}
      onChange={(name) => setState({ family: name, algorithms: undefined })}
    />
  );
  return family === 'own' ? (
    <OwnGrowth view={view} select={select} />
  ) : (
    <Generated view={view} select={select} family={family} />
  );
}

function Generated(props: { view: ViewProps; select: ComponentChildren; family: FamilyKey }) {
  const { view, select, family } = props;
  const { state, setState, compact } = view;
  const algorithms = rivalsOf(state.algorithms ?? FAMILIES[family].algorithms, PAPER_ALGORITHMS);
  const density = integerOf(state.density, 1, MOST_DENSITY) ?? 4;
  const seed = seedOf(state);
  const growing = useGrowing<Curve[]>(
    algorithms.length > 0 &&
      ((control, show) => measure(algorithms, { family, density, seed }, control, show)),
    [family, algorithms.join(), density, seed],
  );
  return (
    <>
      <Controls>
        {select}
        {FAMILIES[family].random && (
          <>
            <NumberField
              label="Leaves per variable"
              value={density}
              min={1}
              max={MOST_DENSITY}
              onChange={(value) => setState({ density: String(value) })}
            />
            <SeedField view={view} />
          </>
        )}
        <Rivals
          label="Algorithms"
          all={PAPER_ALGORITHMS}
          chosen={algorithms}
          onChange={(list) => setState({ algorithms: list })}
        />
      </Controls>
      {algorithms.length === 0 && <Notice>Choose at least one algorithm.</Notice>}
      <Growing run={growing} doing="Growing trees">
        {(curves, final) => (
          <Plot family={family} curves={curves} final={final} compact={compact} />
        )}
      </Growing>
    </>
  );
}
