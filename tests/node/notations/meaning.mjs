// What the tests of notations share.
import { convert, count } from 'perebor';
import { run } from '../../../build/node/engine.js';

export const applied = (text, { from, to, insert }) =>
  text.slice(0, from) + insert + text.slice(to);

/**
 * A text's warnings, and its function: the variables in alphabetical order, with the truth table
 * over them. Of a quantified text it is the prefix and the matrix.
 */
export async function meaningOf(text) {
  const { quantified, warnings, notation } = await run('read', text);
  if (quantified) return { warnings, notation, function: (await convert(text)).text };
  const { names, values } = await run('truthTable', text);
  return { warnings, notation, function: tableOf(names, (row) => values[row] === '1') };
}

/** `valueAt` takes a row's number, whose highest bit is the first of `names`. */
export function tableOf(names, valueAt) {
  const keys = names.map((name) => name.replace(/(?<=[^\d_])_(?=\d)/g, ''));
  const sorted = [...keys].sort();
  const values = Array.from({ length: 2 ** keys.length }, (_, row) => {
    const bit = (key) => (row >> (keys.length - 1 - sorted.indexOf(key))) & 1;
    return +valueAt(keys.reduce((own, key) => 2 * own + bit(key), 0));
  });
  return `${sorted} ${values.join('')}`;
}

export const countOf = async (text) => {
  const result = await count(text);
  return result.denominator === 1n ? `${result.count}` : `${result.count}/${result.denominator}`;
};
