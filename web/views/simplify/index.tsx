import './simplify.css';

import { SIMPLIFY_VIEW } from '../../../wasm/options/index.ts';
import { parts } from '../../../wasm/panels/simplify/index.ts';
import { quizOf } from '../../teach/index.ts';
import type { ViewOf } from '../../ui/view.ts';
import { RulesExercise } from './exercise.tsx';
import { Rules } from './rules.tsx';
import { Savings } from './savings.tsx';

const ruled = { algorithms: SIMPLIFY_VIEW.values.algorithm, traces: ['step'] };

export const simplifyView: ViewOf<typeof parts> = {
  ...SIMPLIFY_VIEW,
  title: 'Simplify',
  panels: {
    rules: { ...ruled, title: 'Rule by rule', Body: Rules, measures: ['size', 'twigs', 'basis'] },
    savings: { title: 'Savings', Body: Savings, measures: ['size', 'twigs', 'weight', 'basis'] },
  },
  tasks: {
    rules: { ...ruled, title: 'Apply the rules', Body: RulesExercise },
    savings: { title: 'Weigh the savings', Body: quizOf(parts.tasks.savings) },
  },
};
