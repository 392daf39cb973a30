import type { TermInfo } from '../../../wasm/figures/index.ts';
import {
  formatCount,
  formatDuration,
  formatShare,
  inflected,
  log10,
  plural,
  scientific,
} from '../../../wasm/numbers/index.ts';
import { terms } from '../../../wasm/panels/index.ts';
import type { CountResult, Timed } from '../../../wasm/types/index.ts';
import { Caption, CopyButton, Power, Report, Scroller, Term } from '../../ui/index.ts';
import { algorithmTerms } from './algorithms.ts';
import type { ComponentChildren } from 'preact';
import { useMemo } from 'preact/hooks';

const LONGEST_HEADLINE = 24;
const LONGEST_SHOWN = 5000;

const ROUTES = {
  'truth-table': 'the truth table, since trying every assignment is quickest here',
  formula: 'the formula counter, which splits the formula into independent parts and caches them',
  cnf: 'the CNF counter, which learns clauses and caches components',
};

const projected: TermInfo = {
  name: 'projected count',
  meaning:
    'The number of assignments to the shown variables (the “c p show” lines) that some ' +
    'assignment to the others completes to a model.',
};

const weighted: TermInfo = {
  name: 'weighted count',
  meaning:
    'The sum, over all models, of the product of the weights of their literals (the ' +
    '“c p weight” lines). It is computed as an exact fraction.',
};

interface AnswerProps {
  result: CountResult & Timed;
  /** Whether some variables have assumed values. */
  assuming: boolean;
  /** Stands beside the count. */
  children?: ComponentChildren;
  /** Whether the file's own factor is in the count. */
  multiplied: boolean;
}

export function Answer({ result, assuming, multiplied, children }: AnswerProps) {
  const { count, denominator, type, algorithm, route, stats, milliseconds } = result;
  const cutLeaves = (stats.tableHits ?? 0) + (stats.tableMisses ?? 0) + (stats.bruteLeaves ?? 0);
  const isWeighted = type === 'wmc' || type === 'pwmc';
  const exact = useMemo(
    () => (denominator === 1n ? `${count}` : `${count}/${denominator}`),
    [count, denominator],
  );
  const fits = exact.length <= LONGEST_HEADLINE;
  const headline = !fits
    ? `≈ ${approximate(count, denominator)}`
    : denominator === 1n
      ? count.toLocaleString('en-US')
      : exact;
  const unit = isWeighted
    ? 'weighted count'
    : `${type === 'pmc' ? 'projected ' : ''}${inflected(count, 'model')}`;

  return (
    <div class="count-answer">
      <Report
        summary={isWeighted ? `Weighted count ${headline}.` : `${headline} ${unit}.`}
        result={result}
      />
      <div class="count-headline">
        <p class="headline">
          <span class="value">{headline}</span>{' '}
          {fits && denominator !== 1n && <>≈ {approximate(count, denominator)}, the </>}
          <Term of={isWeighted ? weighted : type === 'pmc' ? projected : terms.model}>{unit}</Term>
        </p>
        {children}
      </div>
      {multiplied && <p>That includes the factor in the file’s “MUST MULTIPLY BY” line.</p>}
      {!isWeighted && !multiplied && <Share result={result} assuming={assuming} />}
      {type === 'pwmc' && (
        <p>
          It is a <Term of={projected} /> too, over{' '}
          {plural(result.projected ?? 0, 'shown variable')}.
        </p>
      )}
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

function Share({ result, assuming }: Omit<AnswerProps, 'multiplied'>) {
  const { count, variables, projected } = result;
  const n = projected ?? variables;
  const all = 1n << BigInt(n);
  const percent = Number((count * 1000n) / all) / 10;
  return (
    <>
      <p>
        {count === 0n ? 'None' : count === all ? 'All' : `That is ${formatShare(count, all)}`} of
        the <Power>{n}</Power>
        {n > 0 && n < 40 && ` = ${formatCount(all)}`} assignments
        {projected !== undefined && ' to the shown variables'}
        {count === 0n &&
          (assuming ? ': no model has the assumed values' : ': the formula is unsatisfiable')}
        {count === all && projected === undefined && ': the formula is a tautology'}.
      </p>
      <div class="count-share" aria-hidden="true">
        {count > 0n && <span style={{ width: `${percent}%` }} />}
      </div>
    </>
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

function approximate(numerator: bigint, denominator: bigint): string {
  const sign = numerator < 0n ? '−' : '';
  const logarithm = log10(numerator < 0n ? -numerator : numerator, denominator);
  const plain = logarithm > -4 && logarithm < 6;
  return sign + (plain ? Number((10 ** logarithm).toPrecision(6)) : scientific(logarithm));
}
