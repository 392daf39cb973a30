// What a view teaches with, beside its figure.
export { AnswerForm } from './answer-form.tsx';
export { DutyContext } from './duty.ts';
export { Exercise, scoreInWords, type Turn, VERDICTS } from './exercise.tsx';
export { ProcedureBox } from './pseudocode.tsx';
