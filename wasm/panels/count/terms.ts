import type { TermInfo } from '../../figures/index.ts';
import { titleOf } from '../../options/index.ts';
import { papers } from '../common/index.ts';
import type { CountAlgorithm } from '../../types/index.ts';

export const algorithmTerms: Record<CountAlgorithm, TermInfo> = {
  auto: {
    name: titleOf('auto'),
    meaning:
      'Perebor’s practical counter. It picks a method from the formula’s structure, and reuses ' +
      'the counts of parts that it has met before. No paper bounds it.',
  },
  brute: {
    name: titleOf('brute'),
    meaning: 'Perebor itself: try all 2ⁿ assignments, here 128 with each machine instruction.',
  },
  santhanam: {
    name: titleOf('santhanam'),
    meaning:
      'Set the most frequent variable both ways, simplify, and go on until the formula is a ' +
      'constant.',
    source: `${papers.santhanam}, section III`,
  },
  cks: {
    name: titleOf('cks'),
    meaning:
      'Set the variable that saves the most weight until k variables are left. Small formulas ' +
      'then come from a table, and large ones are tried exhaustively.',
    source: `${papers.cks}, section 5`,
  },
  unate: {
    name: titleOf('unate'),
    meaning:
      'For gates such as majority, which are monotone, up or down, in each input. It sets the ' +
      'most frequent variable, and looks small formulas up in a table.',
    source: `${papers.chen}, section 6`,
  },
  'finite-basis': {
    name: titleOf('finite-basis'),
    meaning:
      'For any gates, xor included. It sets variables while that shrinks the formula, and asks ' +
      'whole parities once few of them are left.',
    source: `${papers.chen}, section 4`,
  },
};

export const projectedTerm: TermInfo = {
  name: 'projected count',
  meaning:
    'The number of assignments to the shown variables (the “c p show” lines) that some ' +
    'assignment to the others completes to a model.',
};

export const weightedTerm: TermInfo = {
  name: 'weighted count',
  meaning:
    'The sum, over all models, of the product of the weights of their literals (the ' +
    '“c p weight” lines). It is computed as an exact fraction.',
};
