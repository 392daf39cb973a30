// Families as a lecturer would type them. Each gives a text, and its count by a closed form or by a
// recurrence that shares nothing with the counters.

const range = (length, first = 0) => Array.from({ length }, (_, i) => first + i);
const sum = (numbers) => numbers.reduce((a, b) => a + b, 0n);
const factorial = (n) => range(n, 1).reduce((a, b) => a * BigInt(b), 1n);
const choose = (n, k) => (k > n ? 0n : factorial(n) / factorial(k) / factorial(n - k));
const alternating = (n, term) => sum(range(n + 1).map((k) => (k % 2 ? -term(k) : term(k))));

/** For each total, the subsets of the weights that have it. */
function subsetSums(weights) {
  let ways = [1n];
  for (const weight of weights) {
    const before = ways;
    ways = range(before.length + weight).map((s) => (before[s] ?? 0n) + (before[s - weight] ?? 0n));
  }
  return ways;
}

export const majority = (n) => ({ text: `maj(i in 1..${n}: x_i)`, count: 2n ** BigInt(n - 1) });

export const half = (n) => ({
  text: `exactly(${n / 2}; i in 1..${n}: x_i)`,
  count: choose(n, n / 2),
});

export const knapsack = (n) => ({
  text: `sum(i in 1..${n}: i * x_i) <= ${(n * n) / 4}`,
  count: sum(subsetSums(range(n, 1)).slice(0, (n * n) / 4 + 1)),
});

export const parityAndThreshold = (n) => ({
  text: `atleast(${n / 2}; i in 1..${n}: x_i) & xor(i in 1..${n}: x_i)`,
  count: sum(range(n + 1).map((k) => (k % 2 && k >= n / 2 ? choose(n, k) : 0n))),
});

export const ballot = (n) => ({
  text: `and(k in 1..${2 * n}: atleast((k + 1) / 2; i in 1..k: x_i)) & exactly(${n}; i in 1..${2 * n}: x_i)`,
  count: choose(2 * n, n) / BigInt(n + 1),
});

export const binarySum = (n) => ({
  text: `sum(i in 0..${n - 1}: 2^i * a_i) + sum(i in 0..${n - 1}: 2^i * b_i) - sum(i in 0..${n}: 2^i * c_i) = 0`,
  count: 4n ** BigInt(n),
});

export const comparator = (n) => ({
  text: `or(i in 1..${n}: !a_i & b_i & and(j in i+1..${n}: a_j <-> b_j))`,
  count: (4n ** BigInt(n) - 2n ** BigInt(n)) / 2n,
});

/** A carry of a ripple adder differs from that of a look-ahead adder. */
export const adders = (n) => ({
  text:
    range(n)
      .map((i) => `let c${i} = maj(a${i}, b${i}, ${i > 0 ? `c${i - 1}` : 0});\n`)
      .join('') +
    range(n)
      .map((i) => `(c${i} ^ or(j in 0..${i}: a_j & b_j & and(k in j+1..${i}: a_k | b_k)))`)
      .join(' |\n'),
  count: 0n,
});

/** Ways to say that exactly one of `p(j)` holds, for j from 1 to n. */
export const EXACTLY_ONE = {
  exactly: (p) => `exactly(1; j in 1..n: ${p('j')})`,
  atmost: (p) => `or(j in 1..n: ${p('j')}) & atmost(1; j in 1..n: ${p('j')})`,
  sum: (p) => `(sum(j in 1..n: ${p('j')}) = 1)`,
  pairs: (p) => `or(j in 1..n: ${p('j')}) & and(j in 1..n, k in j+1..n: !${p('j')} | !${p('k')})`,
  implications: (p) =>
    `or(j in 1..n: ${p('j')}) & and(j in 1..n: ${p('j')} -> and(k in 1..n if k != j: !${p('k')}))`,
  cases: (p) => `or(j in 1..n: ${p('j')} & and(k in 1..n if k != j: !${p('k')}))`,
};

export const permutations = (n, one = EXACTLY_ONE.exactly) => ({
  text: `param n = ${n};\nand(i in 1..n: ${one((j) => `p_{i,${j}}`)} & ${one((j) => `p_{${j},i}`)})`,
  count: factorial(n),
});

/** As clauses, with a sequential counter for each row and column. */
export function sequentialPermutations(n) {
  const clauses = range(2 * n).flatMap((line) => {
    const x = range(n).map((j) => 1 + (line < n ? line * n + j : j * n + line - n));
    const s = range(n - 1, n * n + 1 + line * (n - 1));
    return [
      x,
      ...s.flatMap((seen, j) => [
        [-x[j], seen],
        [-seen, -x[j + 1]],
        ...(j > 0 ? [[-s[j - 1], seen]] : []),
      ]),
    ];
  });
  const lines = clauses.map((clause) => `${clause.join(' ')} 0\n`).join('');
  return { text: `p cnf ${n * (3 * n - 2)} ${clauses.length}\n${lines}`, count: factorial(n) };
}

export const derangements = (n) => ({
  text: `${permutations(n).text} & and(i in 1..n: !p_{i,i})`,
  count: alternating(n, (k) => factorial(n) / factorial(k)),
});

export const surjections = (n, k = n / 2) => ({
  text: `and(i in 1..${n}: exactly(1; j in 1..${k}: f_{i,j})) & and(j in 1..${k}: or(i in 1..${n}: f_{i,j}))`,
  count: alternating(k, (j) => choose(k, j) * BigInt(k - j) ** BigInt(n)),
});

export const pigeonhole = (n) => ({
  text: `or(j in 1..${n}: p_{i,j}) for i in 1..${n + 1}\natmost(1; i in 1..${n + 1}: p_{i,j}) for j in 1..${n}`,
  count: 0n,
});

export const matchings = (n) => ({
  text: `and(v in 1..${n}: exactly(1; u in 1..v-1: e_{u,v}, u in v+1..${n}: e_{v,u}))`,
  count: factorial(n) / factorial(n / 2) / 2n ** BigInt(n / 2),
});

/** Independent sets of a quarter of a cycle's vertices. */
export const cycleSets = (n, k = n / 4) => ({
  text: `and(i in 0..${n - 1}: !x_i | !x_{(i+1) mod ${n}}) & exactly(${k}; i in 0..${n - 1}: x_i)`,
  count: (BigInt(n) * choose(n - k, k)) / BigInt(n - k),
});

export const cycleColourings = (n, k = 8) => ({
  text: `and(i in 0..${n - 1}: exactly(1; c in 1..${k}: x_{i,c}) & and(c in 1..${k}: !x_{i,c} | !x_{(i+1) mod ${n},c}))`,
  count: BigInt(k - 1) ** BigInt(n) + BigInt(n % 2 ? 1 - k : k - 1),
});

/** Every total order has a least element. */
export const totalOrdering = (n) => ({
  text: [
    `l_{i,j} xor l_{j,i} for i, j in 1..${n} if i < j`,
    `l_{i,j} & l_{j,k} -> l_{i,k} for i, j, k in 1..${n} if i != j and j != k and i != k`,
    `or(i in 1..${n} if i != j: l_{i,j}) for j in 1..${n}`,
  ].join('\n'),
  count: 0n,
});

/** So does every partial order have a minimal one. */
export const ordering = (n) => ({
  text: `param n = ${n};
and(i in 1..n, j in 1..n if i != j: !(l_{i,j} & l_{j,i})) &
and(i in 1..n, j in 1..n, k in 1..n if i != j and j != k and i != k: l_{i,j} & l_{j,k} -> l_{i,k}) &
and(j in 1..n: or(i in 1..n if i != j: l_{i,j}))`,
  count: 0n,
});
