import {
  exponentText,
  type Measure,
  measuredExponent,
  plainText,
} from '../../../wasm/figures/index.ts';
import { formatCount } from '../../../wasm/numbers/index.ts';
import { BRANCHING_RULES, titleOf } from '../../../wasm/options/index.ts';
import {
  branches,
  halfDoneAt,
  measureOf,
  type Sampled,
  shrinkageTerms,
} from '../../../wasm/panels/shrinkage/index.ts';
import type { ShrinkageResult } from '../../../wasm/types/index.ts';
import { shrinkageExample } from '../../examples/shrinkage.ts';
import { NotApplicable, Options, Plate } from '../../frame/index.ts';
import {
  Caption,
  Growing,
  Report,
  Scroller,
  Select,
  Term,
  useLoad,
  useSight,
} from '../../ui/index.ts';
import type { ViewProps } from '../../ui/view.ts';
import { Rivals, SeedField } from '../shared/controls.tsx';
import { SamplesField } from './samples.tsx';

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

function Plot({ sampled, view }: { sampled: Sampled; view: ViewProps }) {
  const sight = useSight(branches, sampled, view);
  const { sentence, pictures } = sight;
  const { runs, final } = sampled;
  const [first] = runs;
  const measure = measureOf(view.state);
  const summary = plainText(sentence);
  if (pictures.length === 0) return <NotApplicable why={sentence} example={shrinkageExample} />;
  return (
    <Plate sight={sight} lean>
      {final && <Report summary={summary} result={first} />}
      {!view.compact && (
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
          <div class="off-screen">
            <Comparison runs={runs} measure={measure} />
          </div>
        </>
      )}
    </Plate>
  );
}

export function Branches(view: ViewProps) {
  const { state, setState } = view;
  return (
    <>
      <Options keys={['measure', 'samples', 'seed', 'compare']}>
        <Select
          label="Plot"
          value={measureOf(state)}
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
          chosen={branches.settings(view).rivals!}
          onChange={(compare) => setState({ compare })}
        />
      </Options>
      <Growing run={useLoad(branches, view)} doing="Walking random branches">
        {(sampled) => <Plot sampled={sampled} view={view} />}
      </Growing>
    </>
  );
}
