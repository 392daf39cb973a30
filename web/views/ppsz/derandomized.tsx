import { plainText } from '../../../wasm/figures/index.ts';
import { formatCount, plural, scientific } from '../../../wasm/numbers/index.ts';
import { terms, wholeSearch } from '../../../wasm/panels/ppsz/index.ts';
import type { Derandomized } from '../../../wasm/types/index.ts';
import { Plate } from '../../frame/index.ts';
import {
  Aside,
  Caption,
  Growing,
  Power,
  Report,
  Scroller,
  Term,
  useLoad,
  useSight,
} from '../../ui/index.ts';
import { Halvings } from './halving.tsx';
import { OpenTrace, Reset, SearchSettings } from './parts.tsx';
import type { PanelProps } from './state.ts';

export function DerandomizedPanel(props: PanelProps) {
  const { algorithm } = wholeSearch.settings(props);
  const run = useLoad(wholeSearch, props);
  return (
    <>
      <SearchSettings {...props} />
      <Growing run={run} doing="Searching" remedy={<Reset {...props} />}>
        {(result) => <Search {...props} result={result} />}
      </Growing>
      {algorithm === 'dppsz-general' && !props.compact && (
        <div class="stack off-screen">
          <Halvings {...props} />
        </div>
      )}
    </>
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

function Search(props: PanelProps & { result: Derandomized }) {
  const { result, compact } = props;
  const { search, solution, stats, independence } = result;
  const n = search.order.length;
  const sight = useSight(wholeSearch, result, props);
  const { sentence, answer = sentence, pictures } = sight;
  // The variables that an instance fixed come first, and have no bits of their own.
  const trace = {
    step: 'last',
    order: [...search.start.map(Math.abs), ...search.order].join(','),
    bits: search.start.length === 0 ? search.bits : undefined,
    follow: search.start.length === 0 ? undefined : solution!,
  };
  return (
    <Plate
      sight={{ ...sight, answer, sentence: solution === null ? '' : sentence }}
      sequel={!compact && <OpenTrace view={props} at={trace} />}
    >
      {result.status !== 'unknown' && <Report summary={plainText(answer)} />}
      {pictures.some(({ inHtml }) => !inHtml) && (
        <Caption>
          Of the {plural(n, 'variable')}, number <var>i</var> (from 0) stands at <var>h</var>(
          <var>i</var>). The order reads from the left, and upwards in a pile.
        </Caption>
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
    </Plate>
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
