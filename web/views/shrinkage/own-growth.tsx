import type { ComponentChildren } from 'preact';
import { useCallback } from 'preact/hooks';

import { PereborError, run } from '../../../wasm/engine/index.ts';
import { type FamilyPoint, familyScene } from '../../../wasm/figures/index.ts';
import { formatCount } from '../../../wasm/numbers/index.ts';
import { PAPER_ALGORITHMS, titleOf } from '../../../wasm/options/index.ts';
import { rivalsOf } from '../../../wasm/panels/index.ts';
import type { Basis, PaperAlgorithm, Progress } from '../../../wasm/types/index.ts';
import { Figure } from '../../figure/index.tsx';
import {
  Caption,
  Controls,
  Growing,
  Name,
  Notice,
  Outcome,
  Report,
  Select,
  useGrowing,
  useQuery,
} from '../../ui/index.ts';
import type { ViewProps } from '../../ui/view.ts';
import { Rivals } from '../shared/controls.tsx';

// A curve ends at its first tree of more leaves. A limit on time would make it vary by machine.
export const MOST_LEAVES = 10_000;
// One step of a parameter can multiply a tree by anything, so one of more leaves is given up.
const GIVEN_UP = 20 * MOST_LEAVES;
const MOST_VALUE = 40;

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

async function measure(
  text: string,
  name: string,
  algorithms: PaperAlgorithm[],
  signal: AbortSignal,
  show: (points: FamilyPoint[]) => void,
) {
  const points: FamilyPoint[] = [];
  const live = new Set(algorithms);
  for (let value = 1; value <= MOST_VALUE; value++) {
    for (const algorithm of live) {
      const point = await pointAt(text, [name, value], algorithm, signal);
      if (point === null) continue;
      if (!point || point.leaves > MOST_LEAVES) live.delete(algorithm);
      if (point && points.push(point) > algorithms.length) show([...points]);
    }
  }
  return points;
}

/** The factor by which one step multiplies the tree, over the second half of its curve. */
function growthOf(points: readonly FamilyPoint[], algorithm: PaperAlgorithm): string[] {
  const curve = points.filter((point) => point.algorithm === algorithm);
  if (curve.length < 2) return [];
  const [from, to] = [curve[(curve.length - 1) >> 1], curve[curve.length - 1]];
  const factor = (to.leaves / from.leaves) ** (1 / (to.value - from.value));
  return [`${factor.toFixed(2)} under ${titleOf(algorithm)}`];
}

function Plot(props: { name: string; points: FamilyPoint[]; final: boolean; compact: boolean }) {
  const { name, points, final, compact } = props;
  const scene = useCallback((width: number) => familyScene(name, points, width), [name, points]);
  const factors = PAPER_ALGORITHMS.flatMap((algorithm) => growthOf(points, algorithm)).join('; ');
  const summary = factors
    ? `Over the second half of its curve, each step of ${name} multiplies the tree by about ${factors}.`
    : `Too few values of ${name} from 1 to ${MOST_VALUE} give a tree that is small enough to plot.`;
  return (
    <>
      {points.length > 0 && <Figure name="tree-size" scene={scene} />}
      {final && <Report summary={summary} />}
      {final && <p>{summary}</p>}
      {final && !compact && (
        <Caption>
          This is the text in the editor, at each <Name>{name}</Name> from 1 at which it can be
          read. The axis is logarithmic, and brute force has a leaf for every assignment. A curve
          ends at <Name>{name}</Name> = {MOST_VALUE}, or once its trees pass{' '}
          {formatCount(MOST_LEAVES)} leaves.
        </Caption>
      )}
    </>
  );
}

function suitedTo(basis: Basis): PaperAlgorithm {
  if (basis === 'de-morgan') return 'santhanam';
  return basis.startsWith('U') ? 'unate' : 'finite-basis';
}

/** The tree size of the text in the editor, against one of its parameters. */
export function OwnGrowth({ view, select }: { view: ViewProps; select: ComponentChildren }) {
  const { text, reading, state, setState, compact } = view;
  const names = reading.parameters.map(({ name }) => name);
  const name = names.find((one) => one === state.over) ?? names[0];
  const measured = useQuery('measure', state.algorithms === undefined && {});
  const list = state.algorithms ?? (measured.result && suitedTo(measured.result.basis));
  const algorithms = rivalsOf(list ?? '', PAPER_ALGORITHMS);

  const growing = useGrowing<FamilyPoint[]>(
    algorithms.length > 0 && (({ signal }, show) => measure(text, name, algorithms, signal, show)),
    [text, name, algorithms.join()],
  );

  return (
    <>
      <Controls>
        {select}
        {names.length > 1 && (
          <Select
            label="Against"
            value={name}
            options={names.map((one) => [one, one])}
            onChange={(over) => setState({ over })}
          />
        )}
        <Rivals
          label="Algorithms"
          all={PAPER_ALGORITHMS}
          chosen={algorithms}
          onChange={(chosen) => setState({ algorithms: chosen })}
        />
      </Controls>
      {list !== undefined && algorithms.length === 0 && (
        <Notice>Choose at least one algorithm.</Notice>
      )}
      {list === undefined && <Outcome run={measured}>{() => null}</Outcome>}
      <Growing run={growing} doing="Growing trees">
        {(points, final) => <Plot name={name} points={points} final={final} compact={compact} />}
      </Growing>
    </>
  );
}
