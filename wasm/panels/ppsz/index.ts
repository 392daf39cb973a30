// The panels and exercises of the PPSZ view.
import type { Parts } from '../common/index.ts';
import { derandomized } from './derandomized.ts';
import { frozen } from './frozen.ts';
import { guessesTask } from './guesses-task.ts';
import { lambda } from './lambda.ts';
import { many } from './many.ts';
import { orderTask } from './order-task.ts';
import { rounds } from './rounds.ts';
import { tryTask } from './try-task.ts';
import { oneTry } from './try.ts';

export * from './derandomized.ts';
export * from './frozen.ts';
export * from './halving.ts';
export * from './lambda.ts';
export * from './many.ts';
export * from './order-task.ts';
export * from './rounds.ts';
export * from './shared.ts';
export * from './terms.ts';
export * from './try-task.ts';
export * from './try.ts';

export const parts = {
  panels: { try: oneTry, frozen, many, derandomized, rounds, lambda },
  tasks: { try: tryTask, order: orderTask, guesses: guessesTask },
} satisfies Parts;
