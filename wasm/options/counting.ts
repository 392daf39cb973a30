import { PAPER_ALGORITHMS } from './algorithms.ts';
import { algorithm, integer, SEED } from './option.ts';
import { ANY, INTEGER, matching, oneOfTasks, view } from './state.ts';
import { READING } from './text.ts';

export const CUTS = {
  k: integer('cks branches until N variables are free; 0 gives the whole tree', 'cks'),
  small: integer('unate looks up formulas of at most N leaves; 0 gives the whole tree', 'unate'),
} as const;

export const COUNT = {
  algorithm: algorithm('auto', 'brute', ...PAPER_ALGORITHMS),
  ...CUTS,
  ...READING,
} as const;

export const MODELS = {
  offset: { kind: 'natural', placeholder: 'N', help: 'how many models to skip' },
  limit: integer('how many to list at most; 1000 by default'),
  ...READING,
} as const;

export const SAMPLE = {
  samples: integer('how many to draw; 1 by default'),
  seed: SEED,
  ...READING,
} as const;

export const COUNT_VIEW = view('count', {
  options: {
    algorithm: COUNT.algorithm.choices,
    exercise: oneOfTasks('write'),
    k: INTEGER,
    limit: ['2', '10', '60'],
    sequence: matching(/^.+=-?\d+\.\.-?\d+$/, 'a run of values, such as n=1..8'),
  },
  position: {
    assume: ANY,
    model: matching(/^0*[1-9]\d*$/, 'a number from 1'),
    draw: INTEGER,
    answers: ANY,
  },
});
