// The controls of the two exercises: running a try by hand, and finding an order.
import type { ComponentChildren } from 'preact';
import { useRef } from 'preact/hooks';

import { nameOf } from '../../../wasm/figures/index.ts';
import type { Task } from '../../../wasm/panels/index.ts';
import { orderTask, tryTask } from '../../../wasm/panels/ppsz/index.ts';
import { Figure } from '../../figure/index.tsx';
import { Exercise, ProcedureBox } from '../../teach/index.ts';
import { Aside, Button, Prose } from '../../ui/index.ts';
import type { ViewProps } from '../../ui/view.ts';

type Move = (move: string) => void;

function Asked<Position, Why>(props: {
  panel: Task<unknown, Position, Why>;
  view: ViewProps;
  controls: (position: Position, move: Move) => ComponentChildren;
}) {
  const { panel, view, controls } = props;
  return (
    <Exercise
      panel={panel}
      view={view}
      ask={({ position, move, done, sight }) => (
        <div class="ppsz-question">
          <p>
            <Prose>{sight.sentence}</Prose>
          </p>
          {!done && controls(position, move)}
        </div>
      )}
    >
      {({ sight }) => (
        <>
          <Figure {...sight.pictures[0]} maxHeight={700} />
          {sight.procedure && (
            <Aside>
              <ProcedureBox of={sight.procedure} />
            </Aside>
          )}
        </>
      )}
    </Exercise>
  );
}

function StepControls({ move }: { move: Move }) {
  const field = useRef<HTMLInputElement>(null);
  const clauses = () => field.current!.value.match(/\d+/g) ?? [];
  return (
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
  );
}

export const TryExercise = (view: ViewProps) => (
  <Asked
    panel={tryTask}
    view={view}
    controls={({ steps, forcedTo }, move) => (
      <StepControls key={`${steps.length} ${forcedTo}`} move={move} />
    )}
  />
);

export const OrderExercise = (view: ViewProps) => (
  <Asked
    panel={orderTask}
    view={view}
    controls={({ names, order, steps }, move) => (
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
    )}
  />
);
