import { parts } from '../../../wasm/panels/count/index.ts';
import { AnswerForm, Exercise } from '../../teach/index.ts';
import type { ViewProps } from '../../ui/view.ts';

const task = parts.tasks.write;

export const WriteExercise = (view: ViewProps) => (
  <Exercise
    panel={task}
    view={view}
    ask={(turn) => <AnswerForm of={{ task, view, turn }} kind="lines" />}
  />
);
