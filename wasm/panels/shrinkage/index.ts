import type { Parts } from '../common/index.ts';
import { agreeTask } from './agree-task.ts';
import { branches } from './branches.ts';
import { concentration } from './concentration.ts';
import { growth } from './growth.ts';
import { parity } from './parity.ts';

export * from './agreement.ts';
export * from './branches.ts';
export * from './concentration.ts';
export * from './growth.ts';
export * from './own-growth.ts';
export * from './parity.ts';
export * from './terms.ts';

export const parts = {
  panels: { branches, concentration, growth, parity },
  tasks: { agree: agreeTask },
} satisfies Parts;
