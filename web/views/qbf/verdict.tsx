import type { Result } from '../../../wasm/engine/index.ts';
import {
  FEW_MOVES,
  movesOf,
  verdict,
  verdictInPlay,
  winnerOf,
} from '../../../wasm/panels/qbf/index.ts';
import { Prose, Report, SightFacts, useSight, Warnings } from '../../ui/index.ts';
import type { ViewProps } from '../../ui/view.ts';

const LONGEST_MOVE = 2000;

export function Verdict(props: { view: ViewProps; result: Result<'qbf'>; playing: boolean }) {
  const { view, result, playing } = props;
  const { value, move } = result;
  const { answer, facts, warnings } = useSight(playing ? verdictInPlay : verdict, result, view);
  return (
    <>
      <Report summary={`The formula is ${value}: ${winnerOf(value)} wins.`} result={result} />
      <p class="qbf-verdict">
        <Prose>{answer!}</Prose>
      </p>
      {move && !playing && move.length > FEW_MOVES && (
        <details>
          <summary>The whole opening</summary>
          <Prose>{movesOf(move, LONGEST_MOVE)}</Prose>
        </details>
      )}
      {!view.compact && facts && <SightFacts of={facts} />}
      <Warnings of={warnings!} />
    </>
  );
}
