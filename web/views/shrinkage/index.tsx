import { SHRINKAGE_VIEW } from '../../../wasm/options/index.ts';
import { againstOf, hasTree, parts, WALKERS } from '../../../wasm/panels/shrinkage/index.ts';
import { quizOf } from '../../teach/index.ts';
import type { ViewOf } from '../../ui/view.ts';
import { Branches } from './branches.tsx';
import { Concentration } from './concentration.tsx';
import { Growth } from './growth.tsx';
import { Parity } from './parity.tsx';

export const shrinkageView: ViewOf<typeof parts> = {
  ...SHRINKAGE_VIEW,
  title: 'Shrinkage',
  panels: {
    branches: {
      title: 'By depth',
      Body: Branches,
      algorithms: SHRINKAGE_VIEW.values.algorithm,
      measures: ['size', 'weight', 'basis'],
    },
    concentration: {
      title: 'At the cut',
      Body: Concentration,
      measures: ['size', 'twigs', 'weight'],
    },
    growth: { title: 'Tree size', Body: Growth, tellsUnfit: true },
    parity: {
      title: 'Lower bound',
      Body: Parity,
      algorithms: (state) => (hasTree(againstOf(state)) ? WALKERS : undefined),
      measures: ['size', 'basis'],
      tellsUnfit: true,
    },
  },
  tasks: { agree: { title: 'Find the advantage', Body: quizOf(parts.tasks.agree) } },
};
