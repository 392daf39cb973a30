// What a view teaches with, beside its figure.
export { AnswerForm } from './answer-form.tsx';
export { Exercise, type Turn } from './exercise.tsx';
export { ProcedureBox } from './pseudocode.tsx';
