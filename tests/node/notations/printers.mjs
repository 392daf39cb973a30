// Each notation as its users write it. A printer gives a text, the formula that it means, and its
// variables if the text declares them.
import {
  call,
  INDEXED,
  LETTERS,
  namesIn,
  print,
  randomFormula,
  STANDARD,
  standardText,
  WORDS,
} from './formulas.mjs';

const ANY_NAMES = [...LETTERS, ...INDEXED, ...WORDS];
const prefix = (sign) => (operand) => sign + operand;

function written(random, signs, names = random.pick(ANY_NAMES), ranked = false) {
  const formula = randomFormula(random, names, Object.keys(signs));
  return { formula, text: print(formula, signs, { space: random.pick([' ', ' ', '']), ranked }) };
}

function clausesOver(random, names, shortest = 1) {
  const literal = (name) => (random.chance(0.4) ? ['not', name] : name);
  return random.some(2, 4, () => {
    const chosen = names.filter(() => random.chance(0.6));
    return (chosen.length >= shortest ? chosen : names.slice(0, 2)).map(literal);
  });
}

function products(random) {
  const names = random.pick([...LETTERS, ...INDEXED]);
  const not = random.pick([
    (name) => `${name}'`,
    (name) => `${name}’`,
    (name) => `\\bar{${name}}`,
    (name) => `\\overline{${name}}`,
    (name) => `${name[0]}\u0305${name.slice(1)}`,
    prefix('~'),
    prefix('¬'),
  ]);
  const times = random.pick(['', '', '', ' ', '.']);
  const [operator, plus] = random.pick([
    ['or', ' + '],
    ['or', '+'],
    ['or', ' ∨ '],
    ['xor', ' ⊕ '],
  ]);
  const write = (term) => term.map((one) => (Array.isArray(one) ? not(one[1]) : one)).join(times);
  const terms = clausesOver(random, names);
  const formula = [operator, ...terms.map((term) => ['and', ...term])];
  const text = terms.map(write).join(plus);
  if (random.chance(0.7)) return { formula, text };
  const [factor] = clausesOver(random, names, 2);
  const last = `(${text})`;
  return { formula: ['and', ...factor, formula], text: write(factor) + times + last };
}

function minterms(random) {
  const names = [...random.pick([...LETTERS, ...INDEXED, ...WORDS])].slice(random.below(3));
  if (random.chance(0.3)) names.reverse();
  const rows = [...new Set(random.some(1, 6, () => random.below(2 ** names.length)))];
  const literal = (row, name, at) => ((row >> (names.length - 1 - at)) & 1 ? name : ['not', name]);
  const sum = ['or', ...rows.map((row) => ['and', ...names.map((...at) => literal(row, ...at))])];
  const maxterms = random.chance(0.4);
  const sign = random.pick(
    maxterms ? ['ΠM', '∏M', '\\prod M', 'Π', '\\Pi M '] : ['Σm', '∑ m', '\\sum m', 'Σ', '\\sum_m '],
  );
  const comma = random.pick([',', ', ']);
  const text = `${random.pick(['F', 'f', 'g', 'Y'])}(${names.join(comma)}) = ${sign}(${rows.join(comma)})`;
  return { formula: maxterms ? ['not', sum] : sum, text, names };
}

function asciiLogic(random) {
  const signs = {
    not: prefix(random.pick(['~', '-', '!', '¬'])),
    and: random.pick(['^', '^', '&']),
    or: random.pick(['v', 'v', 'V']),
    implies: random.pick(['->', '=>', '→']),
    iff: random.pick(['<->', '<=>']),
  };
  const names = random.pick(ANY_NAMES);
  const { formula, text } = written(random, signs, names, random.chance(0.5));
  // With neither a v nor an arrow, ^ is plain xor.
  if (!/ v |>|→/i.test(text)) return asciiLogic(random);
  const glued = LETTERS.includes(names) && random.chance(0.4);
  return { formula, text: glued ? text.replaceAll(' ', '') : text };
}

function withName(random, { formula, text }) {
  const names = namesIn(formula);
  if (random.chance(0.4)) {
    names.push(...(random.chance(0.5) ? ['k'] : []));
    const head = `${random.pick(['f', 'F', '\\phi'])}(${names.join(random.pick([',', ', ']))})`;
    return { formula, names, text: `${head} ${random.pick(['=', ':='])} ${text}` };
  }
  const name = random.pick(['F', 'φ', '\\varphi', '\\Phi', 'ψ']);
  const sign = random.pick([':=', '≜', '\\triangleq', ...(names.length > 1 ? ['=', '≡'] : [])]);
  return { formula, text: `${name} ${sign} ${text}` };
}

function clauseSets(random) {
  const numbers = random.chance(0.4);
  const names = numbers ? INDEXED[0] : random.pick(ANY_NAMES);
  const clauses = [...clausesOver(random, names), ...(numbers ? [names] : [])];
  const [open, close, not] = numbers
    ? ['[', ']', '-']
    : random.pick([
        ['{', '}', '¬'],
        ['{ ', ' }', '~'],
        ['\\{', '\\}', '\\neg '],
      ]);
  const list = (items) => open + items.join(random.pick([', ', ',', ',\n'])) + close;
  const write = (one) => (Array.isArray(one) ? not + write(one[1]) : numbers ? one[1] : one);
  return {
    formula: ['and', ...clauses.map((clause) => ['or', ...clause])],
    text:
      random.pick(['', '', 'F = ', 'cnf = ']) + list(clauses.map((one) => list(one.map(write)))),
  };
}

function lines(random) {
  const names = random.pick(ANY_NAMES);
  const { ascii, slashes, c, words, unicode, latex } = STANDARD;
  const noCaret = { ...ascii };
  delete noCaret.xor;
  const style = random.pick([noCaret, slashes, c, words, unicode, latex]);
  const parts = random.some(2, 4, () => standardText(random, names, style));
  const end = random.pick(['\n', '\n', '\n\n', '\r\n', ';\n', '  % a note\n', '\n  ']);
  return {
    formula: ['and', ...parts.map(({ formula }) => formula)],
    text: parts.map(({ text }) => text).join(end),
  };
}

const calls = (names, ...layout) =>
  Object.fromEntries(Object.entries(names).map(([key, name]) => [key, call(name, ...layout)]));

const sympy = (random) =>
  written(random, {
    not: prefix('~'),
    and: '&',
    or: '|',
    xor: '^',
    implies: '>>',
    ...calls({ iff: 'Equivalent', same: 'Equivalent', ite: 'ITE', nand: 'Nand' }),
  });

const z3 = (random) =>
  written(random, {
    iff: '==',
    ...calls({ not: 'Not', and: 'And', or: 'Or', xor: 'Xor', implies: 'Implies', ite: 'If' }),
  });

const mathematica = (random) =>
  written(random, {
    not: prefix(random.pick(['!', '! ', '\\[Not] '])),
    and: '&&',
    or: '||',
    implies: '\\[Implies]',
    iff: '\\[Equivalent]',
    ...calls(
      { xor: 'Xor', maj: 'Majority', same: 'Equivalent', nor: 'Nor', ite: 'If' },
      '[]',
      random.pick([',', ', ']),
    ),
  });

function verilog(random) {
  const ite = (s, a, b) => `${s} ? ${a} : ${b}`;
  const signs = { not: prefix('~'), and: '&', or: '|', xor: '^', xnor: '~^', ite };
  const { formula, text } = written(random, signs, undefined, true);
  return { formula, text: random.chance(0.6) ? `assign out = ${text};` : text };
}

function connectives(random) {
  const [nand, nor] = random.pick([
    ['nand', 'nor'],
    ['NAND', 'NOR'],
    ['↑', '↓'],
    ['\\uparrow', '\\downarrow'],
  ]);
  return written(random, { not: prefix('¬'), nand, nor, and: '∧', implies: '→' });
}

function wikipedia(random) {
  const { formula, text } = standardText(
    random,
    random.pick([...LETTERS, INDEXED[1]]),
    STANDARD.latex,
  );
  if (random.chance(0.4)) return { formula, text: `<math>${text}</math>` };
  const symbols = print(formula, STANDARD.unicode).replace(/[_ ]/g, '');
  const source = print(formula, STANDARD.latex).replace(/_(\d)/g, '_{$1}');
  const gap = random.pick([' ', ' ', '\n', '']);
  return { formula, text: `${[...symbols].join(gap)}${gap}{\\displaystyle ${source}}` };
}

function combined(random) {
  const inner = withName(random, random.pick([products, asciiLogic, connectives])(random));
  return random.chance(0.5) ? { ...inner, text: `<math>${inner.text}</math>` } : inner;
}

export const PRINTERS = {
  products,
  minterms,
  asciiLogic,
  named: (random) => withName(random, standardText(random, random.pick(ANY_NAMES))),
  clauseSets,
  lines,
  sympy,
  z3,
  mathematica,
  verilog,
  connectives,
  wikipedia,
  combined,
};
