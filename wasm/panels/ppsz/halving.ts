// Construct-a and Theorem 1, which explain the search for a formula with many solutions.
import { run } from '../../engine/index.ts';
import {
  baseOf,
  counted,
  halvingScene,
  type Label,
  listed,
  literalOf,
  numeral,
  power,
  theoremScene,
  variable,
} from '../../figures/index.ts';
import { formatNumber } from '../../numbers/index.ts';
import type { Halving } from '../../types/index.ts';
import { joined, type Panel, say, term } from '../common/index.ts';
import { MOST_NAMED } from './shared.ts';
import { terms } from './terms.ts';

/** Of a formula that has a solution. */
export function storyOf({ solutions, halvings, padding, names }: Halving): Label {
  const who = term(terms.constructA);
  if (halvings.length === 0) return say`${who} has nothing to do, since the solution is unique.`;
  const steps = halvings
    .slice(0, MOST_NAMED)
    .map(({ literal, left }) => [literalOf(names, literal), ' leaves ', numeral(left)]);
  const total = halvings.length + padding.length;
  return [
    [who, ' starts from ', numeral(solutions), ' solutions: '],
    halvings.length > MOST_NAMED ? [joined(steps, ', '), ', and so on'] : listed(steps),
    padding.length > 0 ? ['. It pads this with ', counted(padding.length, 'more literal')] : '',
    `. So instance ${total} meets a formula with a unique solution, unless another wins first.`,
  ];
}

export function priceOf({ bound, curve, width }: Halving): Label {
  const here =
    bound && ` This formula has δ = ${formatNumber(bound[0], 3)}, where it is ${baseOf(bound[1])}.`;
  return say`Liu’s Theorem 1 bounds the time for ${width}-CNFs by ${power(variable('c'), 'n')}. With few
    solutions the base is ${baseOf(curve[0][1])}, as for randomized PPSZ.${here} The theorem hides a subexponential factor, so it does not predict
    the work on one formula.`;
}

export const halving: Panel<object, Halving> = {
  settings: () => ({}),
  load: (text, _settings, control) => run('ppszHalving', text, control),
  sight(result) {
    const { bound, halvings } = result;
    const halves = { name: 'construct-a', scene: (width: number) => halvingScene(result, width) };
    return {
      sentence: say`${bound && [storyOf(result), ' ']}${priceOf(result)}`,
      pictures: [
        ...(bound && halvings.length > 0 ? [halves] : []),
        { name: 'ppsz-theorem-1', scene: (width) => theoremScene(result, width) },
      ],
    };
  },
};
