// Structured QBF: Santhanam's Definition 14 and Theorems 13 and 15.
import { useCallback } from 'preact/hooks';

import { run } from '../../../wasm/engine/index.ts';
import { STRUCTURED, type StructuredRow, structuredScene } from '../../../wasm/figures/index.ts';
import { formatCount } from '../../../wasm/numbers/index.ts';
import type { Control } from '../../../wasm/panels/index.ts';
import { Figure } from '../../figure/index.tsx';
import { Aside, Caption, Growing, Power, Report, Term, useGrowing } from '../../ui/index.ts';
import { qbfTerms } from './terms.ts';

async function measure(control: Control, show: (rows: StructuredRow[]) => void) {
  const nodesOn = async (family: string, options: { n: number; k?: number; seed?: number }) => {
    const { text } = await run('generate', family, { ...options, ...control });
    return (await run('qbf', text, { algorithm: 'bottleneck', ...control })).stats.nodes;
  };
  const rows: StructuredRow[] = [];
  for (let n = STRUCTURED.step; n <= STRUCTURED.most; n += STRUCTURED.step) {
    let random = 0;
    for (let seed = 1; seed <= STRUCTURED.seeds; ++seed) {
      random = Math.max(
        random,
        await nodesOn('bounded-qbf', { n, k: STRUCTURED.occurrences, seed }),
      );
    }
    rows.push({ n, random, chain: await nodesOn('equality-chain', { n: n / 2 }) });
    show([...rows]);
  }
  return rows;
}

function Chart({ rows }: { rows: StructuredRow[] }) {
  const scene = useCallback((width: number) => structuredScene(rows, width), [rows]);
  const { n, chain, random } = rows[rows.length - 1];
  const summary =
    `With ${n} variables, the bottleneck method visits ${formatCount(chain)} nodes on the chain ` +
    `of equalities, and up to ${formatCount(random)} on random formulas.`;
  return (
    <>
      <Report summary={summary} />
      <p>{summary}</p>
      <Figure name="structured-qbf" scene={scene} />
    </>
  );
}

export function StructuredPanel({ compact }: { compact: boolean }) {
  const n = <var>n</var>;
  const k = <Term of={qbfTerms.bound} />;
  return (
    <>
      <Growing run={useGrowing(measure, [])} doing="Solving both families">
        {(rows) => <Chart rows={rows} />}
      </Growing>
      <Caption>
        These are two fixed families, whatever formula is open. The chain ∀<var>x</var>₁ ∃
        <var>y</var>₁ … (<var>x</var>₁ ↔ <var>y</var>₁) ∧ … is <Term of={qbfTerms.structured} />:
        the number {n} describes it, and what moves leave of it is as easy to describe, so there are
        few subproblems. The random formulas have each variable {STRUCTURED.occurrences} times, and
        the worst of {STRUCTURED.seeds} is shown. The theorems bound the worst case as {n} grows, so
        these counts illustrate them and prove nothing.
      </Caption>
      {!compact && (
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
