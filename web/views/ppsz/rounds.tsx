// dPPSZ, one run of Modify at a time.
import { useCallback } from 'preact/hooks';

import {
  type Label,
  lastStepOf,
  momentOf,
  plainText,
  sentenceOf,
  stepScene,
} from '../../../wasm/figures/index.ts';
import { integerOf, numberOf } from '../../../wasm/panels/index.ts';
import type { RoundTry } from '../../../wasm/types/index.ts';
import { Figure } from '../../figure/index.tsx';
import {
  Aside,
  Button,
  Caption,
  Controls,
  Outcome,
  Prose,
  Report,
  Stepper,
  Term,
  useQuery,
} from '../../ui/index.ts';
import { polynomial } from './derandomized.tsx';
import { IndependenceControl, Reset, TauControl } from './parts.tsx';
import { DppszCode } from './procedures.tsx';
import { useSearch } from './search.ts';
import type { PanelProps } from './state.ts';
import { terms } from './terms.ts';

const LAST_STEP = 2 ** 31 - 1;

function RoundStep({ run }: { run: RoundTry }) {
  const scene = useCallback(
    (width: number) => stepScene(momentOf(run, lastStepOf(run)), width),
    [run],
  );
  const sentence: Label = [
    [
      `Round ${run.allBits.length}, with the order of the hash function `,
      polynomial(run.coefficients),
    ],
    [`\u00a0mod\u00a0${run.prime}. `, sentenceOf(momentOf(run, lastStepOf(run)))],
    run.last && run.outcome !== 'solution'
      ? ' With this order all bits end in a conflict, so there is no solution.'
      : '',
  ];
  return (
    <>
      <Report summary={plainText(sentence)} />
      <p class="ppsz-sentence">
        <Prose>{sentence}</Prose>
      </p>
      <Figure name="dppsz-try" scene={scene} maxHeight={700} />
      <Aside>
        <DppszCode run={run} />
      </Aside>
    </>
  );
}

export function RoundsPanel(props: PanelProps) {
  const { state, setState } = props;
  const options = { tau: numberOf(state.tau), independence: numberOf(state.independence) };
  // Steps can be taken before the whole search has said how many there are.
  const whole = useSearch(props, 'dppsz');
  let total = 0;
  const ends = (whole.result ?? whole.partial)?.search.triesByRound.map(
    (tries) => (total += tries),
  );
  const final = whole.result ? total - 1 : 0;
  const asked = state.step === 'last' ? final : (integerOf(state.step, 0, LAST_STEP) ?? 0);
  const step = Math.max(0, whole.result ? Math.min(asked, final) : asked);
  const last = whole.result ? final : Math.max(step + 1, total - 1);
  const run = useQuery('ppszRound', { ...options, step });
  const go = useCallback(
    (to: number) => setState({ step: to ? String(to) : undefined }),
    [setState],
  );
  const nextRound = ends?.slice(0, -1).find((end) => end > step);
  return (
    <>
      {state.algorithm === 'dppsz-general' && (
        <Caption>
          These are the tries of dPPSZ itself. The general case has no steps of its own: each{' '}
          <Term of={terms.instance} /> runs this search with some variables fixed.
        </Caption>
      )}
      <Controls essential>
        <Stepper step={step} last={last} go={go} milliseconds={1400} />
        <Button aria-disabled={!nextRound} onClick={() => nextRound && go(nextRound)}>
          Next round
        </Button>
        {!props.compact && (
          <>
            <TauControl {...props} />
            <IndependenceControl {...props} />
          </>
        )}
      </Controls>
      <Outcome run={run} doing="Running dPPSZ" remedy={<Reset {...props} />}>
        {(result) => <RoundStep run={result} />}
      </Outcome>
    </>
  );
}
