// Who wins, which stands over the game tree, the subproblems and the match.
import { type Result, run } from '../../engine/index.ts';
import { type Label, variable } from '../../figures/index.ts';
import { formatCount, plural } from '../../numbers/index.ts';
import { QBF_VIEW, titleOf } from '../../options/index.ts';
import type { QbfAlgorithm, QbfResult } from '../../types/index.ts';
import { bold, choiceOf, type Fact, type Panel, say, term, terms, twoTo } from '../common/index.ts';
import { movesOf, winnerOf } from './shared.ts';
import { qbfTerms } from './terms.ts';

function answerOf({ value, move, variables }: QbfResult, withOpening: boolean): Label {
  const word: Label = { as: `${value}`, words: bold(value ? 'True.' : 'False.') };
  const how = move
    ? withOpening && say` by opening with ${movesOf(move)}`
    : variables > 0 && `, however ${winnerOf(!value)} opens`;
  return say`${word} ${winnerOf(value)} wins the ${term(qbfTerms.game)}${how}.`;
}

/** Of the formula alone, since the pictures beside them are of the bottleneck method. */
const factsOf = ({ variables, occurrenceBound }: QbfResult): Fact[] => [
  [term(terms.variables, variable('n')), formatCount(variables)],
  [term(qbfTerms.bound, variable('k')), formatCount(occurrenceBound)],
  ['nodes of the whole tree', [twoTo(variables + 1), ' − 1']],
];

/** What the chosen algorithm did, which no picture shows unless it is the bottleneck method. */
export const effortOf = ({ algorithm, stats }: QbfResult): Label =>
  `${titleOf(algorithm)} decided it after visiting ${plural(stats.nodes, 'node')}.`;

export const verdict: Panel<{ algorithm: QbfAlgorithm }, Result<'qbf'>> = {
  settings: ({ state }) => ({ algorithm: choiceOf(state.algorithm, QBF_VIEW.values.algorithm) }),
  load: (text, settings, control) => run('qbf', text, { ...settings, ...control }),
  sight: (result) => ({
    answer: answerOf(result, true),
    sentence: '',
    pictures: [],
    facts: factsOf(result),
    warnings: result.warnings,
  }),
};

/** For a reader who is playing, so it does not give the winning move away. */
export const verdictInPlay: typeof verdict = {
  ...verdict,
  sight: (result) => ({
    answer: answerOf(result, false),
    sentence: '',
    pictures: [],
    warnings: result.warnings,
  }),
};
