import type { TermInfo } from '../../figures/index.ts';
import { papers } from '../common/index.ts';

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
      'restrictions that can create a twig, and a formula’s pairs have one of only seven forms.',
    source: `${papers.cks}, section 3.3`,
  },
  gamma: {
    name: 'γ',
    meaning:
      'γ = (5 − √3)/2 ≈ 1.63. Every simplified de Morgan formula with two leaves or more has ' +
      'σ/w ≥ 2γ, so the best variable takes a share of at least γ/n of the weight, on average ' +
      'over its two values. So these rules prove a shrinkage exponent of at least γ, as Paterson ' +
      'and Zwick did. The exponent itself is 2, by Håstad.',
    source: `${papers.cks}, section 4.1`,
  },
} satisfies Record<string, TermInfo>;
