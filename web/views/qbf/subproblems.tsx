import type { Result } from '../../../wasm/engine/index.ts';
import { subproblems } from '../../../wasm/panels/qbf/index.ts';
import { Figure } from '../../figure/index.tsx';
import { Caption, Prose, useSight } from '../../ui/index.ts';
import type { ViewProps } from '../../ui/view.ts';

export function SubproblemPlot({ view, result }: { view: ViewProps; result: Result<'qbf'> }) {
  const { sentence, pictures } = useSight(subproblems, result, view);
  const words = <Prose>{sentence}</Prose>;
  if (pictures.length === 0) return <p>{words}</p>;
  return (
    <>
      <Figure {...pictures[0]} />
      <Caption>{words}</Caption>
    </>
  );
}
