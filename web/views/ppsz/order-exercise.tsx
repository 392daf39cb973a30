// The exercise of finding an order with few guesses.
import {
  clauseNumbers,
  counted,
  joined,
  type Label,
  nameOf,
  variable,
} from '../../../wasm/figures/index.ts';
import { plural } from '../../../wasm/numbers/index.ts';
import { answersOf, numberOf } from '../../../wasm/panels/index.ts';
import type { OrderTask, OrderWhy } from '../../../wasm/types/index.ts';
import { Exercise } from '../../teach/index.ts';
import { Button, Prose, Term, useQuery } from '../../ui/index.ts';
import type { PanelProps } from './state.ts';
import { anotherCnf, TaskFigure } from './task-parts.tsx';
import { terms } from './terms.ts';

function explanation({ kind, step, least }: OrderWhy): Label {
  if (!step) return 'That is not a variable that is still to be placed.';
  const name = variable(step.name);
  const guesses = counted(least, 'guess', 'guesses');
  if (kind === 'hint') {
    return step.forced
      ? ['A forced variable costs nothing. Look at ', clauseNumbers(step.reason), '.']
      : 'No variable is forced now. Guess one whose value helps to force others.';
  }
  if (kind === 'too-early') {
    return [
      name,
      ' would be guessed here, and then even the best order needs ',
      guesses,
      ' in all.',
    ];
  }
  return step.forced
    ? [name, ' is forced by ', clauseNumbers(step.reason), '.']
    : [name, ' is guessed, and ', guesses, ' in all can still be enough.'];
}

function Question({ position, move }: { position: OrderTask; move: (move: string) => void }) {
  const { names, order, steps, bits, goal, solution } = position;
  const made = plural(bits.length, 'guess', 'guesses');
  if (steps.length === order.length)
    return (
      <p>
        This order reaches the solution with <strong>{made}</strong>.
      </p>
    );
  const values = [...solution].map((value, at) => [nameOf(names, at + 1), `\u00a0=\u00a0${value}`]);
  return (
    <div class="ppsz-question">
      <p>
        Reach <Prose>{joined(values, ', ')}</Prose> with{' '}
        <strong>{goal === 0 ? 'no guess' : `at most ${plural(goal, 'guess', 'guesses')}`}</strong>.
        Which variable comes next?
      </p>
      <span class="actions" role="group" aria-label="Variables">
        {order.slice(steps.length).map((number) => (
          <Button
            key={number}
            aria-label={`Place ${names[number - 1]}`}
            onClick={() => move(String(number))}
          >
            <span class="math">
              <Prose>{nameOf(names, number)}</Prose>
            </span>
          </Button>
        ))}
      </span>
    </div>
  );
}

export function OrderExercise(view: PanelProps) {
  const { state, formula } = view;
  const options = { tau: numberOf(state.tau), goal: numberOf(state.goal), follow: state.follow };
  return (
    <Exercise
      view={view}
      run={useQuery('orderExercise', { ...options, answers: answersOf(state) })}
      task={
        <>
          Choose the order for PPSZ with <Term of={terms.tau} /> = {options.tau ?? formula.tau}, so
          that few variables are <Term of={terms.guessed} />. Every guess will be lucky.
        </>
      }
      explain={(why) => <Prose>{explanation(why)}</Prose>}
      another={anotherCnf}
      ask={(position, move) => <Question {...{ position, move }} />}
    >
      {(position) => <TaskFigure position={position} choosing />}
    </Exercise>
  );
}
