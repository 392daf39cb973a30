import type { TermInfo } from '../../figures/index.ts';
import { papers } from '../common/index.ts';

const source = `${papers.santhanam}, section IV`;

export const qbfTerms = {
  game: {
    name: 'game',
    meaning:
      'The variables are set in the order of the prefix, each by the player ∃ or ∀ that binds it. ' +
      '∃ wants the formula true and ∀ wants it false. The QBF is true if ∃ can force a win.',
    source,
  },
  strategy: {
    name: 'winning strategy',
    meaning:
      'One move for the winner at each of its turns, which wins against both replies at each turn ' +
      'of the other player.',
  },
  subproblem: {
    name: 'subproblem',
    meaning:
      'The formula that is left when the first variables are set and the constants are ' +
      'simplified away. Different moves can leave the same one.',
    source,
  },
  hit: {
    name: 'table hit',
    meaning:
      'A subproblem that the search has solved before. Its value is looked up, and nothing ' +
      'below it is searched.',
    source,
  },
  bottleneck: {
    name: 'bottleneck',
    meaning:
      'A depth with far fewer distinct subproblems than nodes. If each variable occurs at most k ' +
      'times, a formula on l variables has at most kl leaves, and there are few such formulas.',
    source: `${source}, Theorem 12`,
  },
  structured: {
    name: 'structured',
    meaning:
      'A set of instances is structured if each can be printed in polynomial time by a program ' +
      'whose length is a vanishing share of its own.',
    source: `${source}, Definition 14`,
  },
  bound: {
    name: 'k',
    meaning:
      'The most times that one variable occurs. For a fixed k, the bottleneck method beats ' +
      'brute force by a factor of 2 to the power Ω(n / log n).',
    source: `${source}, Theorem 12`,
  },
} satisfies Record<string, TermInfo>;
