// The count, under the assumed values.
import { type Options, run } from '../../engine/index.ts';
import { type Label, plainText } from '../../figures/index.ts';
import {
  formatCount,
  formatShare,
  inflected,
  log10,
  plural,
  scientific,
} from '../../numbers/index.ts';
import { COUNT_VIEW } from '../../options/index.ts';
import type { CountResult, Timed } from '../../types/index.ts';
import {
  choiceOf,
  integerOf,
  joined,
  type Panel,
  say,
  type Subject,
  term,
  terms,
  twoTo,
  value,
} from '../common/index.ts';
import { assumedIn, assumedWords } from './assumptions.ts';
import { projectedTerm, weightedTerm } from './terms.ts';

const LONGEST_HEADLINE = 24;

export interface Total {
  result: CountResult & Timed;
  /** All its digits, or those of its fraction. */
  exact: string;
}

export const isWeighted = ({ type }: CountResult) => type === 'wmc' || type === 'pwmc';

function approximate(numerator: bigint, denominator: bigint): string {
  const sign = numerator < 0n ? '−' : '';
  const logarithm = log10(numerator < 0n ? -numerator : numerator, denominator);
  const plain = logarithm > -4 && logarithm < 6;
  return sign + (plain ? Number((10 ** logarithm).toPrecision(6)) : scientific(logarithm));
}

/** The number, which is rounded unless it `fits`, with the words that follow it. */
export function headlineOf({ result, exact }: Total) {
  const { count, denominator, type } = result;
  const fits = exact.length <= LONGEST_HEADLINE;
  const about = `≈ ${approximate(count, denominator)}`;
  const number = !fits ? about : denominator === 1n ? count.toLocaleString('en-US') : exact;
  const models = inflected(count, 'model');
  const unit = isWeighted(result)
    ? term(weightedTerm)
    : type === 'pmc'
      ? term(projectedTerm, `projected ${models}`)
      : term(terms.model, models);
  const answer = say`${value(number)} ${fits && denominator !== 1n && `${about}, the `}${unit}`;
  return { number, fits, answer };
}

/** What the count is a share of, or why it is none. */
export function remarksOn(result: CountResult, { state, reading }: Subject): Label[] {
  const { count, variables, projected, type } = result;
  const remarks: Label[] = [];
  if (reading.multiplied)
    remarks.push('That includes the factor in the file’s “MUST MULTIPLY BY” line.');
  if (type === 'pwmc') {
    const shown = plural(projected ?? 0, 'shown variable');
    remarks.push(say`It is a ${term(projectedTerm)} too, over ${shown}.`);
  }
  if (reading.multiplied || isWeighted(result)) return remarks;
  const n = projected ?? variables;
  const all = 1n << BigInt(n);
  const assuming = assumedIn(state).literals.length > 0;
  const share = [
    count === 0n ? 'None' : count === all ? 'All' : `That is ${formatShare(count, all)}`,
    say` of the ${twoTo(n)}${n > 0 && n < 40 && ` = ${formatCount(all)}`} assignments`,
    projected !== undefined && ' to the shown variables',
    count === 0n &&
      (assuming ? ': no model has the assumed values' : ': the formula is unsatisfiable'),
    count === all && projected === undefined && ': the formula is a tautology',
    '.',
  ];
  return [share.filter((part) => part !== false)];
}

export const total: Panel<Options<'count'>, Total> = {
  settings({ state, reading }) {
    const algorithm = choiceOf(state.algorithm, COUNT_VIEW.values.algorithm);
    const k = algorithm === 'cks' ? integerOf(state.k, 0, reading.free) : undefined;
    return { algorithm, k, assume: assumedIn(state).assume };
  },
  async load(text, settings, control) {
    const result = await run('count', text, { ...settings, ...control });
    const { count, denominator } = result;
    return { result, exact: denominator === 1n ? `${count}` : `${count}/${denominator}` };
  },
  sight(data, subject) {
    const { result } = data;
    const { number, answer } = headlineOf(data);
    const has = isWeighted(result) ? `the weighted count ${number}` : plainText(answer);
    const counted = say`The formula has ${has}${assumedWords(assumedIn(subject.state), ' with ')}.`;
    const sentence = joined([counted, ...remarksOn(result, subject)], ' ');
    return { answer, sentence, pictures: [], warnings: result.warnings };
  },
};
