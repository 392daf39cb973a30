import { useMemo, useState } from 'preact/hooks';

import type { Result } from '../../../wasm/engine/index.ts';
import { momentOf, plainText, targetOf, traceTable } from '../../../wasm/figures/index.ts';
import type { Reading } from '../../../wasm/panels/index.ts';
import { oneTry, solutionsOf, terms, type Tried } from '../../../wasm/panels/ppsz/index.ts';
import type { PpszTry } from '../../../wasm/types/index.ts';
import type { FigureProps } from '../../figure/index.tsx';
import { Fields, Options, Plate } from '../../frame/index.ts';
import {
  Action,
  Button,
  Growing,
  Outcome,
  Report,
  Term,
  useLoad,
  useRun,
  useSight,
} from '../../ui/index.ts';
import { useCardDrag } from './drag.ts';
import { NextSeed, Reset, SeedControl, SolutionControl, TauControl, TextField } from './parts.tsx';
import { moved, type PanelProps, TRACE_FIGURE } from './state.ts';

// Up to here, listing solutions is quick and the order is short enough to edit as text.
const FEW_VARIABLES = 150;

/** A typed formula's variables go by name, and a file's by number. */
const written = ({ order, names }: PpszTry, { format }: Reading) =>
  order.map((number) => (format === 'formula' ? names[number - 1] : number)).join(', ');

export function TryPanel(props: PanelProps) {
  const { text, state, setState, formula, reading, compact } = props;
  const few = formula.variables <= FEW_VARIABLES;
  const [asked, setAsked] = useState(false);
  const run = useLoad(oneTry, props);
  const tried = (run.result ?? run.partial)?.trace;
  const listing = !compact && (few || asked);
  const solutions = useRun(listing && ((control) => solutionsOf(text, control)), [text]);
  return (
    <>
      <Fields>
        <TauControl {...props} />
        <NextSeed {...props} label="New try" />
      </Fields>
      <Options keys={['seed', 'follow', 'order', 'bits']}>
        <SeedControl {...props} />
        <SolutionControl
          {...props}
          label="Guesses follow"
          otherwise="the bits"
          solutions={solutions.result?.solutions ?? []}
        />
        {!few && !asked && <Button onClick={() => setAsked(true)}>Find solutions to follow</Button>}
        {few && (
          <>
            <TextField
              label="Order"
              value={tried ? written(tried, reading) : (state.order ?? '')}
              onChange={(order) => setState({ order })}
            />
            <TextField
              label="Bits"
              value={(state.follow ? tried?.bits : (state.bits ?? tried?.allBits)) ?? ''}
              onChange={(bits) => setState({ bits, follow: undefined })}
            />
          </>
        )}
      </Options>
      {asked && (
        <Outcome run={solutions} doing="Looking for solutions">
          {(found) => found.solutions.length === 0 && <p>This formula has no solution.</p>}
        </Outcome>
      )}
      <Growing quiet run={run} doing="Running PPSZ" remedy={<Reset {...props} />}>
        {(data) => <Try {...props} data={data} />}
      </Growing>
    </>
  );
}

/** What the public `trace` returns. */
function publicPart(run: Result<'ppszTry'>): Result<'trace'> {
  const { steps, outcome, conflict, assignment, tau, order, bits, warnings } = run;
  return { steps, outcome, conflict, assignment, tau, order, bits, warnings };
}

function Try(props: PanelProps & { data: Tried }) {
  const { data, state, setState, compact } = props;
  const { trace: run, survivors } = data;
  const sight = useSight(oneTry, data, props);
  const { step, last, go } = sight.stepping;
  const trace = useMemo(() => publicPart(run), [run]);

  const move = (variable: number, to: number) =>
    setState({ order: moved(run.order, variable, to - 1), step: String(to) });
  const flip = (at: number) => {
    const bit = run.steps.slice(0, at - 1).filter(({ forced }) => !forced).length;
    const flipped = run.allBits[bit] === '1' ? '0' : '1';
    const bits = run.allBits.slice(0, bit) + flipped + run.allBits.slice(bit + 1);
    setState({ bits, follow: undefined, step: step === last ? 'last' : state.step });
  };
  const drag = useCardDrag(run.order, move);

  const { current } = momentOf(run, step);
  const { lostAt } = survivors;
  const whatIf = (label: string, possible: boolean, act: () => void) => (
    <Action kind="quiet" does={possible && act}>
      {label}
    </Action>
  );
  const figure: Partial<FigureProps> = {
    ...TRACE_FIGURE,
    steady: run,
    onActivate: (id) => (targetOf(id).kind === 'bit' ? flip : go)(targetOf(id).step),
    onMove: (id) => targetOf(id).kind === 'card' && go(targetOf(id).step),
    exports: [{ label: 'LaTeX table', file: 'ppsz-table.tex', content: () => traceTable(run) }],
    children: !compact && (
      <span class="actions" role="group" aria-label="What if">
        <span class="field">What if:</span>
        {whatIf('Flip this guess', step > 0 && run.steps.at(step - 1)?.forced === false, () =>
          flip(step),
        )}
        {whatIf('Move earlier', !!current && step > 1, () => move(current!, step - 1))}
        {whatIf('Move later', !!current && step < run.order.length, () => move(current!, step + 1))}
      </span>
    ),
  };
  return (
    <div class="passing" {...drag}>
      <Report summary={`Step ${step} of ${last}. ${plainText(sight.sentence)}`} result={trace} />
      <Plate
        sight={sight}
        figure={figure}
        lean
        sequel={
          step === last &&
          lostAt !== null &&
          lostAt > 0 && (
            <Button kind="quiet" onClick={() => go(lostAt)}>
              Go to that guess
            </Button>
          )
        }
        legend={
          <>
            The clauses are shown as this step finds them: false literals are struck out, and a
            satisfied clause keeps only a ✓ and its true literal. Boxed clauses are the reason why a
            value is <Term of={terms.implied} /> and so <Term of={terms.forced} /> rather than{' '}
            <Term of={terms.guessed} />. Each resolution joins two clauses that hold a variable with
            opposite signs, and drops that variable. A conflict has a reason for each value: solid
            boxes argue for 1 and dashed ones for 0. Drag a variable to change the order, or click a
            bit to flip it.
          </>
        }
      />
    </div>
  );
}
