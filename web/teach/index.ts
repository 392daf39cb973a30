// What a view teaches with, beside its figure.
export { answersOf, taskOf } from './answers.ts';
export { Exercise } from './exercise.tsx';
export { type Line, Pseudocode } from './pseudocode.tsx';
