import type { ComponentChildren } from 'preact';

import type { Result } from '../../../wasm/engine/index.ts';
import {
  asDrawn,
  effortOf,
  FEW_MOVES,
  type GameTree,
  movesOf,
  verdict,
  verdictInPlay,
  winnerOf,
} from '../../../wasm/panels/qbf/index.ts';
import { Plate } from '../../frame/index.ts';
import {
  Aside,
  Caption,
  Outcome,
  Prose,
  Report,
  SightFacts,
  useLoad,
  useSight,
} from '../../ui/index.ts';
import type { ViewProps } from '../../ui/view.ts';

const LONGEST_MOVE = 2000;

export const Unquantified = ({ view }: { view: ViewProps }) =>
  view.reading.free > 0 && (
    <Caption>A variable without a quantifier belongs to ∃, who sets it first.</Caption>
  );

function Decided(props: {
  view: ViewProps;
  result: Result<'qbf'>;
  playing: boolean;
  tree?: GameTree;
}) {
  const { view, result, playing, tree } = props;
  const drawn = asDrawn(result, tree);
  const { value, move } = drawn;
  const { facts, ...sight } = useSight(playing ? verdictInPlay : verdict, drawn, view);
  return (
    <Plate sight={sight}>
      <Report summary={`The formula is ${value}: ${winnerOf(value)} wins.`} result={result} />
      {move && !playing && move.length > FEW_MOVES && (
        <details>
          <summary>The whole opening</summary>
          <Prose>{movesOf(move, LONGEST_MOVE)}</Prose>
        </details>
      )}
      <Unquantified view={view} />
      {/* Away from the figure, which is of the bottleneck method whatever gave the verdict. */}
      {!view.compact && (
        <Aside small minor>
          {facts && <SightFacts of={facts} />}
          <p class="caption">
            <Prose>{effortOf(result)}</Prose>
          </p>
        </Aside>
      )}
    </Plate>
  );
}

/** Who wins, by the chosen algorithm. `children` draws more of the same result. */
export function Verdict(props: {
  view: ViewProps;
  playing?: boolean;
  /** That stands under it. */
  tree?: GameTree;
  children?: (result: Result<'qbf'>) => ComponentChildren;
}) {
  const { view, playing = false, tree } = props;
  return (
    <Outcome run={useLoad(verdict, view)} doing="Deciding">
      {(result) => (
        <>
          <Decided {...{ view, result, playing, tree }} />
          {props.children?.(result)}
        </>
      )}
    </Outcome>
  );
}
