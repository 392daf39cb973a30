import { useCallback } from 'preact/hooks';

import { bottleneckScene, widestLevel } from '../../../wasm/figures/index.ts';
import { formatCount, plural } from '../../../wasm/numbers/index.ts';
import type { QbfResult } from '../../../wasm/types/index.ts';
import { Figure } from '../../figure/index.tsx';
import { Caption, Outcome, Term, useQuery } from '../../ui/index.ts';
import { qbfTerms } from './terms.ts';

export function SubproblemPlot({ result }: { result: QbfResult }) {
  const scene = useCallback((width: number) => bottleneckScene(result, width), [result]);
  const { subproblems, evictions } = result.stats;
  const { depth, count } = widestLevel(subproblems);
  if (count === 0) return <p>The formula is constant, so there is no subproblem to solve.</p>;
  return (
    <>
      <Figure name="bottleneck" scene={scene} />
      <Caption>
        The bottleneck method solves each <Term of={qbfTerms.subproblem} /> that it meets once: at
        most {formatCount(count)} of them at any depth, first at depth {formatCount(depth)}. Where
        the curve falls away from the dashed line is the <Term of={qbfTerms.bottleneck} />.
        {evictions > 0 &&
          ` The table was full ${plural(evictions, 'time')}, so some subproblems count twice.`}
      </Caption>
    </>
  );
}

/** For when the verdict comes from another algorithm. */
export function Subproblems() {
  return (
    <Outcome run={useQuery('qbf', { algorithm: 'bottleneck' })} doing="Filling the table">
      {(result) => <SubproblemPlot result={result} />}
    </Outcome>
  );
}
