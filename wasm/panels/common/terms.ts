// The terms that more than one view uses. The others are in their view's folder.
import type { TermInfo } from '../../figures/index.ts';

export const papers = {
  santhanam: 'Santhanam, “Fighting Perebor”',
  cks: 'Chen, Kabanets and Saurabh, “An improved deterministic #SAT algorithm for small de Morgan formulas”',
  chen: 'Chen, “Satisfiability algorithms and lower bounds for Boolean formulas over finite bases”',
  ppsz: 'Liu, “Simpler partial derandomization of PPSZ for k-SAT”',
};

export const terms = {
  variables: {
    name: 'n',
    meaning:
      'The number of variables, including any that are declared and never used. Brute force ' +
      'tries all 2ⁿ assignments to them.',
  },
  model: {
    name: 'model',
    meaning:
      'An assignment of 0 or 1 to every variable that makes the formula true. Counting them is ' +
      'the problem #SAT.',
    source: `${papers.santhanam}, section II`,
  },
  size: {
    name: 'size',
    meaning: 'L, the number of leaves of the formula: every occurrence of a variable counts once.',
    source: `${papers.cks}, section 2`,
  },
  twig: {
    name: 'twig',
    meaning:
      'A subformula with exactly two leaves, such as x ∧ y. Twigs are where a formula shrinks ' +
      'least: a literal that decides its gate takes its sibling with it, and in a twig the ' +
      'sibling is a single leaf. The weight makes up for that, by counting the twig that goes.',
    source: `${papers.cks}, section 2`,
  },
  weight: {
    name: 'weight',
    meaning:
      'For a de Morgan formula, w = L + αT: its size plus α = √3 − 1 for each twig. It stays ' +
      'between L and 1.37 L, so what is proved of its fall holds for the size, up to that factor.',
    source: `${papers.cks}, section 2`,
  },
  gateWeight: {
    name: 'weight',
    meaning:
      'The size plus a fixed amount for each gate, which grows with the gate’s inputs. It ' +
      'credits a restriction that makes a gate smaller without removing a further leaf.',
    source: `${papers.chen}, sections 2 and 6, after Chockler and Zwick`,
  },
  savings: {
    name: 'savings',
    meaning:
      'The weight that a formula loses when a literal is set true and RestrictSimplify has ' +
      'simplified the result. σ is the sum over all literals.',
    source: `${papers.cks}, section 4.1`,
  },
  basis: {
    name: 'basis',
    meaning:
      'The gates that a formula may use. The de Morgan basis has ∧ and ∨, with ¬ on variables. ' +
      'Bₖ has every gate of at most k inputs, and Uₖ those that are monotone, up or down, in each.',
    source: `${papers.chen}, section 2`,
  },
  leaves: {
    name: 'leaves',
    meaning:
      'The ends of an algorithm’s search tree, where it stops asking questions. Brute force has ' +
      '2ⁿ of them, so fewer is the measure of beating it. Trees are compared whole, since a leaf ' +
      'at a cut or in a table stands for a subtree.',
    source: `${papers.santhanam}, section II`,
  },
} satisfies Record<string, TermInfo>;
