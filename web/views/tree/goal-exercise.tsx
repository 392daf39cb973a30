import { parts } from '../../../wasm/panels/tree/index.ts';
import { Exercise } from '../../teach/index.ts';
import { Prose } from '../../ui/index.ts';
import type { ViewProps } from '../../ui/view.ts';
import { AnswerForm } from './answer-form.tsx';

export function GoalExercise({ view }: { view: ViewProps }) {
  return (
    <Exercise
      panel={parts.tasks.goal}
      view={view}
      ask={({ position: { goal }, move, sight: { sentence } }) => {
        const question = <Prose>{sentence}</Prose>;
        return goal ? (
          <AnswerForm key={goal} onAnswer={move}>
            {question}
          </AnswerForm>
        ) : (
          <p>{question}</p>
        );
      }}
    />
  );
}
