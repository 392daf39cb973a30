// What the tests of files and models share: a seeded generator, and answers by enumeration.
import { createHash } from 'node:crypto';

/** Gives a function from a bound to a whole number below it. */
export function drawing(seed) {
  let drawn = 0;
  return (bound) => createHash('md5').update(`${seed} ${drawn++}`).digest().readUInt32LE() % bound;
}

export const times = (length, make) => Array.from({ length }, (_, at) => make(at));

/** The assignments that `holds` accepts, as strings of bits in the order of the truth table. */
export const rowsOf = (variables, holds) =>
  times(2 ** variables, (row) => (2 ** variables + row).toString(2).slice(1)).filter((row) =>
    holds([...row].map((bit) => bit === '1')),
  );

export const bitsOf = ({ models }, names) =>
  models.map((model) => (names ?? Object.keys(model)).map((name) => +model[name]).join(''));

export function fractionOf(numerator, denominator) {
  let [a, b] = [numerator < 0n ? -numerator : numerator, denominator];
  while (b) [a, b] = [b, a % b];
  return `${numerator / a}/${denominator / a}`;
}

export const shown = ({ count, denominator }) => `${count}/${denominator}`;
