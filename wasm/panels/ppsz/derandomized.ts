// The whole deterministic search, and the order with which it wins.
import { type Options, run } from '../../engine/index.ts';
import {
  counted,
  type Label,
  layoutStrip,
  nameOf,
  placementScene,
  power,
  variable,
} from '../../figures/index.ts';
import { formatCount } from '../../numbers/index.ts';
import { PPSZ_VIEW } from '../../options/index.ts';
import type { Derandomized, Warned } from '../../types/index.ts';
import {
  choiceOf,
  joined,
  numberOf,
  type Panel,
  type Picture,
  say,
  together,
} from '../common/index.ts';
import { halving } from './halving.ts';
import { MOST_NAMED, unfit } from './shared.ts';

const MOST_PLACED = 150;

/** A polynomial in i, modulo its prime. */
export function hashOf({ coefficients, prime }: { coefficients: number[]; prime: number }): Label {
  const i = variable('i');
  const monomials = coefficients.flatMap((factor, degree): Label[] => {
    if (factor === 0) return [];
    if (degree === 0) return [String(factor)];
    return [[factor === 1 ? '' : String(factor), degree === 1 ? i : power(i, degree)]];
  });
  const sum = monomials.length > 0 ? joined(monomials.reverse(), ' + ') : '0';
  return [sum, `\u00a0mod\u00a0${prime}`];
}

function outcomeOf({ status, search, stats, names, cutoff }: Derandomized): Label {
  const { round = 0, instance } = stats;
  const guesses = counted(search.bits.length, 'guess', 'guesses');
  if (status === 'unknown') {
    const who = instance === undefined ? 'dPPSZ' : `Instance ${instance}`;
    return `No answer so far. ${who} has reached round ${round}.`;
  }
  if (instance === undefined) {
    return status === 'sat'
      ? [`dPPSZ finds a solution in round ${round}: its best order needs `, guesses, '.']
      : `There is no solution: in round ${round}, an order met a conflict whatever the bits.`;
  }
  const fixed = counted(instance, 'variable');
  if (status !== 'sat') {
    const how = instance > 0 ? ['every assignment to a set of ', fixed] : 'the formula itself';
    return [`There is no solution: instance ${instance} refuted `, how, '.'];
  }
  const values = search.start.map((one) => [
    nameOf(names, Math.abs(one)),
    one > 0 ? ' = 1' : ' = 0',
  ]);
  const start = instance === 0 || instance > MOST_NAMED ? fixed : joined(values, ', ');
  return [
    [`Instance ${instance} wins. It fixes `, start, ', and dPPSZ solves what is left in '],
    `round ${round}, within the cutoff at round ${cutoff}.`,
  ];
}

/** For a search that has no winning order to draw. */
function triesPicture({ search: { triesByRound } }: Derandomized): Picture[] {
  const columns = triesByRound.map((tries, round) => [
    { label: `${round}` },
    { label: formatCount(tries) },
  ]);
  const title = 'The tries in each round of the last search';
  const scene = (width: number) => layoutStrip(title, ['round', 'tries'], columns, width);
  return columns.length > 0 ? [{ name: 'dppsz-rounds', scene, inHtml: true }] : [];
}

export const wholeSearch: Panel<Options<'ppszDerandomized'>, Derandomized & Partial<Warned>> = {
  unfit,
  settings: ({ state }) => ({
    algorithm: choiceOf(state.algorithm, PPSZ_VIEW.values.algorithm),
    tau: numberOf(state.tau),
    independence: numberOf(state.independence),
  }),
  load: (text, settings, control, onPartial) =>
    run('ppszDerandomized', text, { ...settings, onPartial, ...control }),
  sight(result) {
    const { solution, warnings } = result;
    const tries = triesPicture(result);
    if (solution === null) return { sentence: outcomeOf(result), pictures: tries, warnings };
    const { order, bits } = result.search;
    const picture = { name: 'ppsz-hash', scene: (width: number) => placementScene(result, width) };
    return {
      answer: outcomeOf(result),
      sentence: say`The winning try takes the order of the hash function ${variable('h')}(${variable('i')}) =
        ${hashOf(result.search)}, with ${bits ? `the bits ${bits}` : 'no bits'}.`,
      pictures: order.length > 0 && order.length <= MOST_PLACED ? [picture] : tries,
      warnings,
    };
  },
};

export const derandomized = together(wholeSearch, halving, ({ algorithm }, load) =>
  algorithm === 'dppsz-general' ? load() : null,
);
