// Where λₖ comes from, and the theorems that it is in.
import { baseOf } from '../../../wasm/figures/index.ts';
import {
  DEEPEST_RECURRENCE,
  lambda,
  recurrenceDepth,
  roundedAt,
  terms,
  WIDEST,
} from '../../../wasm/panels/ppsz/index.ts';
import type { Recurrence } from '../../../wasm/types/index.ts';
import { Figure } from '../../figure/index.tsx';
import { Fields, Plate } from '../../frame/index.ts';
import {
  Aside,
  Caption,
  Outcome,
  Power,
  Report,
  Slider,
  Term,
  useLoad,
  useSight,
} from '../../ui/index.ts';
import type { ViewProps } from '../../ui/view.ts';

function Theorems({ k, lambda }: Recurrence) {
  const n = <var>n</var>;
  const share = (
    <>
      λ<sub>{k}</sub>
    </>
  );
  return (
    <Aside minor>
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

function Curves({ view, result }: { view: ViewProps; result: Recurrence }) {
  const { k } = result;
  const sight = useSight(lambda, result, view);
  const depth = recurrenceDepth(view);
  const { area, limit } = roundedAt(result, depth);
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
    <Plate
      sight={sight}
      picture={
        <div class="columns">
          <Figure {...sight.pictures[0]} />
          <Figure {...sight.pictures[1]} />
        </div>
      }
    >
      <Report summary={`At depth ${depth} the area is ${area}, and its limit λ is ${limit}.`} />
      <Caption>
        Lemmas 3.11 and 3.12. Let a share <var>y</var> of the order come before the root of a{' '}
        <Term of={terms.frozenTree} />. Each of a vertex’s at most {k - 1} children must come
        earlier or have a cut below it. Children that share variables only help each other, so a cut
        has probability at least {R('d')} = (<var>y</var> + (1 − <var>y</var>) {R('d−1')})
        <sup>{k - 1}</sup>, which starts from 0. The area under the curve is its mean over{' '}
        <var>y</var>. The cut forces the root if <var>d</var> ≤ log
        <sub>{k}</sub> τ.
      </Caption>
      {!view.compact && <Theorems {...result} />}
    </Plate>
  );
}

export function LambdaPanel(view: ViewProps) {
  const { setState } = view;
  return (
    <>
      <Fields essential>
        <Slider
          label="Depth"
          min={0}
          max={DEEPEST_RECURRENCE}
          value={recurrenceDepth(view)}
          onChange={(to) => setState({ depth: String(to) })}
        />
        <Slider
          label="Width k"
          min={3}
          max={WIDEST}
          value={lambda.settings(view).k}
          onChange={(to) => setState({ k: String(to) })}
        />
      </Fields>
      <Outcome run={useLoad(lambda, { ...view, text: '' })}>
        {(result) => <Curves view={view} result={result} />}
      </Outcome>
    </>
  );
}
