// Random programs with sets, definitions, trailing ranges and sums, each as a text and as a tree of
// indexed-oracle.mjs. Nothing here is shared with the core. A part is {text, at}, where `at` takes
// the values of the names in scope and gives a number, a list of members, a truth value or a tree.
import { randomOf } from '../indexed-oracle.mjs';

export const upTo = (low, high) =>
  Array.from({ length: Math.max(0, high - low + 1) }, (_, i) => low + i);
export const gate = (name, ...parts) => ({ gate: name, parts });
export const not = (tree) => gate('nor', tree);

/** A sum of [coefficient, tree] against `bound`, by writing a term as often as it counts. */
export function compared(terms, relation, bound) {
  const parts = terms.flatMap(([c, tree]) => Array(Math.abs(c)).fill(c < 0 ? not(tree) : tree));
  const k = terms.reduce((rest, [c]) => rest - Math.min(c, 0), bound);
  const [name, shift] = {
    '<=': ['atmost', 0],
    '<': ['atmost', -1],
    '>=': ['atleast', 0],
    '>': ['atleast', 1],
    '=': ['exactly', 0],
    '!=': ['exactly', 0],
  }[relation];
  const tree = { gate: name, parts, k: k + shift };
  // A variable with the coefficient 0 is still a variable.
  const mentioned = terms.map(([, one]) => gate('implies', one, one));
  return gate('and', relation === '!=' ? not(tree) : tree, ...mentioned);
}

const has = (members, one) => members.some((other) => String(other) === String(one));
const distinct = (members) => members.filter((one, at) => !has(members.slice(0, at), one));

export const STYLES = [
  {
    ...{ and: '&', or: '|', xor: 'xor', implies: '->', iff: '<->', not: '!', dots: '...' },
    ...{
      in: 'in',
      out: 'not in',
      cup: 'union',
      cap: 'intersect',
      minus: '-',
      empty: '{}',
      braces: '{@}',
    },
    ...{ '<=': '<=', '>=': '>=', '!=': '!=', times: ' * ' },
  },
  {
    ...{ and: '∧', or: '∨', xor: '⊕', implies: '→', iff: '↔', not: '¬', dots: '…' },
    ...{ in: '∈', out: '∉', cup: '∪', cap: '∩', minus: '∖', empty: '∅', braces: '{@}' },
    ...{ '<=': '≤', '>=': '≥', '!=': '≠', times: '·', big: { and: '⋀', or: '⋁', sum: '∑' } },
  },
  {
    ...{ and: '\\land', or: '\\lor', xor: '\\oplus', implies: '\\to', iff: '\\iff' },
    ...{ not: '\\neg ', dots: '\\dots', in: '\\in', out: '\\notin', cup: '\\cup', cap: '\\cap' },
    ...{ minus: '\\setminus', empty: '\\emptyset', braces: '\\{@\\}', times: ' \\cdot ' },
    ...{ '<=': '\\le', '>=': '\\geq', '!=': '\\ne' },
    big: { and: '\\bigwedge', or: '\\bigvee', sum: '\\sum' },
  },
];

export function program(seed) {
  const { below, pick } = randomOf(seed);
  const sign = pick(...STYLES);
  const braced = (text) => sign.braces.replace('@', text);
  const fixed = (value, text = String(value)) => ({ text, at: () => value });
  const named = (name) => ({ text: name, at: (values) => values[name] });
  const some = (least, most, make) => upTo(1, least + below(most - least + 1)).map(make);

  // Sets of integers lie in 1..4, so that there are few variables.
  function integers(names, depth) {
    const kind = below(depth > 0 ? 9 : 6);
    if (kind < 2 && names.length > 0) return named(pick(...names));
    if (kind < 3) {
      const members = distinct(some(1, 3, () => 1 + below(4)));
      return fixed(members, braced(members.join(', ')));
    }
    if (kind === 3) return { text: braced(`1, ${sign.dots}, n`), at: ({ n }) => upTo(1, n) };
    if (kind === 4) return fixed([4, 3, 2, 1], braced(`4, 3, ${sign.dots}, 1`));
    if (kind === 5) return below(4) ? fixed([2, 4], braced('2, 4')) : fixed([], sign.empty);
    const [a, b] = [integers(names, 0), integers(names, 0)];
    if (kind === 6) {
      return {
        text: braced(`5 - h : h ${sign.in} ${a.text} if h ${sign['!=']} n`),
        at: (values) => a.at(values).flatMap((h) => (h === values.n ? [] : [5 - h])),
      };
    }
    const [operator, apply] = pick(
      [sign.cup, (x, y) => distinct([...x, ...y])],
      [sign.cap, (x, y) => x.filter((one) => has(y, one))],
      [sign.minus, (x, y) => x.filter((one) => !has(y, one))],
    );
    return { text: `${a.text} ${operator} ${b.text}`, at: (v) => apply(a.at(v), b.at(v)) };
  }

  function edges() {
    const listed = distinct(some(1, 4, () => [1 + below(4), 1 + below(4)]));
    return pick(
      fixed(listed, braced(listed.map((edge) => `(${edge})`).join(', '))),
      {
        text: braced(`(h, h + 1) : h ${sign.in} 1..n`),
        at: ({ n }) => upTo(1, n).map((h) => [h, h + 1]),
      },
      {
        text: braced(`(g, h) : g ${sign.in} S, h ${sign.in} T if g < h`),
        at: ({ S, T }) => S.flatMap((g) => T.filter((h) => g < h).map((h) => [g, h])),
      },
    );
  }

  const x = (i) => ({ text: pick(`x_${i}`, `x_{${i}}`), at: (values) => `x${values[i]}` });

  /** A range, with the integers that it adds to the scope and a formula that uses all its names. */
  function range(scope) {
    const [i, j] = [...'ijklrstuvw'].filter((name) => !scope.includes(name));
    const over = (text, members, bind) => ({
      text,
      at: (values) => members(values).map((one) => ({ ...values, ...bind(one) })),
    });
    const kind = below(6);
    if (kind === 0) {
      const [a, b] = [x(i), x(j)];
      return {
        ...over(
          `(${i}, ${j}) ${sign.in} E`,
          ({ E }) => E,
          ([u, v]) => ({ [i]: u, [j]: v }),
        ),
        scope: [...scope, i, j],
        user: below(3)
          ? joined('implies', a, b)
          : { text: `Edge(${i}, ${j})`, at: (values) => `Edge${values[i]}${values[j]}` },
      };
    }
    if (kind === 1 && !scope.coloured) {
      return {
        ...over(
          `c ${sign.in} C`,
          ({ C }) => C,
          (c) => ({ c }),
        ),
        scope: Object.assign([...scope], { coloured: true }),
        user: { text: 'y_{1,c}', at: ({ c }) => `y1${c}` },
      };
    }
    const set = kind === 2 ? { text: '1..n', at: ({ n }) => upTo(1, n) } : integers(['S', 'T'], 1);
    const whole = over(`${i} ${sign.in} ${set.text}`, set.at, (one) => ({ [i]: one }));
    const [text, holds] = pick(
      ...Array(6).fill(['', () => true]),
      [`${i} ${sign.in} T`, (v) => has(v.T, v[i])],
      [`${i} ${sign.out} S`, (v) => !has(v.S, v[i])],
      [`(${i}, n) ${sign.out} E`, (v) => !has(v.E, [v[i], v.n])],
      [`${i} ${sign['<=']} |S|`, (v) => v[i] <= v.S.length],
    );
    return {
      text: whole.text + (text && ` if ${text}`),
      at: (values) => whole.at(values).filter(holds),
      scope: Object.assign([...scope, i], { coloured: scope.coloured }),
      user: x(i),
      filtered: text !== '',
      index: i,
    };
  }

  const joined = (name, a, b) => ({
    text: `(${a.text} ${sign[name]} ${b.text})`,
    at: (values) => gate(name, a.at(values), b.at(values)),
  });
  const negated = (a) => ({ text: sign.not + a.text, at: (values) => not(a.at(values)) });
  const connective = () => pick('and', 'or', 'or', 'xor', 'implies', 'iff');
  const bodyOf = ({ scope, user }, depth) =>
    below(3) ? joined(connective(), user, formula(scope, depth - 1)) : user;
  const bound = () =>
    pick(fixed(1), fixed(2), fixed(below(6)), named('n'), {
      text: '|T| - 1',
      at: ({ T }) => T.length - 1,
    });

  function sum(scope) {
    const [relation, limit] = [pick('<=', '>=', '=', '<', '>', '!='), bound()];
    const comparison = (text, terms) => ({
      text: `(${text} ${sign[relation] ?? relation} ${limit.text})`,
      at: (values) => compared(terms(values), relation, limit.at(values)),
    });
    if (below(3) === 0) {
      const terms = ['a', 'b', 'd'].map((name, at) => [at ? pick(1, 2, 3, -1, -2) : 2, name]);
      const write = ([c, name], at) =>
        (at === 0 ? '' : c < 0 ? ' - ' : ' + ') +
        (Math.abs(c) === 1 ? '' : Math.abs(c) + pick('', ' ', sign.times)) +
        name;
      return comparison(terms.map(write).join(''), () => terms);
    }
    let over = range(scope);
    while (!over.index) over = range(scope);
    const i = over.index;
    const literal = below(4) ? over.user : negated(over.user);
    const c = pick(fixed(1), fixed(1), fixed(2), named(i), {
      text: `(${i} - 2)`,
      at: (values) => values[i] - 2,
    });
    const term = (c.text === '1' ? '' : c.text + sign.times) + literal.text;
    return comparison(
      sign.big && !over.filtered
        ? `${sign.big.sum}_{${over.text}} ${term}`
        : `sum(${over.text}: ${term})`,
      (values) => over.at(values).map((one) => [c.at(one), literal.at(one)]),
    );
  }

  const definitions = [];

  /** Its body sees its own arguments and the parameters, and none of the user's indices. */
  function definition() {
    const [value, part] = [pick('i', 'j', 'm'), pick('P', 'phi')];
    const own = joined(connective(), x(value), named(part));
    const body = below(2) ? own : joined(connective(), own, formula([value], 1));
    const name = `${pick('f', 'rule', 'ok')}${'ABCDEFGH'[definitions.length]}`;
    definitions.push({ name, value, part, body });
    return definitions.at(-1);
  }

  function use(scope, depth) {
    const { name, value, part, body } =
      definitions.length > 2 || (definitions.length > 0 && below(2))
        ? pick(...definitions)
        : definition();
    const i = scope.length > 0 ? pick(...scope) : 'n';
    const number = pick(named(i), fixed(2), { text: `5 - ${i}`, at: (values) => 5 - values[i] });
    const argument = formula(scope, depth - 1);
    return {
      text: `${name}(${number.text}, ${argument.text})`,
      at: (v) => body.at({ ...v, [value]: number.at(v), [part]: argument.at(v) }),
    };
  }

  /** It binds as tightly as not. */
  function formula(scope, depth) {
    const kind = depth <= 0 ? 0 : below(8);
    if (kind === 0) {
      const atom = scope.length > 0 && below(2) ? x(pick(...scope)) : fixed(pick('a', 'b'));
      return below(3) ? atom : negated(atom);
    }
    if (kind === 1) return joined(connective(), formula(scope, depth - 1), formula(scope, 0));
    if (kind < 4) return use(scope, depth);
    if (kind < 6) return sum(scope);
    const over = range(scope);
    const body = bodyOf(over, depth);
    const [written, name, k] = pick(
      ...['and', 'or', 'and', 'or', 'xor'].map((one) => [one, one]),
      ['ExactlyOne', 'exactly', 1],
      ['AtMostOne', 'atmost', 1],
      ['AtLeastOne', 'atleast', 1],
    );
    return {
      text:
        sign.big?.[name] && !over.filtered
          ? `${sign.big[name]}_{${over.text}} ${body.text}`
          : `${written}(${over.text}: ${body.text})`,
      at: (values) => ({ gate: name, k, parts: over.at(values).map(body.at) }),
    };
  }

  function line() {
    const over = range([]);
    const body = joined(pick('or', 'implies'), over.user, formula(over.scope, 2));
    const word = pick(
      ...[
        [' for ', ' for all ', ', for '],
        [' for ', ', ∀', ' ∀ '],
        [' \\quad \\forall ', ', \\quad \\text{for } ', ' \\qquad \\text{for all } '],
      ][STYLES.indexOf(sign)],
    );
    return {
      text: body.text.slice(1, -1) + word + over.text,
      at: (values) => gate('and', ...over.at(values).map(body.at)),
    };
  }

  const parameters = {
    S: integers([], 1),
    T: integers(['S'], 1),
    C: fixed(['red', 'blue'], braced('red, blue')),
    E: edges(),
  };
  const lines = below(2) ? some(1, 2, line) : [joined('xor', formula([], 3), formula([], 2))];
  const values = { n: 1 + below(3) };
  for (const [name, set] of Object.entries(parameters)) values[name] = set.at(values);
  return {
    text: [
      'param n = 2;',
      ...Object.entries(parameters).map(([name, { text }]) => `param ${name} = ${text};`),
      ...definitions.map(
        ({ name, value, part, body }) => `let ${name}(${value}, ${part}) = ${body.text};`,
      ),
      lines.map(({ text }) => text).join(pick('\n', ';\n')),
    ].join('\n'),
    params: { n: values.n },
    tree: gate('and', ...lines.map(({ at }) => at(values))),
  };
}
