import { useState } from 'preact/hooks';

import type { Result } from '../../../wasm/engine/index.ts';
import { percent, plainText } from '../../../wasm/figures/index.ts';
import { formatCount } from '../../../wasm/numbers/index.ts';
import {
  chances,
  guesses,
  lambdaTerm,
  MOST_SAMPLES,
  NEVER_SUCCEEDS,
  samplesFor,
  solutionsOf,
  terms,
} from '../../../wasm/panels/ppsz/index.ts';
import type { ChanceResult } from '../../../wasm/types/index.ts';
import { ppszExamples } from '../../examples/ppsz.ts';
import { Fields, Options, Plate } from '../../frame/index.ts';
import {
  Aside,
  Button,
  Caption,
  Growing,
  NumberField,
  Outcome,
  Prose,
  Report,
  Scroller,
  Term,
  useLoad,
  useQuery,
  useRun,
  useSight,
} from '../../ui/index.ts';
import {
  NoSolution,
  OpenTrace,
  Reset,
  SeedControl,
  SolutionControl,
  TauControl,
} from './parts.tsx';
import type { PanelProps } from './state.ts';

export function ManyTriesPanel(props: PanelProps) {
  const { text, setState, formula } = props;
  const solutions = useRun((control) => solutionsOf(text, control), [text]);
  const listed = solutions.result?.solutions ?? [];
  const orders = useLoad(guesses, listed.length > 0 && props);
  const byTau = useLoad(chances, props);
  return (
    <>
      <Fields>
        <TauControl {...props} />
      </Fields>
      <Options keys={['seed', 'samples', 'follow']}>
        <SeedControl {...props} />
        <NumberField
          label="Samples"
          min={1}
          max={MOST_SAMPLES}
          value={samplesFor(guesses.settings(props), formula)}
          onChange={(value) => setState({ samples: String(value) })}
        />
        <SolutionControl {...props} label="Towards" solutions={listed} />
      </Options>
      {listed.length === 0 ? (
        <Outcome run={solutions} doing="Looking for a solution">
          {() => <NoSolution why={NEVER_SUCCEEDS} example={ppszExamples[0]} />}
        </Outcome>
      ) : (
        <div class="columns">
          <div class="stack">
            <Growing run={orders} doing="Trying orders" remedy={<Reset {...props} />}>
              {(result, final) => result && <Histogram {...props} result={result} final={final} />}
            </Growing>
          </div>
          <div class="stack">
            <Growing run={byTau} doing="Computing the chance" remedy={<Reset {...props} />}>
              {(result) => <Chances {...props} all={result} />}
            </Growing>
            {!props.compact && (
              <div class="off-screen">
                <FirstSuccess {...props} />
              </div>
            )}
          </div>
        </div>
      )}
    </>
  );
}

function Histogram(props: PanelProps & { result: Result<'ppszGuesses'>; final: boolean }) {
  const { result, final } = props;
  const sight = useSight(guesses, result, props);
  return (
    <Plate sight={sight} lean>
      {final && <Report summary={plainText(sight.sentence)} />}
      <Caption>
        The dashed line is at{' '}
        <span class="math">
          (1 − <Prose>{lambdaTerm(result.width)}</Prose>)<var>n</var>
        </span>
        , the paper’s bound on the mean for a unique solution. It holds only as <var>n</var> and{' '}
        <Term of={terms.tau} /> grow, so a small formula may lie on either side.
      </Caption>
    </Plate>
  );
}

function Chances(props: PanelProps & { all: ChanceResult[] }) {
  const { all, compact } = props;
  const sight = useSight(chances, all, props);
  const [{ exact }] = all;
  return (
    <Plate sight={sight}>
      <Caption>
        {exact
          ? 'Computed exactly, over all orders, all bits and all solutions.'
          : 'Estimated from as many tries for each τ.'}
        {all.some(({ successes }) => successes === 0) &&
          ' Where no try succeeded, only the top of the interval says anything: take more samples.'}
      </Caption>
      {!compact && (
        <Aside minor>
          <Scroller label="The chance for each τ">
            <table>
              <thead>
                <tr>
                  <th class="number">τ</th>
                  <th class="number">one try succeeds</th>
                  <th class="number">{exact ? 'exactly' : '95% interval'}</th>
                </tr>
              </thead>
              <tbody>
                {all.map(({ tau, estimate, numerator, denominator, interval }) => (
                  <tr key={tau}>
                    <td class="number">{tau}</td>
                    <td class="number">{percent(estimate)}</td>
                    <td class="number">
                      {exact
                        ? `${numerator}${denominator === 1n ? '' : `/${denominator}`}`
                        : interval.map(percent).join(' to ')}
                    </td>
                  </tr>
                ))}
              </tbody>
            </table>
          </Scroller>
        </Aside>
      )}
    </Plate>
  );
}

function FirstSuccess(props: PanelProps) {
  const { formula } = props;
  const [asked, setAsked] = useState(false);
  const wanted = asked || formula.variables <= 50;
  const { tau, seed } = guesses.settings(props);
  const solve = useQuery('solve', wanted && { algorithm: 'ppsz', tau, seed });
  if (!wanted) return <Button onClick={() => setAsked(true)}>Repeat until a try succeeds</Button>;
  return (
    <Outcome run={solve} doing="Trying" remedy={<Reset {...props} />}>
      {({ order, bits, stats: { tries = 0 } }) =>
        order ? (
          <p>
            With this seed, try {formatCount(tries)} is the first to succeed.{' '}
            <OpenTrace
              view={props}
              at={{ order: order.join(','), bits, follow: undefined, step: 'last' }}
            />
          </p>
        ) : (
          <p>With this seed, none of the first {formatCount(tries)} tries succeeds.</p>
        )
      }
    </Outcome>
  );
}
