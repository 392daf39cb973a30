// What a view teaches with, beside its figure.
export { AnswerForm, useOffer } from './answer-form.tsx';
export { DutyContext } from './duty.ts';
export { Exercise, scoreInWords, type Turn, VERDICTS } from './exercise.tsx';
export { ProcedureBox } from './pseudocode.tsx';
export { quizOf, VariableButtons } from './quiz.tsx';
