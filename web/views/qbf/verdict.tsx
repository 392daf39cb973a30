import { formatCount } from '../../../wasm/numbers/index.ts';
import { titleOf } from '../../../wasm/options/index.ts';
import { terms } from '../../../wasm/panels/index.ts';
import type { QbfResult, Warned } from '../../../wasm/types/index.ts';
import { Facts, Power, Report, Term, Warnings } from '../../ui/index.ts';
import { FEW_MOVES, Moves, winnerOf } from './moves.tsx';
import { qbfTerms } from './terms.ts';

const LONGEST_MOVE = 2000;

interface Props {
  result: QbfResult & Warned;
  compact: boolean;
  /** The reader is playing, so the winning move is not given away. */
  playing: boolean;
}

export function Verdict({ result, compact, playing }: Props) {
  const { value, move, variables, occurrenceBound, stats, algorithm } = result;
  return (
    <>
      <Report summary={`The formula is ${value}: ${winnerOf(value)} wins.`} result={result} />
      <p class="qbf-verdict">
        <strong class={String(value)}>{value ? 'True' : 'False'}.</strong> {winnerOf(value)} wins
        the <Term of={qbfTerms.game} />
        {move && !playing && (
          <>
            {' '}
            by opening with <Moves moves={move} />
          </>
        )}
        {!move && variables > 0 && `, however ${winnerOf(!value)} opens`}.
      </p>
      {move && !playing && move.length > FEW_MOVES && (
        <details>
          <summary>The whole opening</summary>
          <Moves moves={move} most={LONGEST_MOVE} />
        </details>
      )}
      {!compact && !playing && (
        <Facts
          items={[
            [
              <Term of={terms.variables}>
                <var>n</var>
              </Term>,
              formatCount(variables),
            ],
            [
              <Term of={qbfTerms.bound}>
                <var>k</var>
              </Term>,
              formatCount(occurrenceBound),
            ],
            [`nodes visited (${titleOf(algorithm)})`, formatCount(stats.nodes)],
            algorithm !== 'brute' && [
              <Term of={qbfTerms.hit}>table hits</Term>,
              formatCount(stats.hits),
            ],
            [
              'nodes of the whole tree',
              <>
                <Power>{variables + 1}</Power> − 1
              </>,
            ],
          ]}
        />
      )}
      <Warnings of={result.warnings} />
    </>
  );
}
