import type { TermInfo } from '../../figures/index.ts';
import { papers } from '../common/index.ts';

export const shrinkageTerms = {
  exponent: {
    name: 'shrinkage exponent',
    meaning:
      'The largest Γ such that, when a random share p of the variables is left, every formula of ' +
      'size L is expected to shrink to about L times p to the power Γ, or less. With ⊕ it is 1: ' +
      'only the leaves that were set need go. For de Morgan formulas it is 2, by Håstad.',
    source: `${papers.cks}, section 1`,
  },
  advantage: {
    name: 'advantage',
    meaning:
      'The number of assignments on which the formula agrees with a function, such as the parity ' +
      'of all n variables, minus the number on which it does not. The function itself has 2ⁿ, and ' +
      'a coin has 0 on average.',
    source: `${papers.santhanam}, Definition 9 and Lemma 10`,
  },
  extractor: {
    name: 'affine extractor',
    meaning:
      'A function that is nearly balanced on the solutions of every linear system that has ' +
      'many solutions. It is to parity decision trees what parity is to plain ones.',
    source: `${papers.chen}, section 5`,
  },
} satisfies Record<string, TermInfo>;
