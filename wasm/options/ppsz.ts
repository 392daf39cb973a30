import { algorithm, integer, SEED } from './option.ts';
import { ANY, BITS, INTEGER, oneOfTasks, STEP, view } from './state.ts';
import { READING } from './text.ts';

const DERANDOMIZED = ['dppsz', 'dppsz-general'] as const;
const TAU = integer('clauses in a reason, from 1 to 8; by default log₂ n, from 1 to 4');

export const SOLVE = {
  algorithm: algorithm('auto', 'ppsz', ...DERANDOMIZED),
  tau: { ...TAU, usedBy: ['ppsz', ...DERANDOMIZED] },
  independence: integer('K of the K-wise independent orders, from 1 to 8', ...DERANDOMIZED),
  tries: integer('after which ppsz answers unknown; 100,000 by default', 'ppsz'),
  seed: { ...SEED, usedBy: ['ppsz'] },
  ...READING,
} as const;

export const TRACE = {
  tau: TAU,
  order: { kind: 'variables', help: 'every variable once, by number or name, such as 3,1,2' },
  bits: { kind: 'string', placeholder: 'BITS', help: 'the guesses, such as 0110' },
  seed: integer('draws the order and the bits where they are not given; 1 by default'),
  ...READING,
} as const;

export const CHANCE = {
  tau: TAU,
  samples: integer('tries for an estimate, where it is not exact; 10,000 by default'),
  seed: SEED,
  ...READING,
} as const;

export const PPSZ_VIEW = view('ppsz', {
  options: {
    panel: ['try', 'frozen', 'many', 'derandomized', 'rounds', 'lambda'],
    exercise: oneOfTasks('try', 'order', 'guesses'),
    k: INTEGER,
    tau: INTEGER,
    seed: INTEGER,
    depth: INTEGER,
    samples: INTEGER,
    algorithm: DERANDOMIZED,
    independence: INTEGER,
  },
  position: {
    step: STEP,
    order: ANY,
    bits: BITS,
    follow: BITS,
    variable: ANY,
    goal: INTEGER,
    answers: ANY,
  },
});
