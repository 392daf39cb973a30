import { useCallback, useMemo, useState } from 'preact/hooks';

import type { Result } from '../../../wasm/engine/index.ts';
import {
  cardId,
  type Label,
  lastStepOf,
  momentOf,
  nameOf,
  plainText,
  sentenceOf,
  stepScene,
  targetOf,
  toSlides,
  traceFrames,
  traceScene,
  traceTable,
} from '../../../wasm/figures/index.ts';
import { formatCount } from '../../../wasm/numbers/index.ts';
import { integerOf, type Reading } from '../../../wasm/panels/index.ts';
import type { PpszTry, Survivors } from '../../../wasm/types/index.ts';
import { Figure } from '../../figure/index.tsx';
import {
  Aside,
  Button,
  Caption,
  Controls,
  Facts,
  Outcome,
  Prose,
  Report,
  Stepper,
  Term,
  useQuery,
} from '../../ui/index.ts';
import { useCardDrag } from './drag.ts';
import {
  Reset,
  SeedControl,
  SolutionControl,
  Tau,
  TauControl,
  TextField,
  WithSettings,
} from './parts.tsx';
import { ModifyCode, OUTCOMES } from './procedures.tsx';
import { moved, type PanelProps, tryOptions } from './state.ts';
import { terms } from './terms.ts';

// Up to here, listing solutions is quick and the order is short enough to edit as text.
const FEW_VARIABLES = 150;
const UNKNOWN: Survivors = { lostAt: null, counts: null };

/** A typed formula's variables go by name, and a file's by number. */
const written = ({ order, names }: PpszTry, { format }: Reading) =>
  order.map((number) => (format === 'formula' ? names[number - 1] : number)).join(', ');

export function TryPanel(props: PanelProps) {
  const { state, setState, formula, reading, compact } = props;
  const few = formula.variables <= FEW_VARIABLES;
  const [asked, setAsked] = useState(false);
  const run = useQuery('ppszTry', tryOptions(state));
  const solutions = useQuery('ppszSolutions', !compact && (few || asked) && {});
  return (
    <WithSettings
      settings={
        <>
          <TauControl {...props} />
          <SeedControl {...props} next="New try" />
          <SolutionControl
            {...props}
            label="Guesses follow"
            otherwise="the bits"
            solutions={solutions.result?.solutions ?? []}
          />
          {!few && !asked && (
            <Button onClick={() => setAsked(true)}>Find solutions to follow</Button>
          )}
        </>
      }
    >
      {asked && (
        <Outcome run={solutions} doing="Looking for solutions">
          {(found) => found.solutions.length === 0 && <p>This formula has no solution.</p>}
        </Outcome>
      )}
      <Outcome run={run} doing="Running PPSZ" remedy={<Reset {...props} />}>
        {(result) => <Try {...props} run={result} />}
      </Outcome>
      {few && (
        <Controls>
          <TextField
            label="Order"
            value={run.result ? written(run.result, reading) : (state.order ?? '')}
            onChange={(order) => setState({ order })}
          />
          <TextField
            label="Bits"
            value={(state.follow ? run.result?.bits : (state.bits ?? run.result?.allBits)) ?? ''}
            onChange={(bits) => setState({ bits, follow: undefined })}
          />
        </Controls>
      )}
    </WithSettings>
  );
}

/** What the try cannot know: where it went wrong. */
function hindsight(run: PpszTry, step: number, lostAt: number | null): Label {
  if (lostAt === null) return '';
  const ended = step === lastStepOf(run);
  if (lostAt === 0) return ended ? ' This formula has no solution, so every try fails.' : '';
  if (lostAt < 0) return ended && run.outcome !== 'solution' ? ' No guess so far was wrong.' : '';
  const { variable, value } = run.steps[lostAt - 1];
  if (step === lostAt) return ' This guess loses the last solution, though PPSZ cannot tell yet.';
  const guess = [nameOf(run.names, variable), ` = ${Number(value)}`];
  return ended ? [` The last solution was lost at step ${lostAt}, by the guess `, guess, '.'] : '';
}

/** What the public `trace` returns. */
function publicPart(run: Result<'ppszTry'>): Result<'trace'> {
  const { steps, outcome, conflict, assignment, tau, order, bits, warnings } = run;
  return { steps, outcome, conflict, assignment, tau, order, bits, warnings };
}

function Try(props: PanelProps & { run: Result<'ppszTry'> }) {
  const { run, state, setState, compact } = props;
  const last = lastStepOf(run);
  const step = state.step === 'last' ? last : (integerOf(state.step, 0, last) ?? 0);
  const survivors = useQuery('ppszSurvivors', tryOptions(state)).result ?? UNKNOWN;
  const trace = useMemo(() => publicPart(run), [run]);
  const moment = useMemo(() => momentOf(run, step), [run, step]);
  const scene = useCallback(
    (width: number) => stepScene(moment, width, survivors),
    [moment, survivors],
  );

  const go = useCallback(
    (to: number) => setState({ step: to ? String(to) : undefined }),
    [setState],
  );
  const move = (variable: number, to: number) =>
    setState({ order: moved(run.order, variable, to - 1), step: String(to) });
  const flip = (at: number) => {
    const bit = run.steps.slice(0, at - 1).filter(({ forced }) => !forced).length;
    const flipped = run.allBits[bit] === '1' ? '0' : '1';
    const bits = run.allBits.slice(0, bit) + flipped + run.allBits.slice(bit + 1);
    setState({ bits, follow: undefined, step: step === last ? 'last' : state.step });
  };
  const drag = useCardDrag(run.order, move);

  const { current } = moment;
  const { lostAt } = survivors;
  const sentence = [sentenceOf(moment), hindsight(run, step, lostAt)];
  const action = (label: string, possible: boolean, act: () => void) => (
    <Button kind="quiet" aria-disabled={!possible} onClick={() => possible && act()}>
      {label}
    </Button>
  );
  return (
    <>
      <Report summary={`Step ${step} of ${last}. ${plainText(sentence)}`} result={trace} />
      <Stepper step={step} last={last} go={go} milliseconds={1400} />
      <p class="ppsz-sentence">
        <Prose>{sentence}</Prose>{' '}
        {step === last && lostAt !== null && lostAt > 0 && (
          <Button kind="quiet" onClick={() => go(lostAt)}>
            Go to that guess
          </Button>
        )}
      </p>
      <div {...drag}>
        <Figure
          name={`ppsz-step-${step}`}
          scene={scene}
          exported={() => traceScene(run, step)}
          maxHeight={700}
          selected={cardId(step)}
          onActivate={(id) => (targetOf(id).kind === 'bit' ? flip : go)(targetOf(id).step)}
          onMove={(id) => targetOf(id).kind === 'card' && go(targetOf(id).step)}
          exports={[
            { label: 'LaTeX table', file: 'ppsz-table.tex', content: () => traceTable(run) },
            { label: 'Slides', file: 'ppsz-slides.tex', content: () => toSlides(traceFrames(run)) },
          ]}
        />
      </div>
      <Controls>
        <span class="muted">What if:</span>
        {action('Flip this guess', step > 0 && run.steps.at(step - 1)?.forced === false, () =>
          flip(step),
        )}
        {action('Move earlier', !!current && step > 1, () => move(current!, step - 1))}
        {action('Move later', !!current && step < run.order.length, () => move(current!, step + 1))}
      </Controls>
      {!compact && (
        <>
          <Aside>
            <ModifyCode moment={moment} />
          </Aside>
          <Caption>
            The clauses are shown as this step finds them: false literals are struck out, and a
            satisfied clause keeps only a ✓ and its true literal. Boxed clauses are the reason why a
            value is <Term of={terms.implied} /> and so <Term of={terms.forced} /> rather than{' '}
            <Term of={terms.guessed} />. Each resolution joins two clauses that hold a variable with
            opposite signs, and drops that variable. A conflict has a reason for each value: solid
            boxes argue for 1 and dashed ones for 0. Drag a variable to change the order, or click a
            bit to flip it.
          </Caption>
          <Facts
            items={[
              ['variables', formatCount(run.order.length)],
              ['clauses', formatCount(run.clauseCount)],
              !!survivors.counts && ['solutions', formatCount(survivors.counts[0])],
              [<Tau key="tau" />, run.tau],
              ['guesses', formatCount(run.bits.length)],
              ['ends with', OUTCOMES[run.outcome]],
            ]}
          />
        </>
      )}
    </>
  );
}
