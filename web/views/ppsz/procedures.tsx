// Modify and dPPSZ in a few lines, with the values of the present step.
import { clauseNumbers, type Moment, nameOf } from '../../../wasm/figures/index.ts';
import type { RoundTry } from '../../../wasm/types/index.ts';
import { Pseudocode } from '../../teach/index.ts';
import { Prose } from '../../ui/index.ts';

const MOST_LISTED = 10;
export const OUTCOMES = {
  solution: 'a solution',
  conflict: 'a conflict',
  'out-of-bits': 'no bits left',
};

function lineAt({ run, step }: Moment) {
  if (step === 0) return 'start';
  const taken = run.steps.at(step - 1);
  if (taken) return taken.forced ? 'forced' : 'guessed';
  return ({ solution: 'return', conflict: 'conflict', 'out-of-bits': 'guessed' } as const)[
    run.outcome
  ];
}

/** While a student is `asked` for the step, only the loop's line is lit. */
export function ModifyCode({ moment, asked = false }: { moment: Moment; asked?: boolean }) {
  const { run, step, current: number } = moment;
  const current = asked ? 'loop' : lineAt(moment);
  const taken = step > 0 ? run.steps.at(step - 1) : undefined;
  const name = number !== undefined && <Prose>{nameOf(run.names, number)}</Prose>;
  const bit = taken && Number(taken.value);
  return (
    <Pseudocode
      title={
        <>
          Modify(<var>F</var>, σ, β), τ = {run.tau}
        </>
      }
      source="after Liu, Algorithm 2"
      current={current}
      lines={[
        { id: 'start', code: <>start with no variable set</> },
        {
          id: 'loop',
          code: (
            <>
              <b>for</b> each <var>x</var> in the order σ
            </>
          ),
          value: name,
        },
        {
          id: 'conflict',
          indent: 1,
          code: (
            <>
              <b>if</b> both values are τ-implied, <b>fail</b>
            </>
          ),
          value: current === 'conflict' && (name || 'an empty clause'),
        },
        {
          id: 'forced',
          indent: 1,
          code: (
            <>
              <b>if</b> one is, set <var>x</var> to it
            </>
          ),
          value: current === 'forced' && (
            <>
              {bit}, by <Prose>{clauseNumbers(taken!.reason)}</Prose>
            </>
          ),
        },
        {
          id: 'guessed',
          indent: 1,
          code: (
            <>
              <b>else</b> set <var>x</var> to the next bit of β
            </>
          ),
          value: current === 'guessed' && (bit ?? 'none left'),
        },
        {
          id: 'return',
          code: (
            <>
              <b>return</b> the assignment
            </>
          ),
          value: current === 'return' && 'a solution',
        },
      ]}
    />
  );
}

export function DppszCode({ run }: { run: RoundTry }) {
  const { allBits, order, names, outcome, last } = run;
  const listed = order.slice(0, MOST_LISTED).map((number) => [nameOf(names, number), ' ']);
  return (
    <Pseudocode
      title={
        <>
          dPPSZ(<var>F</var>, Σ)
        </>
      }
      source="after Liu, Algorithm 3"
      current={outcome === 'solution' ? 'solved' : last ? 'refuted' : 'modify'}
      lines={[
        {
          id: 'round',
          code: (
            <>
              <b>for</b> <var>i</var> = 0, 1, …, <var>n</var>
            </>
          ),
          value: allBits.length,
        },
        {
          id: 'order',
          indent: 1,
          code: (
            <>
              <b>for</b> each order σ in Σ
            </>
          ),
          value: <Prose>{[listed, order.length > MOST_LISTED ? '…' : '']}</Prose>,
        },
        {
          id: 'bits',
          indent: 2,
          code: (
            <>
              <b>for</b> each β of <var>i</var> bits
            </>
          ),
          value: allBits || 'empty',
        },
        {
          id: 'modify',
          indent: 3,
          code: (
            <>
              run Modify(<var>F</var>, σ, β)
            </>
          ),
          value: OUTCOMES[outcome],
        },
        {
          id: 'solved',
          indent: 3,
          code: (
            <>
              <b>if</b> it finds a solution, <b>return</b> it
            </>
          ),
        },
        {
          id: 'refuted',
          indent: 2,
          code: (
            <>
              <b>if</b> every β met a conflict, <b>return</b> unsat
            </>
          ),
        },
      ]}
    />
  );
}
