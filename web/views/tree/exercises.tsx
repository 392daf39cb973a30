import { parts } from '../../../wasm/panels/tree/index.ts';
import type { BuiltTree } from '../../../wasm/types/index.ts';
import { AnswerForm, Exercise, type Turn, VariableButtons } from '../../teach/index.ts';
import type { ViewProps } from '../../ui/view.ts';

const MAX_HEIGHT = 300;

function askOfNode(turn: Turn<BuiltTree>, view: ViewProps) {
  const { at, asks, choices } = turn.position;
  if (asks === 'count')
    return <AnswerForm key={at} of={{ task: parts.tasks.build, view, turn }} kind="number" />;
  return <VariableButtons key={at} names={choices} verb="Ask" turn={turn} />;
}

export const BuildExercise = (view: ViewProps) => (
  <Exercise
    panel={parts.tasks.build}
    view={view}
    ask={(turn) => askOfNode(turn, view)}
    figure={() => ({ maxHeight: MAX_HEIGHT })}
  />
);

export const GoalExercise = (view: ViewProps) => (
  <Exercise
    panel={parts.tasks.goal}
    view={view}
    ask={(turn) => (
      <AnswerForm
        key={turn.position.goal}
        of={{ task: parts.tasks.goal, view, turn }}
        kind="line"
      />
    )}
  />
);
