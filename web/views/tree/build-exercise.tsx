import type { Label } from '../../../wasm/figures/index.ts';
import { parts } from '../../../wasm/panels/tree/index.ts';
import type { BuiltTree } from '../../../wasm/types/index.ts';
import { Figure } from '../../figure/index.tsx';
import { Exercise, ProcedureBox } from '../../teach/index.ts';
import { Aside, Button, Name, Prose } from '../../ui/index.ts';
import type { ViewProps } from '../../ui/view.ts';
import { AnswerForm } from './answer-form.tsx';

const MAX_HEIGHT = 300;

function Question(props: { position: BuiltTree; sentence: Label; move: (move: string) => void }) {
  const { at, asks, choices } = props.position;
  const question = <Prose>{props.sentence}</Prose>;
  if (!asks) return <p>{question}</p>;
  if (asks === 'count')
    return (
      <AnswerForm key={at} numeric onAnswer={props.move}>
        {question}
      </AnswerForm>
    );
  return (
    <div key={at} class="tree-answer-form">
      <p>{question}</p>
      <span class="actions" role="group" aria-label="Variables">
        {choices.map((name) => (
          <Button key={name} aria-label={`Ask ${name}`} onClick={() => props.move(name)}>
            <span class="math">
              <Name>{name}</Name>
            </span>
          </Button>
        ))}
      </span>
    </div>
  );
}

export function BuildExercise({ view }: { view: ViewProps }) {
  return (
    <Exercise
      panel={parts.tasks.build}
      view={view}
      ask={({ position, move, sight: { sentence } }) => (
        <Question {...{ position, sentence, move }} />
      )}
    >
      {({ sight: { pictures, procedure } }) => (
        <>
          <Figure {...pictures[0]} maxHeight={MAX_HEIGHT} />
          <Aside>
            <ProcedureBox of={procedure!} />
          </Aside>
        </>
      )}
    </Exercise>
  );
}
