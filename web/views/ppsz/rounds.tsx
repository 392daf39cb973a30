// dPPSZ, one run of Modify at a time.
import type { Result } from '../../../wasm/engine/index.ts';
import { plainText } from '../../../wasm/figures/index.ts';
import { courseOf, rounds, roundTry, terms, wholeSearch } from '../../../wasm/panels/ppsz/index.ts';
import type { Export } from '../../figure/export-menu.tsx';
import { Plate, slidesExport } from '../../frame/index.ts';
import {
  Action,
  Caption,
  Outcome,
  Report,
  Stepper,
  Term,
  useLoad,
  useSight,
} from '../../ui/index.ts';
import { Reset, SearchSettings } from './parts.tsx';
import { type PanelProps, TRACE_FIGURE } from './state.ts';

function RoundStep(props: PanelProps & { tried: Result<'ppszRound'>; exports: Export[] }) {
  const sight = useSight(roundTry, props.tried, props);
  return (
    <Plate sight={sight} figure={{ ...TRACE_FIGURE, steady: props.text, exports: props.exports }}>
      <Report summary={plainText(sight.sentence)} />
    </Plate>
  );
}

export function RoundsPanel(props: PanelProps) {
  const { state } = props;
  // Two loads, so that a step does not start the whole search again.
  const whole = useLoad(wholeSearch, { ...props, state: { ...state, algorithm: 'dppsz' } });
  const course = courseOf(whole.result ?? whole.partial, rounds.settings(props).step);
  const here = { ...props, state: { ...state, step: String(course.step) } };
  const run = useLoad(roundTry, here);
  const played = useSight(rounds, course, here);
  const { stepping } = played;
  const nextRound = course.ends.slice(0, -1).find((end) => end > course.step);
  return (
    <>
      {state.algorithm === 'dppsz-general' && (
        <Caption>
          These are the tries of dPPSZ itself. The general case has no steps of its own: each{' '}
          <Term of={terms.instance} /> runs this search with some variables fixed.
        </Caption>
      )}
      <SearchSettings {...props} />
      <Stepper {...stepping}>
        <Action does={!!nextRound && (() => stepping.go(nextRound))}>Next round</Action>
      </Stepper>
      <Outcome run={run} doing="Running dPPSZ" remedy={<Reset {...props} />}>
        {(result) => <RoundStep {...props} tried={result} exports={slidesExport(played)} />}
      </Outcome>
    </>
  );
}
