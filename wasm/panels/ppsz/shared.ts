// What the panels share.
import type { Label } from '../../figures/index.ts';
import type { TryOptions } from '../../types/index.ts';
import { kept, numberOf, say, type Subject, term } from '../common/index.ts';
import { terms } from './terms.ts';

export const MOST_TAU = 8;
/** A sentence counts a longer list. */
export const MOST_NAMED = 12;
export const PACE = { milliseconds: 1400 };

export const unfit = ({ reading }: Subject): Label | undefined =>
  reading.quantified
    ? say`PPSZ looks for a solution of a set of clauses, and this formula has quantifiers. The QBF
        view decides it.`
    : undefined;

export const tryOptions = ({ state }: Subject): TryOptions => ({
  tau: numberOf(state.tau),
  seed: numberOf(state.seed),
  order: state.order?.split(/[\s,]+/).filter(Boolean),
  bits: state.bits,
  follow: state.follow,
});

export const formulaOf = kept('ppszFormula');
export const frozenOf = kept('ppszFrozen');
export const solutionsOf = kept('ppszSolutions');

/** λₖ. Its index is part of the term, where no line can break. */
export const lambdaTerm = (k: number): Label =>
  term(terms.lambda, ['λ', { text: String(k), script: 'sub' }]);

/** An exercise's "PPSZ with τ = 2". The default τ is not known until its position is. */
export function withTau({ state }: Subject, marked: number | undefined): Label {
  const tau = numberOf(state.tau) ?? marked;
  return tau === undefined ? 'PPSZ' : say`PPSZ with ${term(terms.tau)} = ${tau}`;
}
