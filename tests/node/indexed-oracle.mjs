// Random indexed and quantified formulas, each as a text and as a meaning that shares no code with
// the core. A meaning takes the indices' values and gives a list of plain trees.

export function randomOf(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  const below = (n) => {
    state = (state + 0x6d2b79f5) | 0;
    let t = Math.imul(state ^ (state >>> 15), state | 1);
    t ^= t + Math.imul(t ^ (t >>> 7), t | 61);
    return ((t ^ (t >>> 14)) >>> 0) % n;
  };
  return { below, pick: (...choices) => choices[below(choices.length)] };
}

const upTo = (low, high) => Array.from({ length: Math.max(0, high - low + 1) }, (_, i) => low + i);
const ones = (values) => values.filter(Boolean).length;

const GATES = {
  and: (values) => ones(values) === values.length,
  or: (values) => ones(values) > 0,
  xor: (values) => ones(values) % 2 === 1,
  nand: (values) => ones(values) < values.length,
  nor: (values) => ones(values) === 0,
  iff: ([a, b]) => a === b,
  implies: ([a, b]) => !a || b,
  ite: ([a, b, c]) => (a ? b : c),
  maj: (values) => 2 * ones(values) > values.length,
  atleast: (values, k) => ones(values) >= k,
  atmost: (values, k) => ones(values) <= k,
  exactly: (values, k) => ones(values) === k,
};

/** A tree is a name, {gate, parts, k}, or {all, name, parts} for a quantifier. */
export function holds(tree, point) {
  if (typeof tree === 'string') return point[tree];
  if (tree.gate) {
    const values = tree.parts.map((part) => holds(part, point));
    return GATES[tree.gate](values, tree.k);
  }
  const values = [false, true].map((bit) => holds(tree.parts[0], { ...point, [tree.name]: bit }));
  return GATES[tree.all ? 'and' : 'or'](values);
}

export const freeIn = (tree) =>
  typeof tree === 'string'
    ? [tree]
    : [...new Set(tree.parts.flatMap(freeIn))].filter((name) => name !== tree.name);

/** The first name is the highest bit. */
export const tableOf = (tree, names) =>
  upTo(0, 2 ** names.length - 1)
    .map((row) => names.map((name, at) => [name, ((row >> (names.length - 1 - at)) & 1) === 1]))
    .map((point) => Number(holds(tree, Object.fromEntries(point))))
    .join('');

const SIGNS = {
  and: ['&', '∧', '\\land'],
  or: ['|', '∨', '\\lor'],
  xor: ['⊕', '\\oplus', 'xor'],
};
const BIG = { and: ['\\bigwedge', '⋀'], or: ['\\bigvee', '⋁'], xor: ['\\bigoplus', '⨁'] };

export function indexedFormula(seed) {
  const { below, pick } = randomOf(seed);
  const space = () => pick('', ' ');
  const constant = (value) => ({ text: String(value), value: () => value });
  const symbol = (name) => ({ text: name, value: (at) => at[name] });
  const atom = (scope) => (below(3) ? symbol(pick(...scope)) : constant(below(4)));
  const ARITHMETIC = [
    ['+', (a, b) => a + b],
    ['-', (a, b) => a - b],
    ['*', (a, b) => a * b],
  ];

  function integer(scope, depth) {
    if (depth === 0 || below(3) === 0) return atom(scope);
    const [a, b, by] = [integer(scope, depth - 1), atom(scope), 2 + below(2)];
    const [sign, apply] = pick(...ARITHMETIC);
    const left = /^\w+$/.test(a.text) ? a.text : `(${a.text})`;
    return pick(
      {
        text: [left, sign, b.text].join(space()),
        value: (at) => apply(a.value(at), b.value(at)),
      },
      { text: `${left}/${by}`, value: (at) => Math.floor(a.value(at) / by) },
      { text: `${left} mod ${by}`, value: (at) => ((a.value(at) % by) + by) % by },
    );
  }

  function condition(scope, depth) {
    const [a, b] = [integer(scope, 1), integer(scope, 1)];
    if (depth > 0 && below(2)) {
      const [p, q] = [condition(scope, depth - 1), condition(scope, 0)];
      return pick(
        { text: `(${p.text}) and ${q.text}`, value: (at) => p.value(at) && q.value(at) },
        { text: `${p.text} or ${q.text}`, value: (at) => p.value(at) || q.value(at) },
        { text: `not (${p.text})`, value: (at) => !p.value(at) },
      );
    }
    const [sign, test] = pick(
      ['<', (x, y) => x < y],
      [pick('<=', '≤'), (x, y) => x <= y],
      ['>', (x, y) => x > y],
      ['>=', (x, y) => x >= y],
      [pick('==', '='), (x, y) => x === y],
      [pick('!=', '≠'), (x, y) => x !== y],
    );
    return {
      text: [a.text, sign, b.text].join(space()),
      value: (at) => test(a.value(at), b.value(at)),
    };
  }

  function variable(scope) {
    const [i, j, e] = [atom(scope), atom(scope), integer(scope, 2)];
    return pick(
      { text: 'a', trees: () => ['a'] },
      { text: pick(`x_${i.text}`, `x_{${i.text}}`), trees: (at) => [`x${i.value(at)}`] },
      { text: `x_{(${e.text}) mod 4}`, trees: (at) => [`x${((e.value(at) % 4) + 4) % 4}`] },
      {
        text: `p_{${i.text},${space()}${j.text}/2}`,
        trees: (at) => [`p${i.value(at)}_${j.value(at) >> 1}`],
      },
    );
  }

  const low = (scope) => {
    const i = pick(...scope);
    return pick(constant(0), constant(1), constant(1), symbol(i), {
      text: `${i}+1`,
      value: (at) => at[i] + 1,
    });
  };
  const high = (scope) =>
    pick(symbol(pick(...scope)), symbol('n'), constant(1 + below(3)), {
      text: 'n-1',
      value: (at) => at.n - 1,
    });
  const fresh = (scope) => 'ijklrstu'[scope.length - 2];
  const over = (name, from, to) => (at) =>
    upTo(from.value(at), to.value(at)).map((value) => ({ ...at, [name]: value }));

  function range(outer, depth) {
    let [scope, points] = [outer, (at) => [at]];
    const texts = [];
    for (let left = 1 + below(2); left > 0; left--) {
      const [name, from, to, before] = [fresh(scope), low(scope), high(scope), points];
      texts.push(`${name} in ${from.text}${pick('..', ' .. ')}${to.text}`);
      points = (at) => before(at).flatMap(over(name, from, to));
      scope = [...scope, name];
    }
    const filter = below(3) === 0 ? condition(scope, 1) : undefined;
    const body = formula(scope, depth - 1);
    return {
      text: `${texts.join(', ')}${filter ? ` if ${filter.text}` : ''}: ${body.text}`,
      trees: (at) =>
        points(at)
          .filter((point) => filter?.value(point) ?? true)
          .flatMap(body.trees),
    };
  }

  function big(scope, depth) {
    const [gate, i, from, to] = [pick('and', 'or', 'xor'), fresh(scope), low(scope), high(scope)];
    const j = fresh([...scope, i]);
    const le = pick(' \\le ', ' \\leq ', '≤');
    const [limits, names, points] = pick(
      [`_{${i}=${from.text}}^{${to.text}}`, [i], over(i, from, to)],
      [`^{${to.text}}_{${i} = ${from.text}}`, [i], over(i, from, to)],
      [`_{${from.text}${le}${i}${le}${to.text}}`, [i], over(i, from, to)],
      [
        `_{${from.text}${le}${i} < ${j}${le}${to.text}}`,
        [i, j],
        (at) =>
          over(
            i,
            from,
            to,
          )(at)
            .flatMap(over(j, from, to))
            .filter((point) => point[i] < point[j]),
      ],
    );
    const body = formula([...scope, ...names], depth - 1);
    return {
      text: `${pick(...BIG[gate])}${limits} ${body.text}`,
      trees: (at) => [{ gate, parts: points(at).flatMap(body.trees) }],
    };
  }

  function dots(scope, separator) {
    const last = pick(symbol(pick(...scope)), constant(2 + below(3)));
    const [write, tree] = pick(
      [(i) => `x_{${i}}`, (i) => `x${i}`],
      [(i) => `¬p_{1,${i}}`, (i) => ({ gate: 'nor', parts: [`p1_${i}`] })],
      [(i) => `(x_{${i}} ∧ x_{${i}+1})`, (i) => ({ gate: 'and', parts: [`x${i}`, `x${i + 1}`] })],
    );
    const first = pick([1], [1, 2]).filter((i) => String(i) !== last.text);
    const terms = [...first.map(write), pick('...', '…', '\\dots', '\\cdots'), write(last.text)];
    return { text: terms.join(separator), trees: (at) => upTo(1, last.value(at)).map(tree) };
  }

  /** It binds as tightly as not. */
  function formula(scope, depth) {
    const kind = depth === 0 ? 0 : below(7);
    if (kind === 0) return variable(scope);
    if (kind === 1) return big(scope, depth);
    const gate = pick('and', 'or', 'xor');
    const sign = ` ${pick(...SIGNS[gate])} `;
    if (kind === 2) {
      const run = dots(scope, sign);
      return { text: `(${run.text})`, trees: (at) => [{ gate, parts: run.trees(at) }] };
    }
    if (kind === 3) {
      const [a, b] = [formula(scope, depth - 1), formula(scope, depth - 1)];
      return {
        text: `!(${a.text}${sign}${b.text})`,
        trees: (at) => [
          { gate: 'nor', parts: [{ gate, parts: [...a.trees(at), ...b.trees(at)] }] },
        ],
      };
    }
    const name = pick('and', 'or', 'xor', 'nand', 'nor', 'atleast', 'atmost', 'exactly');
    const k = name.length > 4 ? integer(scope, 1) : undefined;
    const list = below(4) ? range(scope, depth) : dots(scope, ', ');
    return {
      text: `${name}(${k ? `${k.text}; ` : ''}${list.text})`,
      trees: (at) => [{ gate: name, k: k?.value(at), parts: list.trees(at) }],
    };
  }

  const [written, n] = [1 + below(3), pick(0, 1, 2, 2, 3, 3, 3)];
  // Under an xor, neither part can hide a mistake in the other.
  const parts = [formula(['n', 'm'], 3), formula(['n', 'm'], 2)];
  return {
    text: `param n = ${written};\nparam m = n / 2 + 1;\n${parts.map(({ text }) => text).join(' ⊕ ')}`,
    params: { n },
    tree: { gate: 'xor', parts: parts.flatMap(({ trees }) => trees({ n, m: (n >> 1) + 1 })) },
  };
}

/** Few names, so that quantifiers shadow each other, and parts that are used more than once. */
export function quantifiedFormula(seed) {
  const { below, pick } = randomOf(seed);
  const names = ['a', 'b', 'x', 'y', 'z'];
  const parts = [];
  function draw(depth) {
    if (depth === 0) {
      const name = pick(...names);
      return parts.length > 0 && below(4) === 0 ? pick(...parts) : { tree: name, text: name };
    }
    if (below(3) === 0) {
      const [all, name, body] = [below(2) === 1, pick(...names.slice(1)), draw(depth - 1)];
      const text = all
        ? pick(`(forall ${name}: ${body.text})`, `(∀${name} (${body.text}))`)
        : pick(`(exists ${name}: ${body.text})`, `(∃${name}. ${body.text})`);
      return { tree: { all, name, parts: [body.tree] }, text };
    }
    const gate = pick('and', 'or', 'xor', 'iff', 'implies', 'nor', 'ite', 'maj');
    const inputs = upTo(1, { nor: 1, ite: 3, maj: 3 }[gate] ?? 2).map(() => draw(below(depth)));
    const sign = { and: '&', or: '|', xor: '^', iff: '<->', implies: '->' }[gate];
    const texts = inputs.map(({ text }) => text);
    const text = sign ? `(${texts.join(` ${sign} `)})` : `${gate}(${texts.join(', ')})`;
    return { tree: { gate, parts: inputs.map(({ tree }) => tree) }, text };
  }
  const shared = draw(2);
  parts.push({ tree: shared.tree, text: 'g' });
  const { tree, text } = draw(5);
  return {
    tree: { gate: 'or', parts: [tree, { gate: 'and', parts: [shared.tree, 'a'] }] },
    text: `let g = ${shared.text};\n${text} | g & a`,
  };
}

/** The tree as QCIR, with equal parts as one gate. */
export function asQcir(tree) {
  const gates = new Map();
  const gate = (body) => gates.get(body) ?? gates.set(body, `g${gates.size}`).get(body);
  const not = (wire) => (wire.startsWith('-') ? wire.slice(1) : `-${wire}`);
  // QCIR lets no gate bind a free name.
  function wire(part, bound) {
    if (typeof part === 'string') return bound.includes(part) ? `${part}_` : part;
    const inner = part.gate ? bound : [...bound, part.name];
    const [a, b, c] = part.parts.map((one) => wire(one, inner));
    if (!part.gate) return gate(`${part.all ? 'forall' : 'exists'}(${part.name}_; ${a})`);
    if (part.gate === 'nor') return not(a);
    if (part.gate === 'iff') return not(gate(`xor(${a}, ${b})`));
    if (part.gate === 'implies') return gate(`or(${not(a)}, ${b})`);
    if (part.gate === 'maj') {
      return gate(`ite(${a}, ${gate(`or(${b}, ${c})`)}, ${gate(`and(${b}, ${c})`)})`);
    }
    return gate(`${part.gate}(${[a, b, c].filter(Boolean).join(', ')})`);
  }
  const output = wire(tree, []);
  const lines = [...gates].map(([body, name]) => `${name} = ${body}\n`);
  return `#QCIR-G14\nfree(${freeIn(tree).join(', ')})\noutput(${output})\n${lines.join('')}`;
}
