import { algorithm } from './option.ts';
import { ANY, BITS, matching, oneOfTasks, STEP, view } from './state.ts';
import { READING } from './text.ts';

export const QBF = { algorithm: algorithm('auto', 'bottleneck', 'brute'), ...READING } as const;

export const QBF_VIEW = view('qbf', {
  options: {
    algorithm: QBF.algorithm.choices,
    panel: ['tree', 'subproblems', 'play', 'run', 'structured'],
    exercise: oneOfTasks('win'),
    side: ['exists', 'forall'],
    hints: ['off', 'on'],
  },
  position: {
    open: matching(/^([01,]+|root)$/, 'paths of 0s and 1s with commas, or root'),
    node: BITS,
    moves: BITS,
    step: STEP,
    answers: ANY,
  },
});
