// Where λₖ comes from, and the theorems that it is in.
import { useCallback } from 'preact/hooks';

import { baseOf, convergenceScene, recurrenceScene } from '../../../wasm/figures/index.ts';
import { integerOf } from '../../../wasm/panels/index.ts';
import type { Recurrence } from '../../../wasm/types/index.ts';
import { Figure } from '../../figure/index.tsx';
import {
  Aside,
  Caption,
  Controls,
  Outcome,
  Power,
  Report,
  Slider,
  Term,
  useQuery,
} from '../../ui/index.ts';
import { Lambda } from './parts.tsx';
import type { PanelProps } from './state.ts';
import { terms } from './terms.ts';

const DEEPEST = 40;
const WIDEST = 8;

function Theorems({ k, lambda }: Recurrence) {
  const n = <var>n</var>;
  const share = (
    <>
      λ<sub>{k}</sub>
    </>
  );
  return (
    <Aside>
      <p>
        <strong>Theorem 3</strong> (Liu). A deterministic algorithm solves a{' '}
        <span class="math">{k}-CNF</span> with at most one solution in time{' '}
        <Power>
          (1 − {share}){n} + o({n})
        </Power>
        , about <Power base={baseOf(1 - lambda)}>{n}</Power>. Rolf was the first to derandomize this
        case.
      </p>
      <p>
        <strong>Theorem 1</strong> (Liu). With{' '}
        <Power>
          δ{n} + o({n})
        </Power>{' '}
        solutions, one is found deterministically in time{' '}
        <Power>
          (1 − {share} + {share}δ + ρ(δ)){n} + o({n})
        </Power>
        , where ρ is the binary entropy. With randomness, Hertli showed that the first bound holds
        for any number of solutions.
      </p>
    </Aside>
  );
}

function Curves({
  result,
  depth,
  compact,
}: {
  result: Recurrence;
  depth: number;
  compact: boolean;
}) {
  const { k, lambda, areas } = result;
  const curve = useCallback(
    (width: number) => recurrenceScene(result, depth, width),
    [result, depth],
  );
  const area = useCallback(
    (width: number) => convergenceScene(result, depth, width),
    [result, depth],
  );
  // A lower bound is rounded down, once the integral's own error is allowed for.
  const bound = (Math.floor(1e4 * (areas[depth] + 1e-7)) / 1e4).toFixed(4);
  const limit = lambda.toFixed(4);
  const R = (index: string) => (
    <>
      <var>R</var>
      <sub>
        <var>{index[0]}</var>
        {index.slice(1)}
      </sub>
      (<var>y</var>)
    </>
  );
  return (
    <>
      <Report summary={`At depth ${depth} the area is ${bound}, and its limit λ is ${limit}.`} />
      <p>
        At depth {depth}, a random order puts a <Term of={terms.cut} /> before the root with
        probability at least <strong>{bound}</strong>. The limit is{' '}
        <span class="math">
          <Lambda k={k} /> = {limit}.
        </span>
      </p>
      <div class="columns">
        <Figure name="lambda-recurrence" scene={curve} />
        <Figure name="lambda-limit" scene={area} />
      </div>
      <Caption>
        Lemmas 3.11 and 3.12. Let a share <var>y</var> of the order come before the root of a{' '}
        <Term of={terms.frozenTree} />. Each of a vertex’s at most {k - 1} children must come
        earlier or have a cut below it. Children that share variables only help each other, so a cut
        has probability at least {R('d')} = (<var>y</var> + (1 − <var>y</var>) {R('d−1')})
        <sup>{k - 1}</sup>, which starts from 0. The area under the curve is its mean over{' '}
        <var>y</var>. The cut forces the root if <var>d</var> ≤ log
        <sub>{k}</sub> τ.
      </Caption>
      {!compact && <Theorems {...result} />}
    </>
  );
}

export function LambdaPanel({ state, setState, compact }: PanelProps) {
  const k = integerOf(state.k, 3, WIDEST) ?? 3;
  const depth = integerOf(state.depth, 0, DEEPEST) ?? 4;
  return (
    <>
      <Controls essential>
        <Slider
          label="Depth"
          min={0}
          max={DEEPEST}
          value={depth}
          onChange={(to) => setState({ depth: String(to) })}
        />
        <Slider
          label="Width k"
          min={3}
          max={WIDEST}
          value={k}
          onChange={(to) => setState({ k: String(to) })}
        />
      </Controls>
      <Outcome run={useQuery('ppszRecurrence', { k }, '')}>
        {(result) => <Curves {...{ result, depth, compact }} />}
      </Outcome>
    </>
  );
}
