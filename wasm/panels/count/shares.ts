// In how many of the models each variable is true.
import { run } from '../../engine/index.ts';
import { type Column, layoutTable, paragraph, type Square } from '../../figures/index.ts';
import { formatCount, formatNumber, formatShare, plural } from '../../numbers/index.ts';
import type { Assuming, CountResult, Marginal } from '../../types/index.ts';
import type { Panel, Picture, Subject } from '../common/index.ts';
import { assumedIn } from './assumptions.ts';
import { arrange, type Arrangement } from './boards.ts';
import { onBoards, shortName } from './pictures.ts';
import { isWeighted } from './total.ts';

const PRECISION = 10_000n;
export const MOST_BARS = 40;

export interface Share {
  name: string;
  /** From 0 to 1, for drawing. */
  size: number;
  text: string;
  /** Its value, if it has only one. */
  constant?: boolean;
}

export function shareOf({ name, count, denominator }: Marginal, total: CountResult): Share {
  const sign = total.count < 0n ? -1n : 1n;
  const [part, whole] = [sign * count * total.denominator, sign * total.count * denominator];
  const ratio = Number((part * PRECISION) / whole) / Number(PRECISION);
  // Only negative weights lead outside.
  const text =
    part < 0n || part > whole ? `${formatNumber(100 * ratio, 1)}%` : formatShare(part, whole);
  const constant = part === whole || (part === 0n ? false : undefined);
  return { name, size: Math.min(1, Math.max(0, ratio)), text, constant };
}

export type Marginals = { marginals: Marginal[]; names: string[] } & Arrangement;

/** It needs the count, which the page loads apart. */
export function sharesPicture(data: Marginals, total: CountResult, subject: Subject): Picture {
  const at = (place: number) => shareOf(data.marginals[place], total);
  const whole = isWeighted(total)
    ? 'the weight'
    : `the ${plural(total.count, total.projected === undefined ? 'model' : 'projected model')}`;
  function squareAt(place: number): Square {
    const { size, constant } = at(place);
    if (constant !== undefined) return { piece: constant, tint: 0 };
    // The root keeps small shares, such as the queens', apart to the eye.
    return { tint: Math.sqrt(size), label: `${Math.min(99, Math.max(1, Math.round(100 * size)))}` };
  }
  function others(width: number) {
    const rows = data.rest
      .slice(0, MOST_BARS)
      .map(at)
      .map(({ name, size, text }) => [{ label: shortName(name) }, { bar: size }, { label: text }]);
    const columns: Column[] = [
      { head: 'variable', anchor: 'start' },
      { head: '' },
      { head: 'true in', anchor: 'end' },
    ];
    const more = data.rest.length - rows.length;
    const note = more > 0 ? [paragraph(`and ${formatCount(more)} more`, width, 'muted')] : [];
    return [layoutTable('', columns, rows, width), ...note];
  }
  return onBoards(data, subject, {
    name: 'shares',
    heading: `Each variable’s percentage of ${whole}`,
    squareAt,
    others,
  });
}

export const shares: Panel<Assuming, Marginals> = {
  settings: ({ state }) => ({ assume: assumedIn(state).assume }),
  async load(text, settings, control) {
    const { marginals } = await run('marginals', text, {
      ...settings,
      ...control,
      background: true,
    });
    const names = marginals.map(({ name }) => name);
    return { marginals, names, ...arrange(names) };
  },
  sight: (_, { reading }) => ({
    sentence: `How often each variable is true, in percent of the ${reading.weighted ? 'weight' : reading.projected ? 'projected models' : 'models'}.`,
    pictures: [],
  }),
};
