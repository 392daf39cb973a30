import type { Parts } from '../common/index.ts';
import { count } from './count.ts';
import { write } from './write.ts';

export * from './assumptions.ts';
export * from './boards.ts';
export * from './count.ts';
export * from './model.ts';
export * from './sequence.ts';
export * from './shares.ts';
export * from './terms.ts';
export * from './total.ts';
export * from './truth-table.ts';

export const parts = { panels: { count }, tasks: { write } } satisfies Parts;
