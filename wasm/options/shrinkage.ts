import { PAPER_ALGORITHMS } from './algorithms.ts';
import { CUTS } from './counting.ts';
import { algorithm, integer, SEED } from './option.ts';
import { ANY, BITS, INTEGER, listOf, oneOfTasks, PATHS, STEP, view } from './state.ts';
import { READING } from './text.ts';

export const ANALYZE = {
  symbols: { kind: 'boolean', help: 'write formulas with ∧, ∨ and ¬' },
  ...READING,
} as const;

export const TREE = {
  algorithm: algorithm('auto', ...PAPER_ALGORITHMS, 'brute'),
  path: {
    kind: 'string',
    placeholder: 'BITS',
    help: 'the answers that lead to the first node, such as 011',
  },
  depth: integer('levels to open below it; 4 by default'),
  open: {
    kind: 'strings',
    placeholder: 'BITS,…',
    help: 'further nodes to open, with the way to them',
  },
  ...CUTS,
  ...ANALYZE,
} as const;

export const BRANCHING_RULES = [...PAPER_ALGORITHMS, 'random'] as const;

export const SHRINKAGE = {
  algorithm: algorithm('auto', ...BRANCHING_RULES),
  samples: integer('branches; 200 by default'),
  seed: SEED,
  ...READING,
} as const;

export const TREE_VIEW = view('tree', {
  options: {
    panel: ['explore', 'run', 'cube'],
    exercise: oneOfTasks('build', 'goal'),
    algorithm: TREE.algorithm.choices,
    compare: ['none', ...PAPER_ALGORITHMS, 'brute'],
    k: INTEGER,
    small: INTEGER,
    depth: INTEGER,
    notes: ['count', 'size', 'formula', 'none'],
  },
  position: {
    node: BITS,
    open: PATHS,
    closed: PATHS,
    'compare-node': BITS,
    'compare-open': PATHS,
    'compare-closed': PATHS,
    zoom: BITS,
    'compare-zoom': BITS,
    step: STEP,
    answers: ANY,
  },
});

export const SIMPLIFY_VIEW = view('simplify', {
  options: {
    panel: ['rules', 'savings'],
    algorithm: ['auto', ...PAPER_ALGORITHMS],
    exercise: oneOfTasks('rules', 'savings'),
  },
  position: { set: ANY, step: STEP, answers: ANY },
});

export const SHRINKAGE_VIEW = view('shrinkage', {
  options: {
    panel: ['branches', 'concentration', 'growth', 'parity'],
    exercise: oneOfTasks('agree'),
    against: ['parity', 'inner-product', 'generalized-andreev'],
    algorithm: SHRINKAGE.algorithm.choices,
    compare: listOf(BRANCHING_RULES),
    measure: ['size', 'weight'],
    samples: INTEGER,
    seed: INTEGER,
    family: [
      'demorgan',
      'threshold',
      'xor',
      'table',
      'parity',
      'xor-chain',
      'majority',
      'tribes',
      'andreev',
      'inner-product',
      'own',
    ],
    over: ANY,
    density: INTEGER,
    algorithms: listOf(PAPER_ALGORITHMS),
  },
  position: { k: INTEGER, answers: ANY },
});
