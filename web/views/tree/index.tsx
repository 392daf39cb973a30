import './tree.css';

import { EXPORT_WIDTH } from '../../../wasm/figures/index.ts';
import { titled, TREE_VIEW } from '../../../wasm/options/index.ts';
import { cleared, taskOf } from '../../../wasm/panels/index.ts';
import { exerciseAlgorithmOf, settingsOf } from '../../../wasm/panels/tree/index.ts';
import { Choice, Controls, Select } from '../../ui/index.ts';
import { useWidth } from '../../ui/use-width.ts';
import type { ViewProps } from '../../ui/view.ts';
import { forFormulas } from '../shared/controls.tsx';
import { BuildExercise } from './build-exercise.tsx';
import { Cubes } from './cubes.tsx';
import { Explore } from './explore.tsx';
import { GoalExercise } from './goal-exercise.tsx';
import { RunPanel } from './run.tsx';
import { AlgorithmFields } from './settings.tsx';

const PANELS = { explore: Explore, run: RunPanel, cube: Cubes };
const EXERCISES = { build: BuildExercise, goal: GoalExercise };
/** In less room, the choice of algorithm would push the figure off the first screen. */
const ROOM_FOR_FIELDS = 520;

function TaskFields({ view, task }: { view: ViewProps; task: keyof typeof EXERCISES }) {
  return (
    <>
      <Select
        label="Algorithm"
        value={exerciseAlgorithmOf(view)}
        options={titled(['santhanam', 'cks'] as const)}
        onChange={(algorithm) => view.setState({ algorithm, answers: undefined })}
      />
      <Select
        label="Task"
        value={task}
        options={[
          ['build', 'Build the tree'],
          ['goal', 'Find a formula'],
        ]}
        onChange={(exercise) => view.setState({ exercise, answers: undefined })}
      />
    </>
  );
}

function Trees(view: ViewProps) {
  const [element, width] = useWidth(EXPORT_WIDTH);
  const task = taskOf(view.state, ['build', 'goal']);
  const { panel } = settingsOf(view);
  const Body = task ? EXERCISES[task] : PANELS[panel];
  const roomy = width >= ROOM_FOR_FIELDS;
  const fields = task ? <TaskFields view={view} task={task} /> : <AlgorithmFields view={view} />;
  const choose = (part: typeof panel | 'exercise') =>
    view.setState(
      part === 'exercise'
        ? { exercise: 'build', answers: undefined }
        : {
            ...cleared(['exercise', 'answers', 'step']),
            panel: part === 'explore' ? undefined : part,
          },
    );
  return (
    <div class="stack tree-view" ref={element}>
      <Controls>
        <Choice
          label="Part"
          value={task ? 'exercise' : panel}
          options={[
            ['explore', 'Explore'],
            ['run', 'Run it'],
            ['cube', 'Cube'],
            ['exercise', 'Do it'],
          ]}
          onChange={choose}
        />
        {roomy && fields}
      </Controls>
      <Body view={view} width={width} />
      {!roomy && <Controls>{fields}</Controls>}
    </div>
  );
}

export const treeView = { ...TREE_VIEW, title: 'Tree', Body: forFormulas(Trees) };
