// The exercise of running a try by hand.
import { useRef } from 'preact/hooks';

import {
  clauseNumbers,
  counted,
  type Label,
  lastStepOf,
  listed,
  momentOf,
  nameOf,
  sentenceOf,
} from '../../../wasm/figures/index.ts';
import { inflected } from '../../../wasm/numbers/index.ts';
import { answersOf } from '../../../wasm/panels/index.ts';
import type { TryTask, TryWhy } from '../../../wasm/types/index.ts';
import { Exercise } from '../../teach/index.ts';
import { Aside, Button, Prose, Term, useQuery } from '../../ui/index.ts';
import { ModifyCode } from './procedures.tsx';
import { type PanelProps, tryOptions } from './state.ts';
import { anotherCnf, TaskFigure } from './task-parts.tsx';
import { terms } from './terms.ts';

function explanation({ kind, literal, clauses, model }: TryWhy, { names, tau }: TryTask): Label {
  const name = nameOf(names, Math.abs(literal));
  const setting = (one: number) => [nameOf(names, Math.abs(one)), ` = ${Number(one > 0)}`];
  const which = clauseNumbers(clauses);
  const none = tau === 1 ? 'No single clause' : `No set of at most ${tau} clauses`;
  const leave = inflected(clauses.length, ' leaves ', ' leave ');
  return {
    forced: [setting(literal), ' is forced by ', which, '.'],
    guessed: [`${none} settles `, name, `, so it takes the next bit, ${Number(literal > 0)}.`],
    'wrong-bit': [name, ` is guessed, but the next bit is ${Number(literal > 0)}.`],
    'not-guessed': [name, ' is not guessed: ', which, leave, 'it only one value.'],
    'not-implied': ['You can satisfy ', which, ' with ', listed(model.map(setting)), '.'],
    contradictory: [
      'After the steps so far, nothing satisfies ',
      which,
      ' together, and a reason must be satisfiable.',
    ],
    'too-many': ['That is ', counted(clauses.length, 'clause'), `, and τ is ${tau}.`],
    'no-clauses': ['A forced step needs its clauses, by their numbers in the figure.'],
    repeated: ['You have shown ', setting(literal), '. Now show the other value.'],
    'force-hint': [
      'Start from ',
      which,
      '. What follows if ',
      name,
      ' makes its literal there false?',
    ],
    'guess-hint': [
      'Try each value of ',
      name,
      `. Is there a ${tau === 1 ? 'clause' : `set of at most ${tau} clauses`} that allows only one of them?`,
    ],
  }[kind];
}

function Question({ position, move }: { position: TryTask; move: (move: string) => void }) {
  const { names, order, steps, bits, allBits, forcedTo } = position;
  const field = useRef<HTMLInputElement>(null);
  const name = nameOf(names, order[steps.length]);
  const clauses = () => field.current!.value.match(/\d+/g) ?? [];
  return (
    <div class="ppsz-question">
      <p>
        <Prose>
          {forcedTo === null
            ? ['It is the turn of ', name, `, and the next bit is ${allBits[bits.length]}.`]
            : [
                name,
                ` is forced to ${Number(forcedTo)}, but the other value is forced too. By which clauses?`,
              ]}
        </Prose>
      </p>
      <div class="actions">
        <label class="field">
          Clauses
          <input ref={field} type="text" placeholder="as in 2, 5" autocomplete="off" size={9} />
        </label>
        {[0, 1].map((value) => (
          <Button key={`f${value}`} onClick={() => move([`f${value}`, ...clauses()].join('.'))}>
            Forced to {value}
          </Button>
        ))}
        {[0, 1].map((value) => (
          <Button key={`g${value}`} onClick={() => move(`g${value}`)}>
            Guessed {value}
          </Button>
        ))}
      </div>
    </div>
  );
}

export function TryExercise(view: PanelProps) {
  const options = tryOptions(view.state);
  const run = useQuery('tryExercise', { ...options, answers: answersOf(view.state) });
  // The last position stays on the screen while the next is marked.
  const latest = useRef(run.result);
  latest.current = run.result ?? latest.current;
  return (
    <Exercise
      view={view}
      run={run}
      task={
        <>
          Run PPSZ with <Term of={terms.tau} /> = {options.tau ?? view.formula.tau}. Say of each
          variable whether it is <Term of={terms.forced} />, and by which clauses, or{' '}
          <Term of={terms.guessed} />.
        </>
      }
      explain={(why) => <Prose>{explanation(why, latest.current!.position)}</Prose>}
      another={anotherCnf}
      ask={(position, move, done) =>
        done ? (
          <p>
            <Prose>{sentenceOf(momentOf(position, lastStepOf(position)))}</Prose>
          </p>
        ) : (
          <Question key={`${position.steps.length} ${position.forcedTo}`} {...{ position, move }} />
        )
      }
    >
      {(position) => (
        <>
          <TaskFigure position={position} />
          <Aside>
            <ModifyCode
              moment={momentOf(position, lastStepOf(position))}
              asked={position.outcome === 'out-of-bits'}
            />
          </Aside>
        </>
      )}
    </Exercise>
  );
}
