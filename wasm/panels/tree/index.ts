import type { Parts } from '../common/index.ts';
import { build } from './build.ts';
import { cube } from './cube.ts';
import { explore } from './explore.ts';
import { goal } from './goal.ts';
import { played } from './played.ts';

export { cubePlaceOf, cubes, cubeStateOf, type Tiled } from './cube.ts';
export { atDepth, fitted, growing, modelsAmong, trees } from './explore.ts';
export type { Grown } from './growth.ts';
export { keptTree } from './kept-tree.ts';
export * from './opening.ts';
export { type Played, PLAYED_LEVELS } from './played.ts';
export * from './reason.ts';
export * from './settings.ts';
export { SIDES } from './sides.ts';
export { exerciseAlgorithmOf } from './tasks.ts';

export const parts = {
  panels: { explore, run: played, cube },
  tasks: { build, goal },
} satisfies Parts;
