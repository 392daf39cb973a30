import type { Task } from '../../wasm/panels/index.ts';
import type { Quiz } from '../../wasm/types/index.ts';
import { Button, Name } from '../ui/index.ts';
import type { ViewProps } from '../ui/view.ts';
import { AnswerForm } from './answer-form.tsx';
import { Exercise, type Turn } from './exercise.tsx';

/** A button for each variable, whose name is the move. */
export const VariableButtons = (props: { names: string[]; verb: string; turn: Turn<unknown> }) => (
  <span class="actions" role="group" aria-label="Variables">
    {props.names.map((name) => (
      <Button key={name} aria-label={`${props.verb} ${name}`} onClick={() => props.turn.move(name)}>
        <span class="math">
          <Name>{name}</Name>
        </span>
      </Button>
    ))}
  </span>
);

/** The body of a task that asks for numbers and for variables. */
export function quizOf(task: Task<unknown, Quiz>) {
  return function QuizExercise(view: ViewProps) {
    function ask(turn: Turn<Quiz>) {
      const { asks, about, choices } = turn.position;
      const key = JSON.stringify([asks, about]);
      return choices.length > 0 ? (
        <VariableButtons key={key} names={choices} verb="Choose" turn={turn} />
      ) : (
        <AnswerForm
          key={key}
          of={{ task, view, turn }}
          kind={asks === 'advantage' ? 'signed' : 'number'}
        />
      );
    }
    return <Exercise panel={task} view={view} ask={ask} />;
  };
}
