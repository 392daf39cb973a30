// What the Tree view's two exercises share.
import { run } from '../../engine/index.ts';
import type { ExerciseAlgorithm } from '../../types/index.ts';
import { answersOf, type Control, ifQuantified, type Subject } from '../common/index.ts';

export const exerciseAlgorithmOf = ({ state }: Subject): ExerciseAlgorithm =>
  state.algorithm === 'cks' ? 'cks' : 'santhanam';

export interface TaskSettings {
  algorithm: ExerciseAlgorithm;
  answers: string[];
  symbols: boolean;
}

export const treeTask = {
  unfit: ifQuantified,
  settings: (subject: Subject): TaskSettings => ({
    algorithm: exerciseAlgorithmOf(subject),
    answers: answersOf(subject.state),
    symbols: true,
  }),
  another: async (_: Subject, seed: number, control: Control) => ({
    text: (await run('generate', 'demorgan', { n: 4, size: 7, seed, ...control })).text,
    state: {},
  }),
};
