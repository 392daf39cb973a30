import { papers, type TermInfo } from '../../ui/index.ts';

export const shrinkageTerms = {
  exponent: {
    name: 'shrinkage exponent',
    meaning:
      'When a share p of the variables is left, a formula of size L has shrunk to about L times ' +
      'p to the power Γ. With Γ = 1, only the leaves that were set are gone. Any Γ above 1 means ' +
      'that a small formula runs out of leaves before it runs out of variables.',
    source: `${papers.cks}, section 1`,
  },
  advantage: {
    name: 'advantage',
    meaning:
      'The number of assignments on which the formula agrees with the parity of all n ' +
      'variables, minus the number on which it does not. Parity itself has 2ⁿ, and a guess has 0.',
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
