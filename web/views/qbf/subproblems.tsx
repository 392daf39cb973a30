import type { Result } from '../../../wasm/engine/index.ts';
import { subproblems, verdict } from '../../../wasm/panels/qbf/index.ts';
import { Plate } from '../../frame/index.ts';
import { Outcome, useLoad, useSight } from '../../ui/index.ts';
import type { ViewProps } from '../../ui/view.ts';
import { Verdict } from './verdict.tsx';

const Plot = ({ view, result }: { view: ViewProps; result: Result<'qbf'> }) => (
  <Plate sight={{ ...useSight(subproblems, result, view), warnings: [] }} lean />
);

export function Subproblems(view: ViewProps) {
  // The plot is of the bottleneck method, whose run may be the verdict's own.
  const own = verdict.settings(view).algorithm === 'bottleneck';
  const plot = (result: Result<'qbf'>) => <Plot view={view} result={result} />;
  return (
    <>
      <Verdict view={view}>{own ? plot : undefined}</Verdict>
      <Outcome run={useLoad(subproblems, !own && view)} doing="Filling the table">
        {plot}
      </Outcome>
    </>
  );
}
