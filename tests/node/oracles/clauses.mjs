// τ-implication and resolution by their definitions. A clause and an assignment are lists of literals.
import assert from 'node:assert/strict';
import { randomLiteral, range } from './de-morgan.mjs';

/** Mixed widths, with the odd repeated literal or tautology. */
export const randomClauses = (random, n, count, least = 2) =>
  range(count).map(() => range(least + random(4 - least)).map(() => randomLiteral(random, n)));

export const dimacs = (n, clauses) =>
  `p cnf ${n} ${clauses.length}\n${clauses.map((clause) => `${clause.join(' ')} 0\n`).join('')}`;

/** The assignments to n variables that extend `set` and satisfy the clauses. */
export function modelsOf(n, clauses, set = []) {
  const all = range(n).reduce(
    (rows, x) =>
      [-x, x]
        .filter((one) => !set.includes(-one))
        .flatMap((one) => rows.map((row) => [...row, one])),
    [[]],
  );
  return all.filter((row) => clauses.every((clause) => clause.some((one) => row.includes(one))));
}

export function implies(n, clauses, set, literal) {
  const models = modelsOf(n, clauses, set);
  return models.length > 0 && models.every((row) => row.includes(literal));
}

export const subsets = (items, most) =>
  items.reduce(
    (sets, item) =>
      sets.concat(sets.filter((set) => set.length < most).map((set) => [...set, item])),
    [[]],
  );

export const isImplied = (n, clauses, set, literal, tau) =>
  subsets(clauses, tau).some((some) => implies(n, some, set, literal));

const sorted = (literals) => [...new Set(literals)].sort((a, b) => a - b);

export function checkProof(clauses, set, { proof, reason, variable, value }) {
  proof.forEach((line, at) => {
    assert.equal(sorted(line.clause).length, line.clause.length);
    assert.deepEqual(Object.keys(line), ['clause', line.from ? 'from' : 'source']);
    let expected;
    if (line.from) {
      assert.ok(line.from.length === 2 && line.from.every((parent) => parent >= 0 && parent < at));
      const [a, b] = line.from.map((parent) => proof[parent].clause);
      const pivots = a.filter((one) => b.includes(-one));
      assert.equal(pivots.length, 1);
      expected = [...a, ...b].filter((one) => Math.abs(one) !== Math.abs(pivots[0]));
    } else {
      assert.ok(reason.includes(line.source));
      expected = clauses[line.source - 1].filter((one) => !set.includes(-one));
    }
    assert.deepEqual(sorted(line.clause), sorted(expected));
    assert.ok(at === proof.length - 1 || proof.some(({ from }) => from?.includes(at)));
  });
  assert.deepEqual(proof.at(-1).clause, [value ? variable : -variable]);
}
