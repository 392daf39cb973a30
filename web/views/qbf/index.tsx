import './qbf.css';

import { QBF_VIEW } from '../../../wasm/options/index.ts';
import type { parts } from '../../../wasm/panels/qbf/index.ts';
import type { ViewOf } from '../../ui/view.ts';
import { GameTree } from './game-tree.tsx';
import { Play } from './play.tsx';
import { RunPanel } from './run.tsx';
import { StructuredPanel } from './structured.tsx';
import { Subproblems } from './subproblems.tsx';
import { WinExercise } from './win-exercise.tsx';

const algorithms = QBF_VIEW.values.algorithm;

export const qbfView: ViewOf<typeof parts> = {
  ...QBF_VIEW,
  title: 'QBF',
  panels: {
    tree: { title: 'Game tree', Body: GameTree, algorithms },
    run: { title: 'Run it', Body: RunPanel },
    subproblems: { title: 'Subproblems', Body: Subproblems, algorithms },
    structured: { title: 'Structured', Body: StructuredPanel },
    play: { title: 'Play', Body: Play, algorithms },
  },
  tasks: { win: { title: 'Win the game', Body: WinExercise } },
};
