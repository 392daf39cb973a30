// The formula's own values, whatever is assumed.
import { run } from '../../engine/index.ts';
import { type Cell, headed, layoutTable } from '../../figures/index.ts';
import { plural } from '../../numbers/index.ts';
import { type Panel, say, truthCell } from '../common/index.ts';
import { assumedIn, assumedWords } from './assumptions.ts';
import { shortName } from './pictures.ts';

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
  sight({ names, rows }, { state }) {
    const { valueOf } = assumedIn(state);
    const kept = rows.filter(({ bits }) => names.every((name, at) => valueOf(name) !== !bits[at]));
    const trueAmong = (some: Table['rows']) => some.filter(({ value }) => value).length;
    // With nothing assumed, the count has said it.
    const sentence =
      kept.length === rows.length
        ? ''
        : `The formula is true in ${plural(trueAmong(rows), 'row')} of ${rows.length}, and in ${trueAmong(kept)} of the ${kept.length} with the assumed values.`;
    const columns = [...names.map(shortName), 'formula'].map((head) => ({ head }));
    const cells = (row: Table['rows'][number]): Cell[] => {
      const all = [...row.bits.map((bit) => ({ label: `${bit}` })), truthCell(row.value)];
      if (!kept.includes(row)) return all.map((cell) => ({ ...cell, color: 'rule' }));
      return row.value ? all.map((cell) => ({ ...cell, fill: 'true-wash' })) : all;
    };
    const scene = (width: number) =>
      headed(
        say`${plural(trueAmong(kept), 'model')}${assumedWords(assumedIn(state), ' with ')}`,
        layoutTable('The truth table', columns, rows.map(cells), width),
        width,
      );
    return { sentence, pictures: [{ name: 'truth-table', scene, inHtml: true }] };
  },
};
