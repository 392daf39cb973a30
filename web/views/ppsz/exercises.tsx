// The controls of the exercises: running a try by hand, finding an order and counting its guesses.
import { useState } from 'preact/hooks';

import { nameOf } from '../../../wasm/figures/index.ts';
import { orderTask, parts, tryTask } from '../../../wasm/panels/ppsz/index.ts';
import type { PpszTry, TryTask } from '../../../wasm/types/index.ts';
import { Fields } from '../../frame/index.ts';
import { Exercise, quizOf, type Turn, useOffer } from '../../teach/index.ts';
import { Button, Prose } from '../../ui/index.ts';
import { TauControl } from './parts.tsx';
import { type PanelProps, TRACE_FIGURE } from './state.ts';

/** Another τ makes another task, to which the answers so far do not belong. */
const Tau = (view: PanelProps) => (
  <Fields>
    <TauControl {...view} setState={(patch) => view.setState({ ...patch, answers: undefined })} />
  </Fields>
);

const clauseOf = (id: string) => /^clause-(\d+)$/.exec(id)?.[1];

function StepForm(props: {
  view: PanelProps;
  turn: Turn<TryTask>;
  text: string;
  clauses: string[];
  write: (text: string) => void;
}) {
  const { view, turn, text, clauses, write } = props;
  const { offer, refusal } = useOffer({ task: tryTask, view, turn });
  return (
    <>
      <div class="actions">
        <label class="field ppsz-clauses">
          Clauses
          <input
            type="text"
            placeholder="touch them, or type 2, 5"
            autocomplete="off"
            value={text}
            onInput={(event) => write(event.currentTarget.value)}
          />
        </label>
        {[0, 1].map((value) => (
          <Button key={`f${value}`} onClick={() => offer([`f${value}`, ...clauses].join('.'))}>
            Forced to {value}
          </Button>
        ))}
        {[0, 1].map((value) => (
          <Button key={`g${value}`} onClick={() => turn.move(`g${value}`)}>
            Guessed {value}
          </Button>
        ))}
      </div>
      {refusal}
    </>
  );
}

export function TryExercise(view: PanelProps) {
  // The clauses that are named, by touch or by number, belong to one question.
  const [typed, setTyped] = useState({ question: '', text: '' });
  function namedAt({ steps, forcedTo }: TryTask) {
    const question = `${steps.length} ${forcedTo}`;
    const text = typed.question === question ? typed.text : '';
    const clauses: string[] = text.match(/\d+/g) ?? [];
    return { text, clauses, write: (text: string) => setTyped({ question, text }) };
  }

  const ask = (turn: Turn<TryTask>) => (
    <StepForm view={view} turn={turn} {...namedAt(turn.position)} />
  );
  function figure({ position }: Turn<TryTask>) {
    const { clauses, write } = namedAt(position);
    return {
      ...TRACE_FIGURE,
      pressed: (id: string) => (clauseOf(id) ? clauses.includes(clauseOf(id)!) : undefined),
      onActivate(id: string) {
        const clause = clauseOf(id)!;
        const others = clauses.filter((other) => other !== clause);
        write((clauses.includes(clause) ? others : [...others, clause]).join(', '));
      },
    };
  }
  return (
    <>
      <Tau {...view} />
      <Exercise panel={tryTask} view={view} ask={ask} figure={figure} />
    </>
  );
}

const askNext = ({ position: { names, order, steps }, move }: Turn<PpszTry>) => (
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
);

export const OrderExercise = (view: PanelProps) => (
  <>
    <Tau {...view} />
    <Exercise panel={orderTask} view={view} ask={askNext} figure={() => TRACE_FIGURE} />
  </>
);

const GuessesQuiz = quizOf(parts.tasks.guesses);

export const GuessesExercise = (view: PanelProps) => (
  <>
    <Tau {...view} />
    <GuessesQuiz {...view} />
  </>
);
