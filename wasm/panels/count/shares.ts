// In how many of the models each variable is true.
import { run } from '../../engine/index.ts';
import { formatNumber, formatShare } from '../../numbers/index.ts';
import type { Assuming, CountResult, Marginal } from '../../types/index.ts';
import type { Panel } from '../common/index.ts';
import { assumedIn } from './assumptions.ts';
import { arrange, type Arrangement } from './boards.ts';

const PRECISION = 10_000n;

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
    sentence: `How often each is true, in percent of the ${reading.weighted ? 'weight' : 'models'}.`,
    pictures: [],
  }),
};
