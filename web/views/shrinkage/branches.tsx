import { useCallback } from 'preact/hooks';

import { run } from '../../../wasm/engine/index.ts';
import {
  exponentText,
  type Measure,
  measuredExponent,
  type Rule,
  shrinkageScene,
} from '../../../wasm/figures/index.ts';
import { formatCount } from '../../../wasm/numbers/index.ts';
import { BRANCHING_RULES, SHRINKAGE_VIEW, titleOf } from '../../../wasm/options/index.ts';
import { choiceOf, type Control, rivalsOf, seedOf } from '../../../wasm/panels/index.ts';
import type { ShrinkageOptions, ShrinkageResult } from '../../../wasm/types/index.ts';
import { shrinkageExample } from '../../examples/shrinkage.ts';
import { Figure } from '../../figure/index.tsx';
import {
  Caption,
  Controls,
  Growing,
  NotApplicable,
  Report,
  Scroller,
  Select,
  Term,
  useGrowing,
  Warnings,
} from '../../ui/index.ts';
import type { ViewProps } from '../../ui/view.ts';
import { AlgorithmSelect, Rivals, SeedField } from '../shared/controls.tsx';
import { SamplesField, samplesOf } from './samples.tsx';
import { shrinkageTerms } from './terms.tsx';

const { values } = SHRINKAGE_VIEW;

const halfDoneAt = ({ depths }: ShrinkageResult) =>
  depths.find(({ size }) => size.median === 0)?.depth;

function Comparison({ runs, measure }: { runs: ShrinkageResult[]; measure: Measure }) {
  return (
    <Scroller label="The rules compared">
      <table>
        <thead>
          <tr>
            <th scope="col">rule</th>
            <th scope="col" class="number">
              {measure}
            </th>
            <th scope="col" class="number">
              measured Γ
            </th>
            <th scope="col" class="number">
              half end by
            </th>
          </tr>
        </thead>
        <tbody>
          {runs.map((one) => (
            <tr key={one.algorithm}>
              <th scope="row">{titleOf(one.algorithm)}</th>
              <td class="number">{formatCount(Math.round(one.depths[0][measure].mean))}</td>
              <td class="number">{measuredExponent(one, measure)?.toFixed(2) ?? '—'}</td>
              <td class="number">
                {halfDoneAt(one)} of {one.variables}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}

function Plot({
  runs,
  measure,
  compact,
  final,
}: {
  runs: ShrinkageResult[];
  measure: Measure;
  compact: boolean;
  /** Whether every sample has come. */
  final: boolean;
}) {
  const scene = useCallback(
    (width: number) => shrinkageScene(runs, measure, width),
    [runs, measure],
  );
  const [first] = runs;
  const rule =
    first.algorithm === 'random' ? 'a random choice of variable' : titleOf(first.algorithm);
  const steps = first.algorithm === 'finite-basis' ? 'possible questions' : 'variables';
  const summary = `Under ${rule}, half of the branches${final ? '' : ' so far'} end within ${halfDoneAt(first)} of the ${first.variables} ${steps}.`;
  return (
    <>
      {final && <Report summary={summary} result={first} />}
      <p>{summary}</p>
      <Figure name="shrinkage" scene={scene} />
      {!compact && (
        <>
          <Caption>
            Each line is the mean {measure} over {final ? formatCount(first.samples) : 'the'} random
            branches{!final && ' so far'}, and its band holds the middle 80% of them. Both axes are
            logarithmic, so a <Term of={shrinkageTerms.exponent} /> Γ is a slope. The thin lines
            have the slopes known for this basis:{' '}
            {first.exponents
              .map(({ value, source }) => `${exponentText(value)} (${source})`)
              .join(', ')}
            . They come from theorems on large formulas, and are not forecasts. The measured Γ is
            the slope down to{' '}
            <span class="math">
              <var>p</var> = ½
            </span>
            , or as far as any branch lasts.
            {runs.some(({ algorithm }) => algorithm === 'finite-basis') &&
              ' Asking a parity counts as setting one variable.'}
          </Caption>
          <Comparison runs={runs} measure={measure} />
        </>
      )}
    </>
  );
}

/** The rules take their samples side by side, and each is shown as far as it has got. */
async function sampleAll(
  text: string,
  options: ShrinkageOptions & Control,
  rivals: readonly Rule[],
  show: (runs: ShrinkageResult[]) => void,
): Promise<ShrinkageResult[]> {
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
      show(present());
    };
    onPartial(await run('shrinkage', text, { ...options, ...own, onPartial }));
  }
  await sample({}, 0);
  await Promise.all(others!);
  return present();
}

/** The formula's size along random branches, under one rule and its rivals. */
export function Branches(view: ViewProps) {
  const { text, state, setState, compact } = view;
  const algorithm = choiceOf(state.algorithm, values.algorithm);
  const rivals = rivalsOf(state.compare ?? 'random', BRANCHING_RULES);
  const measure = choiceOf(state.measure, values.measure);
  const samples = samplesOf(state);
  const seed = seedOf(state);
  const sampling = useGrowing<ShrinkageResult[]>(
    (control, show) => sampleAll(text, { algorithm, samples, seed, ...control }, rivals, show),
    [text, algorithm, rivals.join(), samples, seed],
  );

  return (
    <>
      <Controls>
        <AlgorithmSelect view={view} choices={values.algorithm} />
        <Select
          label="Plot"
          value={measure}
          options={[
            ['size', 'size'],
            ['weight', 'weight'],
          ]}
          onChange={(name) => setState({ measure: name === 'size' ? undefined : name })}
        />
        <SamplesField view={view} />
        <SeedField view={view} />
        <Rivals
          label="Compare with"
          all={BRANCHING_RULES}
          chosen={rivals}
          onChange={(compare) => setState({ compare })}
        />
      </Controls>
      <Growing run={sampling} doing="Walking random branches">
        {(runs, final) =>
          runs[0].depths[0].size.max === 0 ? (
            <NotApplicable example={shrinkageExample}>
              This formula simplifies to a constant, so it has nothing left to lose.
            </NotApplicable>
          ) : (
            <>
              <Warnings
                of={[
                  ...new Map(
                    runs.flatMap(({ warnings }) => warnings).map((one) => [one.message, one]),
                  ).values(),
                ]}
              />
              <Plot runs={runs} measure={measure} compact={compact} final={final} />
            </>
          )
        }
      </Growing>
    </>
  );
}
