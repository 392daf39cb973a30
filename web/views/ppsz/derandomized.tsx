import { useCallback } from 'preact/hooks';

import {
  counted,
  joined,
  type Label,
  nameOf,
  placementScene,
  plainText,
  power,
  variable,
} from '../../../wasm/figures/index.ts';
import { formatCount, plural, scientific } from '../../../wasm/numbers/index.ts';
import { PPSZ_VIEW, titled } from '../../../wasm/options/index.ts';
import { choiceOf } from '../../../wasm/panels/index.ts';
import type { Derandomized } from '../../../wasm/types/index.ts';
import { Figure } from '../../figure/index.tsx';
import {
  Aside,
  Button,
  Caption,
  Choice,
  Growing,
  Power,
  Prose,
  Report,
  Scroller,
  Term,
} from '../../ui/index.ts';
import { Halvings } from './halving.tsx';
import { IndependenceControl, Reset, TauControl, WithSettings } from './parts.tsx';
import { useSearch } from './search.ts';
import type { PanelProps } from './state.ts';
import { terms } from './terms.ts';

const MOST_PLACED = 150;
const MOST_NAMED = 12;

export function DerandomizedPanel(props: PanelProps) {
  const { state, setState } = props;
  const algorithm = choiceOf(state.algorithm, PPSZ_VIEW.values.algorithm);
  const run = useSearch(props, algorithm);
  return (
    <WithSettings
      settings={
        <>
          <Choice
            label="Algorithm"
            value={algorithm}
            options={titled(PPSZ_VIEW.values.algorithm)}
            onChange={(chosen) => setState({ algorithm: chosen === 'dppsz' ? undefined : chosen })}
          />
          <TauControl {...props} />
          <IndependenceControl {...props} />
        </>
      }
    >
      <Growing run={run} doing="Searching" remedy={<Reset {...props} />}>
        {(result) => <Search {...props} result={result} />}
      </Growing>
      {algorithm === 'dppsz-general' && !props.compact && <Halvings />}
    </WithSettings>
  );
}

function factorial(n: number): string {
  let logarithm = 0;
  let exact = 1;
  for (let factor = 2; factor <= n; ++factor) {
    logarithm += Math.log10(factor);
    exact *= factor;
  }
  return logarithm < 15 ? formatCount(exact) : scientific(logarithm);
}

export function polynomial(coefficients: readonly number[]): Label {
  const i = variable('i');
  const monomials = coefficients.flatMap((factor, degree): Label[] => {
    if (factor === 0) return [];
    if (degree === 0) return [String(factor)];
    return [[factor === 1 ? '' : String(factor), degree === 1 ? i : power(i, degree)]];
  });
  return monomials.length > 0 ? joined(monomials.reverse(), ' + ') : '0';
}

function sentenceOf({ status, search, stats, names, cutoff }: Derandomized): Label {
  const { round = 0, instance } = stats;
  const guesses = counted(search.bits.length, 'guess', 'guesses');
  if (status === 'unknown') {
    const who = instance === undefined ? 'dPPSZ' : `Instance ${instance}`;
    return `No answer so far. ${who} has reached round ${round}.`;
  }
  if (instance === undefined) {
    return status === 'sat'
      ? [`dPPSZ finds a solution in round ${round}: its best order needs `, guesses, '.']
      : `There is no solution: in round ${round}, an order met a conflict whatever the bits.`;
  }
  const fixed = counted(instance, 'variable');
  if (status !== 'sat') {
    const how = instance > 0 ? ['every assignment to a set of ', fixed] : 'the formula itself';
    return [`There is no solution: instance ${instance} refuted `, how, '.'];
  }
  const values = search.start.map((one) => [
    nameOf(names, Math.abs(one)),
    one > 0 ? ' = 1' : ' = 0',
  ]);
  const start = instance === 0 || instance > MOST_NAMED ? fixed : joined(values, ', ');
  return [
    [`Instance ${instance} wins. It fixes `, start, ', and dPPSZ solves what is left in '],
    `round ${round}, within the cutoff at round ${cutoff}.`,
  ];
}

function Search(props: PanelProps & { result: Derandomized }) {
  const { result, setState, compact } = props;
  const { search, solution, stats, independence } = result;
  const n = search.order.length;
  const sentence = sentenceOf(result);
  const scene = useCallback((width: number) => placementScene(result, width), [result]);
  // The variables that an instance fixed come first, and have no bits of their own.
  const openTrace = () =>
    setState({
      panel: undefined,
      step: 'last',
      order: [...search.start.map(Math.abs), ...search.order].join(','),
      bits: search.start.length === 0 ? search.bits : undefined,
      follow: search.start.length === 0 ? undefined : solution!,
    });
  return (
    <>
      {result.status !== 'unknown' && <Report summary={plainText(sentence)} />}
      <p class="headline">
        <Prose>{sentence}</Prose>
      </p>
      {solution !== null && (
        <>
          <p>
            It takes the order of the hash function <var>h</var>(<var>i</var>) ={' '}
            <Prose>{polynomial(search.coefficients)}</Prose>&nbsp;mod&nbsp;{search.prime}, with{' '}
            {search.bits ? <>the bits {search.bits}</> : 'no bits'}.{' '}
            {!compact && (
              <Button kind="quiet" onClick={openTrace}>
                Open as a trace
              </Button>
            )}
          </p>
          {n > 0 && n <= MOST_PLACED && (
            <>
              <Figure name="ppsz-hash" scene={scene} />
              <Caption>
                Of the {plural(n, 'variable')}, number <var>i</var> (from 0) stands at <var>h</var>(
                <var>i</var>). The order reads from the left, and upwards in a pile.
              </Caption>
            </>
          )}
        </>
      )}
      {stats.instance !== undefined && !compact && (
        <Caption>
          Each <Term of={terms.instance} /> makes {result.slice} tries a turn, and together they
          have made {plural(stats.tries!, 'try', 'tries')}. The tables are of instance{' '}
          {stats.instance}’s latest search, on {plural(n, 'variable')}.
        </Caption>
      )}
      <Scroller label="What the derandomization replaces">
        <table>
          <thead>
            <tr>
              <th>
                <span class="unseen">Random choice</span>
              </th>
              <th>PPSZ draws one of</th>
              <th>dPPSZ tries all of</th>
            </tr>
          </thead>
          <tbody>
            <tr>
              <th scope="row">orders</th>
              <td>
                {n}! = {factorial(n)}
              </td>
              <td>
                <span class="math">
                  |<Term of={terms.sigma} />|
                </span>{' '}
                = <Power base={search.prime}>{independence}</Power> = {formatCount(search.orders)},
                for <Term of={terms.independence} /> = {independence}
              </td>
            </tr>
            <tr>
              <th scope="row">bits</th>
              <td>
                <Power>{n}</Power> vectors
              </td>
              <td>
                <Power>
                  <var>i</var>
                </Power>{' '}
                vectors in <Term of={terms.round} /> <var>i</var>
              </td>
            </tr>
          </tbody>
        </table>
      </Scroller>
      {!compact && (
        <Aside>
          <Rounds result={result} />
        </Aside>
      )}
    </>
  );
}

function Rounds({ result: { search, status, stats } }: { result: Derandomized }) {
  const end = { sat: 'a solution', unsat: 'refuted', unknown: 'unfinished' }[status];
  return (
    <>
      <Scroller label="The rounds">
        <table>
          <thead>
            <tr>
              <th class="number">round</th>
              <th class="number">tries</th>
              <th class="number">at most</th>
              <th>result</th>
            </tr>
          </thead>
          <tbody>
            {search.triesByRound.map((tries, round) => (
              <tr key={round}>
                <td class="number">{round}</td>
                <td class="number">{formatCount(tries)}</td>
                <td class="number">{formatCount(search.orders << BigInt(round))}</td>
                <td>{round === stats.round ? end : 'nothing'}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      <Caption>
        A round has at most |Σ| ·{' '}
        <Power>
          <var>i</var>
        </Power>{' '}
        tries. Vectors that would run alike count as one, and the search stops at its answer.
      </Caption>
    </>
  );
}
