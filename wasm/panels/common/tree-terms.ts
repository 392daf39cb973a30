import type { TermInfo } from '../../figures/index.ts';
import { papers } from './terms.ts';

export const treeTerms = {
  good: {
    name: 'good child',
    meaning:
      'A literal that decides its gate takes its sibling with it. r₀ and r₁ count the occurrences ' +
      'that do so when the variable is 0 and 1. The child with the larger of the two is good, or ' +
      'on a tie the 0 child. Unless the formula is a lone literal, it shrinks there at least half ' +
      'again as fast as the variables run out.',
    source: `${papers.santhanam}, proof of Theorem 6`,
  },
  cut: {
    name: 'cut',
    meaning:
      'The algorithm stops branching when k variables are free. If n is large and the size at most ' +
      'n to the power 2.63, almost every branch has by then a formula small enough for a table. The ' +
      'others go to brute force. With k = 0 the tree goes on to the constants.',
    source: `${papers.cks}, section 5`,
  },
  table: {
    name: 'table',
    meaning:
      'There are few small formulas, so each is counted once and looked up whenever it comes ' +
      'again. The papers count them all beforehand; here the table fills as they are met.',
    source: `${papers.cks}, section 5; ${papers.chen}, appendix E`,
  },
  linear: {
    name: 'maximal linear node',
    meaning:
      'A node is linear if it is a leaf, or a ⊕ of two linear nodes, and maximal if its parent ' +
      'is not linear. Its value is a parity of variables.',
    source: `${papers.chen}, section 3.1`,
  },
  parityTree: {
    name: 'parity decision tree',
    meaning:
      'A decision tree whose nodes may ask the xor of several variables. The answers on a ' +
      'branch are a system of linear equations over GF(2).',
    source: `${papers.chen}, section 5`,
  },
  rank: {
    name: 'rank',
    meaning:
      'The number of independent equations on the way to a node. Each halves the assignments, ' +
      'so 2 to the power n − rank of them get there.',
    source: `${papers.chen}, sections 4 and 5`,
  },
  cases: {
    name: 'case',
    meaning:
      'Every simplified formula has few maximal linear nodes (case 1), or a variable that ' +
      'occurs more often than the average (case 2), or a small linear node of frequent variables ' +
      'under a gate that is not ⊕ (case 3). At linear size, each gives a way to beat brute force.',
    source: `${papers.chen}, Lemma 3 and Theorem 3, after Seto and Tamaki`,
  },
} satisfies Record<string, TermInfo>;
