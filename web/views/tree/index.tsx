import './tree.css';

import { TREE_VIEW } from '../../../wasm/options/index.ts';
import { type parts, placeKeys } from '../../../wasm/panels/tree/index.ts';
import type { ViewOf } from '../../ui/view.ts';
import { Cubes } from './cubes.tsx';
import { BuildExercise, GoalExercise } from './exercises.tsx';
import { Explore } from './explore.tsx';
import { RunPanel } from './run.tsx';

const panel = { algorithms: TREE_VIEW.values.algorithm, traces: placeKeys(''), own: ['step'] };
const task = { algorithms: ['santhanam', 'cks'] } as const;

export const treeView: ViewOf<typeof parts> = {
  ...TREE_VIEW,
  title: 'Tree',
  panels: {
    explore: { ...panel, title: 'Explore', Body: Explore },
    run: { ...panel, title: 'Run it', Body: RunPanel },
    cube: { ...panel, title: 'Cube', Body: Cubes },
  },
  tasks: {
    build: { ...task, title: 'Build the tree', Body: BuildExercise },
    goal: { ...task, title: 'Find a formula', Body: GoalExercise },
  },
};
