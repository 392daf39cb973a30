// Structured QBF: Santhanam's Definition 14 and Theorems 13 and 15.
import { plainText, STRUCTURED, type StructuredRow } from '../../../wasm/figures/index.ts';
import { qbfTerms, structured } from '../../../wasm/panels/qbf/index.ts';
import { Plate } from '../../frame/index.ts';
import { Aside, Caption, Growing, Power, Report, Term, useLoad, useSight } from '../../ui/index.ts';
import type { ViewProps } from '../../ui/view.ts';

function Chart({ view, rows }: { view: ViewProps; rows: StructuredRow[] }) {
  const sight = useSight(structured, rows, view);
  return (
    <Plate sight={sight}>
      <Report summary={plainText(sight.sentence)} />
    </Plate>
  );
}

export function StructuredPanel(view: ViewProps) {
  const n = <var>n</var>;
  const k = <Term of={qbfTerms.bound} />;
  return (
    <>
      <Growing run={useLoad(structured, { ...view, text: '' })} doing="Solving both families">
        {(rows) => <Chart view={view} rows={rows} />}
      </Growing>
      <Caption>
        These are two fixed families, whatever formula is open. The chain ∀<var>x</var>₁ ∃
        <var>y</var>₁ … (<var>x</var>₁ ↔ <var>y</var>₁) ∧ … is <Term of={qbfTerms.structured} />:
        the number {n} describes it, and what moves leave of it is as easy to describe, so there are
        few subproblems. The random formulas have each variable {STRUCTURED.occurrences} times, and
        the worst of {STRUCTURED.seeds} is shown. The theorems bound the worst case as {n} grows, so
        these counts illustrate them and prove nothing.
      </Caption>
      {!view.compact && (
        <Aside>
          <p>
            <strong>Theorem 13</strong> (Santhanam). If each variable occurs at most {k} = o({n} /
            log² {n}) times, a QBF is decided in time <Power>{n} − ω(1)</Power>.
          </p>
          <p>
            <strong>Theorem 15.</strong> For a fixed {k} and a <Term of={qbfTerms.structured} /> set
            of such QBFs, the time is{' '}
            <Power>
              {n} − Ω({n})
            </Power>
            .
          </p>
        </Aside>
      )}
    </>
  );
}
