// A sheet of exercises, its hand-ins and their marks, with no DOM: docs/homework.md.
export * from './exercise.ts';
export * from './hand-in.ts';
export * from './marking.ts';
export * from './table.ts';
