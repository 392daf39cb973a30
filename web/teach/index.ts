// What a view teaches with, beside its figure.
export { Exercise, useTask } from './exercise.tsx';
export { type Line, ProcedureBox, Pseudocode } from './pseudocode.tsx';
