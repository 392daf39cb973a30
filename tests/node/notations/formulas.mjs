// Seeded random formulas, their values, and their text under a table of signs.
import { tableOf } from './meaning.mjs';

/** Mulberry32, with the choices that the printers make. */
export function randomFrom(seed) {
  const next = () => {
    seed = (seed + 0x6d2b79f5) | 0;
    let t = Math.imul(seed ^ (seed >>> 15), 1 | seed);
    t = (t + Math.imul(t ^ (t >>> 7), 61 | t)) ^ t;
    return ((t ^ (t >>> 14)) >>> 0) / 2 ** 32;
  };
  const below = (count) => Math.floor(next() * count);
  const pick = (choices) => choices[below(choices.length)];
  const some = (least, most, make) => Array.from({ length: least + below(most - least + 1) }, make);
  return { below, pick, some, chance: (share) => next() < share };
}

export const words = (text) => text.split(' ');
export const LETTERS = ['a b c d', 'A B C D', 'p q r s', 'P Q R S', 'w x y z'].map(words);
export const INDEXED = ['x1 x2 x3 x4', 'x_1 x_2 x_3 x_4', 'A0 A1 B0 B1', 'p1 p2 q1 q2'].map(words);
export const WORDS = [
  'rain wet snow cold',
  'over even cover valid',
  'sel en clk reset',
  'is_on has_key door1 door2',
  'Alice Bob Carol Dave',
  'on off up down',
  'red green blue go',
  'in0 in1 cin req',
].map(words);

const VALUES = {
  not: ([a]) => !a,
  and: (all) => all.every(Boolean),
  or: (all) => all.some(Boolean),
  xor: (all) => all.filter(Boolean).length % 2 === 1,
  nand: ([a, b]) => !(a && b),
  nor: ([a, b]) => !(a || b),
  xnor: ([a, b]) => a === b,
  implies: ([a, b]) => !a || b,
  iff: ([a, b]) => a === b,
  ite: ([a, b, c]) => (a ? b : c),
  maj: (all) => all.filter(Boolean).length > 1,
  same: ([a, ...rest]) => rest.every((b) => a === b),
};
const ARITIES = { not: 1, ite: 3, maj: 3, same: 3 };

/** A name, or [operator, ...operands]. */
export function randomFormula(random, names, operators, depth = 3) {
  const operator = random.pick(operators);
  const operand = () =>
    depth <= 1 || random.chance(0.3)
      ? random.pick(names)
      : randomFormula(random, names, operators, depth - 1);
  return [operator, ...Array.from({ length: ARITIES[operator] ?? 2 }, operand)];
}

const isName = (formula) => typeof formula === 'string';
export const namesIn = (formula) =>
  isName(formula) ? [formula] : [...new Set(formula.slice(1).flatMap(namesIn))];

/** As meaningOf gives it. */
export function functionOf(formula, names = namesIn(formula)) {
  const valueOf = (part, row) =>
    isName(part)
      ? ((row >> (names.length - 1 - names.indexOf(part))) & 1) === 1
      : VALUES[part[0]](part.slice(1).map((operand) => valueOf(operand, row)));
  return tableOf(names, (row) => valueOf(formula, row));
}

const RANKS = { and: 1, xor: 2, or: 3, implies: 4 };

/**
 * `signs` has for each operator its infix sign, or a function of its operands' texts, which come
 * in brackets where they need them unless it has `bare`. `ranked` leaves out what precedence says.
 */
export function print(formula, signs, { space = ' ', ranked = false } = {}) {
  const write = (part) => {
    if (isName(part)) return part;
    const [operator, ...operands] = part;
    const sign = signs[operator];
    const texts = operands.map((operand) => {
      if (isName(operand) || sign.bare || operand[0] === 'not' || signs[operand[0]].bare) {
        return write(operand);
      }
      const tighter = ranked && RANKS[operand[0]] < RANKS[operator];
      return tighter ? write(operand) : `(${write(operand)})`;
    });
    if (typeof sign === 'function') return sign(...texts);
    const gap = /[a-z]/i.test(sign) ? ' ' : space;
    return texts.join(gap + sign + gap);
  };
  return write(formula);
}

/** A sign for `print` that is a function call. */
export const call = (name, [open, close] = '()', comma = ', ') =>
  Object.assign((...operands) => name + open + operands.join(comma) + close, { bare: true });

const prefix = (sign) => (operand) => sign + operand;

export const STANDARD = {
  ascii: { not: prefix('!'), and: '&', or: '|', xor: '^', implies: '->', iff: '<->' },
  slashes: { not: prefix('~'), and: '/\\', or: '\\/', implies: '=>', iff: '<=>' },
  c: { not: prefix('!'), and: '&&', or: '||', iff: '==' },
  words: { not: prefix('not '), and: 'and', or: 'or', xor: 'xor', implies: 'implies' },
  unicode: { not: prefix('¬'), and: '∧', or: '∨', xor: '⊕', implies: '→', iff: '↔' },
  latex: {
    not: prefix('\\neg '),
    and: '\\land',
    or: '\\lor',
    xor: '\\oplus',
    implies: '\\to',
    iff: '\\leftrightarrow',
  },
};

/** A formula in one style of the standard syntax. */
export function standardText(random, names, style = random.pick(Object.values(STANDARD))) {
  const layout = { space: random.pick([' ', ' ', '', '  ']), ranked: random.chance(0.5) };
  for (;;) {
    const formula = randomFormula(random, names, Object.keys(style));
    const text = print(formula, style, layout);
    // A ^ among arrows with no other and is suspect, whatever it means.
    if (!(text.includes('^') && text.includes('->') && !text.includes('&')))
      return { formula, text };
  }
}
