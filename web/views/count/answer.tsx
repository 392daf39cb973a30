import type { ComponentChildren } from 'preact';

import { plainText } from '../../../wasm/figures/index.ts';
import { formatCount, formatDuration, inflected } from '../../../wasm/numbers/index.ts';
import { terms } from '../../../wasm/panels/index.ts';
import {
  algorithmTerms,
  headlineOf,
  isWeighted,
  remarksOn,
  type Total,
} from '../../../wasm/panels/count/index.ts';
import type { CountResult } from '../../../wasm/types/index.ts';
import { Caption, CopyButton, Prose, Report, Scroller, Term } from '../../ui/index.ts';
import type { ViewProps } from '../../ui/view.ts';

const LONGEST_SHOWN = 5000;

const ROUTES = {
  'truth-table': 'the truth table, since trying every assignment is quickest here',
  formula: 'the formula counter, which splits the formula into independent parts and caches them',
  cnf: 'the CNF counter, which learns clauses and caches components',
  diagram: 'a decision diagram, which merges the partial assignments that leave the same problem',
};

/** `children` stand beside the count. */
export function Answer(props: { total: Total; view: ViewProps; children?: ComponentChildren }) {
  const { total, view, children } = props;
  const { result, exact } = total;
  const { denominator, algorithm, route, stats, milliseconds } = result;
  const cutLeaves = (stats.tableHits ?? 0) + (stats.tableMisses ?? 0) + (stats.bruteLeaves ?? 0);
  const { number, answer, fits } = headlineOf(total);
  const weighted = isWeighted(result);

  return (
    <div class="count-answer">
      <Report
        summary={weighted ? `Weighted count ${number}.` : `${plainText(answer)}.`}
        result={result}
      />
      <div class="count-headline">
        <p class="headline">
          <Prose>{answer}</Prose>
        </p>
        {children}
      </div>
      {remarksOn(result, view).map((remark, at) => (
        <p key={at}>
          <Prose>{remark}</Prose>
        </p>
      ))}
      {!weighted && !view.reading.multiplied && <Share {...result} />}
      {!fits && <Digits exact={exact} fraction={denominator !== 1n} />}
      <Caption>
        <Term of={algorithmTerms[algorithm]} /> took {formatDuration(milliseconds)}
        {route ? (
          `. It chose ${ROUTES[route]}.`
        ) : (
          <>
            , with {formatCount(stats.leaves)}{' '}
            <Term of={terms.leaves}>{inflected(stats.leaves, 'leaf', 'leaves')}</Term>
            {cutLeaves > 0 &&
              `. The tree is cut short: at ${formatCount(cutLeaves)} of them a formula is left, which is counted apart or found in a table`}
            .
          </>
        )}
      </Caption>
    </div>
  );
}

function Share({ count, variables, projected }: CountResult) {
  const percent = Number((count * 1000n) >> BigInt(projected ?? variables)) / 10;
  return (
    <div class="count-share" aria-hidden="true">
      {count > 0n && <span style={{ width: `${percent}%` }} />}
    </div>
  );
}

function Digits({ exact, fraction }: { exact: string; fraction: boolean }) {
  const half = LONGEST_SHOWN / 2;
  const cut = exact.length > LONGEST_SHOWN;
  return (
    <>
      <Scroller label="The exact count">
        <p class="count-digits">
          {cut ? `${exact.slice(0, half)} … ${exact.slice(-half)}` : exact}
        </p>
      </Scroller>
      <div class="actions">
        <CopyButton text={exact}>
          {fraction ? 'Copy the exact fraction' : `Copy all ${formatCount(exact.length)} digits`}
        </CopyButton>
      </div>
    </>
  );
}
