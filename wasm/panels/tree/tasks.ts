// What the Tree view's two exercises share.
import type { ExerciseAlgorithm } from '../../types/index.ts';
import type { Subject } from '../common/index.ts';

export const exerciseAlgorithmOf = ({ state }: Subject): ExerciseAlgorithm =>
  state.algorithm === 'cks' ? 'cks' : 'santhanam';

export const taskOptions = (subject: Subject) => ({
  algorithm: exerciseAlgorithmOf(subject),
  symbols: true,
});
