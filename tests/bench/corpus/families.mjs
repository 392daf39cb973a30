// Each generator gives a list of clauses, and always the same one for a seed.

const range = (length, first = 0) => Array.from({ length }, (_, i) => first + i);
const pairs = (items) => items.flatMap((a, i) => items.slice(i + 1).map((b) => [a, b]));
const atMostOne = (literals) => pairs(literals).map(([a, b]) => [-a, -b]);

/** Park and Miller's generator. */
function generator(seed = 1) {
  let state = seed;
  const below = (bound) => (state = (state * 48271) % 2147483647) % bound;
  const signed = (variable) => (below(2) ? variable : -variable);
  const sample = (count, variables) => {
    const chosen = new Set();
    while (chosen.size < count) chosen.add(1 + below(variables));
    return [...chosen];
  };
  return { below, signed, sample };
}

export function dimacs(clauses, fewest = 0) {
  const variables = clauses.flat().reduce((most, one) => Math.max(most, Math.abs(one)), fewest);
  const lines = clauses.map((clause) => `${clause.join(' ')} 0\n`);
  return `p cnf ${variables} ${clauses.length}\n${lines.join('')}`;
}

export function randomCnf(variables, clauses, width, seed) {
  const { signed, sample } = generator(seed);
  return range(clauses).map(() => sample(width, variables).map(signed));
}

/** Clauses of three literals, each within a window that slides over the variables. */
export function banded(variables, window, clauses, seed) {
  const { below, signed, sample } = generator(seed);
  return range(clauses).map(() => {
    const offset = below(variables - window + 1);
    return sample(3, window).map((v) => signed(offset + v));
  });
}

/**
 * A tree of features below feature 1. A group of children is optional, or needs at least one or
 * exactly one of them. Then some features require or exclude others across the tree.
 */
export function featureModel(features, seed, crossings = Math.floor(features / 25)) {
  const { below, signed, sample } = generator(seed);
  const clauses = [[1]];
  for (let next = 2; next <= features;) {
    const parent = 1 + below(next - 1);
    const group = range(Math.min(1 + below(below(6) === 0 ? 60 : 6), features + 1 - next), next);
    const kind = below(3);
    clauses.push(...group.map((child) => [-child, parent]));
    if (kind > 0) clauses.push([-parent, ...group]);
    if (kind > 1) clauses.push(...atMostOne(group));
    next += group.length;
  }
  const crossing = ([a, b]) => [-a, signed(b)];
  return [...clauses, ...range(crossings).map(() => crossing(sample(2, features)))];
}

/** The same clauses under other names and signs, and in another order. */
export function shuffled(clauses, variables, seed) {
  const { signed, sample } = generator(seed);
  const names = [0, ...sample(variables, variables).map(signed)];
  const renamed = (literal) => Math.sign(literal) * names[Math.abs(literal)];
  return sample(clauses.length, clauses.length).map((place) => clauses[place - 1].map(renamed));
}

/** The 3-colourings of a random graph that has one. */
export function colouring(vertices, edges) {
  const { sample } = generator();
  const colours = (vertex) => range(3, 3 * vertex - 2);
  const clauses = range(vertices, 1).flatMap((v) => [colours(v), ...atMostOne(colours(v))]);
  for (let left = edges; left > 0;) {
    const [u, v] = sample(2, vertices);
    if (u % 3 === v % 3) continue;
    clauses.push(...colours(u).map((colour, i) => [-colour, -colours(v)[i]]));
    left -= 1;
  }
  return clauses;
}

export function pigeonhole(pigeons, holes) {
  const rows = range(pigeons).map((pigeon) => range(holes, pigeon * holes + 1));
  return [...rows, ...range(holes).flatMap((hole) => atMostOne(rows.map((row) => row[hole])))];
}

export function queens(n) {
  const attacks = pairs(range(n * n)).filter(([a, b]) => {
    const [down, across] = [Math.floor(b / n) - Math.floor(a / n), (b % n) - (a % n)];
    return down === 0 || across === 0 || down === Math.abs(across);
  });
  return [
    ...range(n).map((row) => range(n, row * n + 1)),
    ...attacks.map(([a, b]) => [-a - 1, -b - 1]),
  ];
}

const gridParents = (cell, columns) => [
  ...((cell - 1) % columns > 0 ? [cell - 1] : []),
  ...(cell > columns ? [cell - columns] : []),
];

export const independentSets = (rows, columns) =>
  range(rows * columns, 1).flatMap((cell) => gridParents(cell, columns).map((p) => [-p, -cell]));

/** A Bayesian network on a grid, in which half of the nodes are deterministic. */
export function gridNetwork(side) {
  const { below, signed } = generator();
  let variables = side * side;
  const clauses = [[variables]];
  for (const cell of range(side * side, 1)) {
    const parents = gridParents(cell, side);
    const deterministic = parents.length > 0 && below(2) === 0;
    for (const signs of range(2 ** parents.length)) {
      const unless = parents.map((parent, i) => ((signs >> i) & 1 ? parent : -parent));
      if (deterministic) {
        clauses.push([...unless, signed(cell)]);
      } else {
        variables += 1;
        clauses.push([...unless, -variables, cell], [...unless, variables, -cell]);
      }
    }
  }
  return clauses;
}

/** Random and-gates, with parity constraints on eight of their wires each. */
export function hashedCircuit(inputs, gates, parities, seed) {
  const { signed, sample } = generator(seed);
  const clauses = range(gates, inputs + 1).flatMap((gate) => {
    const [a, b] = sample(2, gate - 1).map(signed);
    return [
      [-gate, a],
      [-gate, b],
      [gate, -a, -b],
    ];
  });
  let variables = inputs + gates;
  for (let left = parities; left > 0; left -= 1) {
    const total = sample(8, inputs + gates).reduce((a, b) => {
      const sum = ++variables;
      clauses.push([-a, -b, -sum], [a, b, -sum], [a, -b, sum], [-a, b, sum]);
      return sum;
    });
    clauses.push([total]);
  }
  return clauses;
}

export const implications = (variables) => range(variables - 1, 1).map((v) => [-v, v + 1]);
