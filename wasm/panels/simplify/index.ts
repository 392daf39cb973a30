import type { Parts } from '../common/index.ts';
import { rulesExercise } from './exercise.ts';
import { rules } from './rules.ts';
import { savings } from './savings.ts';
import { savingsTask } from './savings-task.ts';

export * from './exercise.ts';
export { RULES } from './rule-list.ts';
export * from './rules.ts';
export * from './savings.ts';
export { written } from './setting.ts';
export * from './terms.ts';

export const parts = {
  panels: { rules, savings },
  tasks: { rules: rulesExercise, savings: savingsTask },
} satisfies Parts;
