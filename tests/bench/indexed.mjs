import { ratio, time } from './harness/format.mjs';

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

const RANGES = {
  range: 'and(i in 1..n: !x_i | !x_{i+1})',
  dots: 'x_1 | ... | x_n',
};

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

  const readings = [];
  for (const [name, text] of Object.entries(RANGES)) {
    if (!bench.wants(name)) continue;
    const runs = [];
    for (const n of [50_000, 500_000]) {
      const run = await bench.wasm('read', `param n = ${n}; ${text}`);
      runs.push(bench.verify(run, name, ({ variables }) => variables >= n));
    }
    readings.push([name, ...runs.map(time), ratio(runs[1], runs[0])]);
  }
  bench.table(['reading', 'n = 50,000, s', 'n = 500,000, s', 'ratio'], readings);
}
