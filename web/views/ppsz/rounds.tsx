// dPPSZ, one run of Modify at a time.
import type { Result } from '../../../wasm/engine/index.ts';
import { plainText } from '../../../wasm/figures/index.ts';
import { courseOf, rounds, roundTry, terms, wholeSearch } from '../../../wasm/panels/ppsz/index.ts';
import { Figure } from '../../figure/index.tsx';
import { ProcedureBox } from '../../teach/index.ts';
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
  useLoad,
  useSight,
} from '../../ui/index.ts';
import { IndependenceControl, Reset, TauControl } from './parts.tsx';
import type { PanelProps } from './state.ts';

function RoundStep(props: PanelProps & { tried: Result<'ppszRound'> }) {
  const { sentence, pictures, procedure } = useSight(roundTry, props.tried, props);
  return (
    <>
      <Report summary={plainText(sentence)} />
      <p class="ppsz-sentence">
        <Prose>{sentence}</Prose>
      </p>
      <Figure {...pictures[0]} maxHeight={700} />
      <Aside>
        <ProcedureBox of={procedure!} />
      </Aside>
    </>
  );
}

export function RoundsPanel(props: PanelProps) {
  const { state } = props;
  // Two loads, so that a step does not start the whole search again.
  const whole = useLoad(wholeSearch, { ...props, state: { ...state, algorithm: 'dppsz' } });
  const course = courseOf(whole.result ?? whole.partial, rounds.settings(props).step);
  const here = { ...props, state: { ...state, step: String(course.step) } };
  const run = useLoad(roundTry, here);
  const { stepping } = useSight(rounds, course, here);
  const nextRound = course.ends.slice(0, -1).find((end) => end > course.step);
  return (
    <>
      {state.algorithm === 'dppsz-general' && (
        <Caption>
          These are the tries of dPPSZ itself. The general case has no steps of its own: each{' '}
          <Term of={terms.instance} /> runs this search with some variables fixed.
        </Caption>
      )}
      <Controls essential>
        <Stepper {...stepping} />
        <Button aria-disabled={!nextRound} onClick={() => nextRound && stepping.go(nextRound)}>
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
        {(result) => <RoundStep {...props} tried={result} />}
      </Outcome>
    </>
  );
}
