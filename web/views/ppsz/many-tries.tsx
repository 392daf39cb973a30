import { useCallback, useState } from 'preact/hooks';

import { run } from '../../../wasm/engine/index.ts';
import {
  chanceScene,
  guessesScene,
  limitGuesses,
  meanGuesses,
  percent,
} from '../../../wasm/figures/index.ts';
import { formatCount, formatNumber, plural } from '../../../wasm/numbers/index.ts';
import { integerOf, numberOf } from '../../../wasm/panels/index.ts';
import type { ChanceResult, Guesses } from '../../../wasm/types/index.ts';
import { Figure } from '../../figure/index.tsx';
import {
  Aside,
  Button,
  Caption,
  Growing,
  NumberField,
  Outcome,
  Report,
  Scroller,
  useGrowing,
  useQuery,
} from '../../ui/index.ts';
import {
  Lambda,
  MOST_TAU,
  NoSolution,
  Reset,
  SeedControl,
  SolutionControl,
  Tau,
  TauControl,
  WithSettings,
} from './parts.tsx';
import type { PanelProps } from './state.ts';

const MOST_SAMPLES = 1_000_000;
const PREVIEW_GROWTH = 8;
// Each further τ makes a try about three times as slow.
const ESTIMATED_UP_TO = 5;

export function ManyTriesPanel(props: PanelProps) {
  const { text, state, setState, formula } = props;
  const fitting = Math.max(10, Math.min(10_000, Math.floor(500_000 / formula.variables)));
  const samples = integerOf(state.samples, 1, MOST_SAMPLES) ?? fitting;
  const [tau, seed] = [numberOf(state.tau), numberOf(state.seed)];
  const solutions = useQuery('ppszSolutions', {});
  const listed = solutions.result?.solutions ?? [];
  const follow = state.follow ?? listed.at(0);
  // A seed's first orders are the same however many follow, so a short run previews the long one.
  const guesses = useGrowing<Guesses>(
    follow !== undefined &&
      (async (control, show) => {
        const first = (samples: number) =>
          run('ppszGuesses', text, { tau, seed, samples, follow, ...control });
        for (let some = PREVIEW_GROWTH; some * PREVIEW_GROWTH <= samples; some *= PREVIEW_GROWTH) {
          show(await first(some));
        }
        return first(samples);
      }),
    [text, state.tau, state.seed, samples, follow],
  );

  const estimatedUpTo = integerOf(state.tau, ESTIMATED_UP_TO, MOST_TAU) ?? ESTIMATED_UP_TO;
  const chances = useGrowing<ChanceResult[]>(
    async (control, show) => {
      const all: ChanceResult[] = [];
      while (all.length < (all.at(0)?.exact ? MOST_TAU : estimatedUpTo)) {
        all.push(await run('chance', text, { tau: all.length + 1, seed, samples, ...control }));
        show([...all]);
      }
      return all;
    },
    [text, state.seed, samples, estimatedUpTo],
  );

  return (
    <WithSettings
      settings={
        <>
          <TauControl {...props} />
          <SeedControl {...props} />
          <NumberField
            label="Samples"
            min={1}
            max={MOST_SAMPLES}
            value={samples}
            onChange={(value) => setState({ samples: String(value) })}
          />
          <SolutionControl {...props} label="Towards" solutions={listed} />
        </>
      }
    >
      {listed.length === 0 ? (
        <Outcome run={solutions} doing="Looking for a solution">
          {() => <NoSolution>every try of PPSZ fails.</NoSolution>}
        </Outcome>
      ) : (
        <div class="columns">
          <div class="stack">
            <Growing run={guesses} doing="Trying orders" remedy={<Reset {...props} />}>
              {(result, final) => <Histogram guesses={result} final={final} />}
            </Growing>
          </div>
          <div class="stack">
            <Growing run={chances} doing="Computing the chance" remedy={<Reset {...props} />}>
              {(result) => <Chances chances={result} compact={props.compact} />}
            </Growing>
            {!props.compact && <FirstSuccess {...props} />}
          </div>
        </div>
      )}
    </WithSettings>
  );
}

function Histogram({ guesses, final }: { guesses: Guesses; final: boolean }) {
  const samples = guesses.histogram.reduce((sum, orders) => sum + orders);
  const scene = useCallback((width: number) => guessesScene(guesses, width), [guesses]);
  const summary =
    `With τ = ${guesses.tau}, a random order reaches the solution with ` +
    `${formatNumber(meanGuesses(guesses))} guesses on average, out of ` +
    `${plural(guesses.names.length, 'variable')}.`;
  return (
    <>
      {final && <Report summary={summary} />}
      <p>{summary}</p>
      <Figure name="ppsz-guesses" scene={scene} />
      <Caption>
        Guesses in {plural(samples, 'random order')}. The dashed line is at{' '}
        <span class="math">
          (1 − <Lambda k={guesses.width} />)<var>n</var>
        </span>{' '}
        = {formatNumber(limitGuesses(guesses))}, the paper’s bound on the mean for a unique
        solution. It holds only as <var>n</var> and <Tau /> grow, so a small formula may lie on
        either side.
      </Caption>
    </>
  );
}

function Chances({ chances, compact }: { chances: ChanceResult[]; compact: boolean }) {
  const scene = useCallback((width: number) => chanceScene(chances, width), [chances]);
  const [{ exact, samples = 0 }] = chances;
  return (
    <>
      <p>
        The chance that one try succeeds. Each guess saved doubles the chance of reaching a
        solution.
      </p>
      <Figure name="ppsz-chance" scene={scene} />
      <Caption>
        {exact
          ? 'Computed exactly, over all orders, all bits and all solutions.'
          : `Estimated from ${plural(samples, 'try', 'tries')} for each τ.`}
        {chances.some(({ successes }) => successes === 0) &&
          ' Where no try succeeded, only the top of the interval says anything: take more samples.'}
      </Caption>
      {!compact && (
        <Aside>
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
                {chances.map(({ tau, estimate, numerator, denominator, interval }) => (
                  <tr key={tau}>
                    <td class="number">{tau}</td>
                    <td class="number">{percent(estimate)}</td>
                    <td class="number">
                      {exact ? `${numerator}/${denominator}` : interval.map(percent).join(' to ')}
                    </td>
                  </tr>
                ))}
              </tbody>
            </table>
          </Scroller>
        </Aside>
      )}
    </>
  );
}

function FirstSuccess(props: PanelProps) {
  const { state, setState, formula } = props;
  const [asked, setAsked] = useState(false);
  const wanted = asked || formula.variables <= 50;
  const options = { tau: numberOf(state.tau), seed: numberOf(state.seed) };
  const solve = useQuery('solve', wanted && { algorithm: 'ppsz', ...options });
  if (!wanted) return <Button onClick={() => setAsked(true)}>Repeat until a try succeeds</Button>;
  return (
    <Outcome run={solve} doing="Trying" remedy={<Reset {...props} />}>
      {({ order, bits, stats: { tries = 0 } }) =>
        order ? (
          <p>
            With this seed, try {formatCount(tries)} is the first to succeed.{' '}
            <Button
              kind="quiet"
              onClick={() =>
                setState({
                  panel: undefined,
                  order: order.join(','),
                  bits,
                  follow: undefined,
                  step: 'last',
                })
              }
            >
              Open it as a trace
            </Button>
          </p>
        ) : (
          <p>With this seed, none of the first {formatCount(tries)} tries succeeds.</p>
        )
      }
    </Outcome>
  );
}
