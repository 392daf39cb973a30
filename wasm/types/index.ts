// The options and results of every query of the core.
export type * from './common.ts';
export type * from './counting.ts';
export type * from './exercise.ts';
export type * from './families.ts';
export type * from './lessons.ts';
export type * from './ppsz.ts';
export type * from './qbf.ts';
export type * from './shrinkage.ts';
export type * from './text.ts';
