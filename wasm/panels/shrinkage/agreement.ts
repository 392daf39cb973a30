// The exact agreement with a function that is hard for formulas with larger gates too.
import { run } from '../../engine/index.ts';
import { type Cell, type Column, headed, type Label, layoutTable } from '../../figures/index.ts';
import { formatCount, formatShare } from '../../numbers/index.ts';
import { SHRINKAGE_VIEW } from '../../options/index.ts';
import type { Agreement, HardFunction } from '../../types/index.ts';
import { bold, choiceOf, type Panel, say, term, twoTo, type ViewState } from '../common/index.ts';
import { shrinkageTerms } from './terms.ts';

export type Against = HardFunction | 'parity';

export const HARD_TITLES: Record<Against, string> = {
  parity: 'parity',
  'inner-product': 'inner product',
  'generalized-andreev': 'the generalized Andreev function',
};
const ANDREEV_VARIABLES = { least: 8, most: 256 };
const COLUMNS: Column[] = [
  { head: '', anchor: 'start' },
  { head: 'assignments', anchor: 'end' },
  { head: '' },
  { head: 'share', anchor: 'end' },
];

export const signed = (value: bigint) =>
  value < 0n ? `−${formatCount(-value)}` : formatCount(value);

export const againstOf = (state: ViewState) =>
  choiceOf(state.against, SHRINKAGE_VIEW.values.against);

export function agreesWords(against: Against, agreements: bigint, n: number): Label {
  const all = 1n << BigInt(n);
  const [share, advantage] = [formatShare(agreements, all), 2n * agreements - all];
  // Rounding must not hide the advantage.
  const just = share === '50%' && advantage !== 0n && `just ${advantage > 0n ? 'over' : 'under'} `;
  return say`The formula agrees with ${HARD_TITLES[against]} on ${just}${share} of the ${twoTo(n)}
    assignments, where a coin would get 50%.`;
}

/** For a state whose `against` is not parity. */
export const agreement: Panel<{ against: HardFunction }, Agreement> = {
  unfit({ state, reading: { variables: n } }) {
    const { least, most } = ANDREEV_VARIABLES;
    if (againstOf(state) !== 'generalized-andreev' || (least <= n && n <= most)) return undefined;
    return `The generalized Andreev function needs from ${least} to ${most} variables.`;
  },
  settings: ({ state }) => ({ against: againstOf(state) as HardFunction }),
  load: (text, settings, control) => run('agreement', text, { ...settings, ...control }),
  sight({ variables, agreements, warnings }, { state }) {
    const against = againstOf(state);
    const all = 1n << BigInt(variables);
    const advantage = signed(2n * agreements - all);
    const row = (label: string, count: bigint): Cell[] => [
      { label },
      { label: formatCount(count) },
      { bar: Number((1000n * count) / all) / 1000 },
      { label: formatShare(count, all) },
    ];
    const title = `The formula beside ${HARD_TITLES[against]}`;
    const rows = [row('they agree', agreements), row('they differ', all - agreements)];
    const scene = (width: number) => headed(title, layoutTable(title, COLUMNS, rows, width), width);
    return {
      answer: `The advantage on ${HARD_TITLES[against]} is ${advantage}.`,
      sentence: agreesWords(against, agreements, variables),
      pictures: [{ name: 'agreement', scene, inHtml: true }],
      facts: [
        ['agreements', bold(formatCount(agreements))],
        [term(shrinkageTerms.advantage), bold(advantage)],
      ],
      warnings,
    };
  },
};
