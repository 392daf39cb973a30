import type { PaperAlgorithm } from '../../../wasm/types/index.ts';
import { papers, type TermInfo } from '../../ui/index.ts';

/** Where each algorithm's rules are stated. */
export const RULE_SOURCES: Record<PaperAlgorithm, string> = {
  santhanam: `${papers.santhanam}, section III`,
  cks: `${papers.cks}, section 3.1`,
  unate: `${papers.chen}, sections 3.1 and 6.1`,
  'finite-basis': `${papers.chen}, section 3.1`,
};

export const simplifyTerms = {
  restrictSimplify: {
    name: 'RestrictSimplify',
    meaning:
      'Finds the formula for every literal set true, all at once and from the leaves up. When ' +
      'one of them is a lone literal, that reveals something about the others, so it can ' +
      'shrink them further than the rules alone.',
    source: `${papers.cks}, section 3.2`,
  },
  solo: {
    name: 'solo structure',
    meaning:
      'The pairs x ⇒ y such that setting x true leaves just the literal y. They are the ' +
      'restrictions that can create a twig, and they come in only seven forms.',
    source: `${papers.cks}, section 3`,
  },
  gamma: {
    name: 'γ',
    meaning:
      'γ = (5 − √3)/2 ≈ 1.63. Every simplified formula with two leaves or more has σ/w ≥ 2γ, ' +
      'so the best variable takes a share of at least γ/n of the weight, on average over its ' +
      'two values. That makes γ the shrinkage exponent.',
    source: `${papers.cks}, section 4.1`,
  },
} satisfies Record<string, TermInfo>;
