// The formula's own values, whatever is assumed.
import { run } from '../../engine/index.ts';
import { plural } from '../../numbers/index.ts';
import type { Panel } from '../common/index.ts';

export interface Table {
  names: string[];
  rows: { bits: number[]; value: boolean }[];
}

export const truthTable: Panel<object, Table> = {
  settings: () => ({}),
  async load(text, _, control) {
    const { names, values } = await run('truthTable', text, control);
    const rows = Array.from(values, (value, row) => ({
      bits: names.map((_, at) => (row >> (names.length - 1 - at)) & 1),
      value: value === '1',
    }));
    return { names, rows };
  },
  sight: ({ rows }) => ({
    sentence: `The formula is true in ${plural(rows.filter(({ value }) => value).length, 'row')} of ${rows.length}.`,
    pictures: [],
  }),
};
