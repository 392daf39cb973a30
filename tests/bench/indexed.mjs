import { ratio, time } from './harness/format.mjs';
import { growthTable } from './reading.mjs';

export const title = 'Indexed formulas';

const N = 10;
const SOLUTIONS = 724n;

function pairwiseQueens() {
  const squares = Array.from({ length: N * N }, (_, at) => [Math.floor(at / N), at % N, at + 1]);
  const rows = Array.from({ length: N }, (_, row) => squares.filter(([i]) => i === row));
  const attacks = squares.flatMap(([i, j, a]) =>
    squares
      .slice(a)
      .filter(([k, l]) => i === k || j === l || k - i === Math.abs(j - l))
      .map(([, , b]) => [-a, -b]),
  );
  const clauses = [...rows.map((row) => row.map(([, , a]) => a)), ...attacks];
  return `p cnf ${N * N} ${clauses.length}\n${clauses.map((c) => `${c.join(' ')} 0\n`).join('')}`;
}

const SOME = 'and(i in 1..n: or(j in 1..n: q_{i,j}))';
const LINES = `and(i in 1..n: exactly(1; j in 1..n: q_{i,j}) & atmost(1; j in 1..n: q_{j,i}))`;
const DIAGONALS = `and(i in 1..n, k in i+1..n, j in 1..n, l in 1..n if |j-l| = k-i: !q_{i,j} | !q_{k,l})`;
const QUEENS = {
  'counting gates on lines': `${LINES} & ${DIAGONALS}`,
  'counting gates throughout': `${LINES} & and(d in 1-n..n-1:
    atmost(1; i in 1..n, j in 1..n if i-j = d: q_{i,j}) &
    atmost(1; i in 1..n, j in 1..n if i+j = n+1+d: q_{i,j}))`,
  pairs: `${SOME} & ${DIAGONALS} &
    and(i in 1..n, j in 1..n, k in j+1..n: !(q_{i,j} & q_{i,k}) & (q_{j,i} -> !q_{k,i}))`,
  'a queen excludes the rest': `${SOME} & and(i in 1..n, j in 1..n: q_{i,j} ->
    !or(k in 1..n, l in 1..n if (k = i or l = j or |k-i| = |l-j|) and (k != i or l != j): q_{k,l}))`,
  'one and no other': `${DIAGONALS} & and(j in 1..n: !atleast(2; i in 1..n: q_{i,j})) &
    and(i in 1..n: or(j in 1..n: q_{i,j} & and(k in 1..n if k != j: !q_{i,k})))`,
};

const sized = (n, text) => (bench, share) => `param n = ${n * share}; ${text}`;
const READINGS = {
  'range, n = 500,000': sized(500_000, 'and(i in 1..n: !x_i | !x_{i+1})'),
  'dots, n = 500,000': sized(500_000, 'x_1 | ... | x_n'),
  'set by a rule, 500,000 edges': sized(
    500_000,
    'param E = {(i, i + 1) : i in 1..n}; !x_u | !x_v for (u, v) in E',
  ),
  'set as a list, 200,000 edges': (bench, share) => {
    const edge = (_, i) => `(${1_000_000 + i}, ${1_000_001 + i})`;
    const edges = Array.from({ length: 200_000 * share }, edge);
    return `param E = {${edges.join(', ')}}; !x_u | !x_v for (u, v) in E`;
  },
  'definition, 200,000 uses': sized(200_000, 'let f(i) = x_i ^ x_{i+1}; f(i) for i in 1..n'),
  'sum of 300,000 terms': sized(300_000, 'sum(i in 1..n: x_i) <= 2'),
  'sums, 200,000 of three terms': sized(200_000, '2x_i + y_i + x_{i+1} <= 2 for i in 1..n'),
};

const doubling = (k) => `let f${k + 1}(i) = f${k}(2i) & f${k}(2i + 1);`;
const REFUSALS = {
  'set by a rule': 'param S = {(i, j) : i in 1..100000, j in 1..100000}; a',
  'set with a condition': 'param S = {(i, j) : i in 1..3000, j in 1..3000 if i != j}; a',
  'product of sets': 'param S = 1..1000; param T = S × S × S; a',
  'variables from a set': 'param S = 1..1100; x_{i,j} for (i, j) in S × S',
  'uses of a definition': 'let f(i, j) = x_i | x_j; f(i, j) for i, j in 1..1500',
  'definitions that double': `let f0(i) = x_i; ${Array.from({ length: 40 }, (_, k) => doubling(k)).join(' ')} f40(1)`,
  'sum with a large bound': 'sum(i in 1..100000: x_i) <= 50000',
  'many sums': 'sum(i in 1..120: x_{i,j}) <= 50 for j in 1..2000',
};

async function refusals(bench) {
  const now = () =>
    bench.settings.clock === 'cpu' ? process.cpuUsage().user / 1e6 : performance.now() / 1e3;
  const rows = [];
  for (const [name, text] of Object.entries(REFUSALS)) {
    if (!bench.wants(name)) continue;
    await bench.query('read', 'a');
    const start = now();
    const { message } = await bench.query('read', text).catch((error) => error);
    const seconds = now() - start;
    bench.check(message?.includes('past the limit'), `${name}: not refused`);
    rows.push([name, time({ status: 'done', seconds })]);
  }
  bench.table(['past a limit', 'refused after, s'], rows);
}

export default async function (bench) {
  const queens = async (name, text) =>
    bench.verify(await bench.wasm('count', text), name, ({ count }) => count === SOLUTIONS);
  const rows = [];
  let plain;
  for (const [name, text] of Object.entries(QUEENS)) {
    if (!bench.wants(name)) continue;
    plain ??= await queens('pairwise DIMACS', pairwiseQueens());
    const run = await queens(name, `param n = ${N}; ${text}`);
    rows.push([name, time(run), time(plain), ratio(run, plain)]);
  }
  bench.table(['ten queens, written with', 'indexed, s', 'pairwise DIMACS, s', 'ratio'], rows);

  await growthTable(
    bench,
    READINGS,
    ({ truncated, warnings }) => truncated && warnings.length === 0,
  );
  await refusals(bench);
}
