// Proofs, dPPSZ's steps, the recurrence for λ and the exercises on PPSZ, against the definitions.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { generate, solve, trace } from 'perebor';
import { run } from '../../build/node/engine.js';
import * as oracle from './oracles/clauses.mjs';
import { randomOf, range } from './oracles/de-morgan.mjs';

const { dimacs, implies, isImplied, modelsOf, randomClauses } = oracle;

test('every forced step has a proof that a checker accepts, for every τ', async () => {
  for (const tau of range(8)) {
    let longest = 0;
    for (const seed of range(60)) {
      const n = 6 + (seed % 5);
      const clauses = randomClauses(randomOf(seed), n, 4 * n, seed % 4 ? 3 : 2);
      const set = [];
      for (const step of (await trace(dimacs(n, clauses), { tau, seed })).steps) {
        if (step.forced) oracle.checkProof(clauses, set, step);
        else assert.ok(!('proof' in step));
        longest = Math.max(longest, step.reason.length);
        set.push(step.value ? step.variable : -step.variable);
      }
    }
    assert.equal(longest, tau, 'some reason takes all τ clauses');
  }
});

test('so has each value of a conflict', async () => {
  for (const tau of range(8)) {
    let longest = 0;
    for (const seed of range(40)) {
      const clauses = randomClauses(randomOf(seed), 8, 60, seed % 4 ? 3 : 2);
      const { steps, conflict, conflictProofs } = await run('ppszTry', dimacs(8, clauses), {
        tau,
        seed,
      });
      assert.equal(conflictProofs.length, conflict ? 2 : 0);
      const set = steps.map(({ variable, value }) => (value ? variable : -variable));
      conflictProofs.forEach((proof, at) => {
        const reason = at === 0 ? conflict.reasonForTrue : conflict.reasonForFalse;
        oracle.checkProof(clauses, set, {
          proof,
          reason,
          variable: conflict.variable,
          value: at === 0,
        });
        longest = Math.max(longest, reason.length);
      });
    }
    assert.equal(longest, tau, 'some reason takes all τ clauses');
  }
});

test('the deterministic search is published as it goes', async () => {
  const { text } = await generate('kcnf', { n: 32, size: 150, k: 3 });
  for (const algorithm of ['dppsz', 'dppsz-general']) {
    const options = { algorithm, tau: 2, independence: 2 };
    const partials = [];
    const onPartial = (partial) => partials.push(partial);
    const whole = await run('ppszDerandomized', text, { ...options, onPartial });
    assert.ok(partials.length > 0);
    for (const { status, solution, stats, search } of partials) {
      assert.deepEqual([status, solution], ['unknown', null]);
      assert.ok(stats.tries < whole.stats.tries);
      if (algorithm !== 'dppsz') continue;
      assert.deepEqual(
        search.triesByRound.slice(0, -1),
        whole.search.triesByRound.slice(0, stats.round),
      );
    }
  }
});

test('stepping dPPSZ goes through its rounds and ends where it does', async () => {
  const statuses = new Set();
  for (const seed of range(12)) {
    const text = dimacs(4, randomClauses(randomOf(seed), 4, 6 + seed));
    const options = { tau: 1, independence: 2 };
    const { search, status } = await run('ppszDerandomized', text, {
      ...options,
      algorithm: 'dppsz',
    });
    const rounds = search.triesByRound.flatMap((tries, round) => Array(tries).fill(round));
    for (const [step, round] of rounds.entries()) {
      const { allBits, last, outcome, order } = await run('ppszRound', text, { ...options, step });
      assert.deepEqual([allBits.length, last], [round, step === rounds.length - 1]);
      assert.equal(outcome === 'solution', last && status === 'sat');
      if (last) assert.deepEqual(order, search.order);
    }
    statuses.add(status);
  }
  assert.equal(statuses.size, 2);
});

test('the recurrence rises to λₖ', async () => {
  for (let k = 3; k <= 8; ++k) {
    const { areas, lambda } = await run('ppszRecurrence', '', { k });
    const series = range(1e5).reduce((sum, j) => sum + 1 / (j * (k * j - j + 1)), 0);
    assert.ok(Math.abs(lambda - series) < 1e-5);
    assert.ok(areas[0] === 0 && Math.abs(areas[1] - 1 / k) < 1e-7);
    areas.slice(1).forEach((area, at) => assert.ok(area > areas[at] && area < lambda));
    assert.ok(lambda - areas[40] < 0.005, `k = ${k}`);
    // ∫ (y + y² − y³)² dy
    if (k === 3) assert.ok(Math.abs(areas[2] - 31 / 70) < 1e-7);
  }
});

test('a cut that is deeper than Definition 3.5 allows need not force the root', async () => {
  const text = '(x|~a)&(a|~b)&(b|~c)&(c|~d)&d';
  const options = { tau: 3, order: [...'dxabc'], follow: '11111', variable: 'x', depth: 4 };
  const { cut, step, paperDepth } = await run('ppszTree', text, options);
  assert.deepEqual([cut.reason, step.forced, paperDepth], [[1, 2, 3, 4], false, 1]);
  assert.equal((await run('ppszTree', text, { ...options, depth: paperDepth })).cut, null);
});

async function assertMarks(query, text, options, sheet) {
  const answers = sheet.map(([answer]) => answer);
  const right = sheet.filter(([, isRight]) => isRight).map(([answer]) => answer);
  const { score, history, position } = await run(query, text, { ...options, answers });
  const place = `${text} ${JSON.stringify({ ...options, answers })}`;
  assert.deepEqual(
    history.map(({ move }) => move),
    right,
    place,
  );
  const wrong = answers.length - right.length;
  assert.deepEqual(score, { right: right.length, wrong, hints: 0, done: true }, place);
  return position;
}

async function assertModelAnswer(query, text, options) {
  const { history } = await run(query, text, { ...options, answers: ['?', '!', '<', '*'] });
  return assertMarks(
    query,
    text,
    options,
    history.map(({ move }) => [move, true]),
  );
}

test('a try is marked as the definition of τ-implication says', async () => {
  const outcomes = new Set();
  for (const seed of range(45)) {
    const [random, n, tau] = [randomOf(seed), 5, 1 + (seed % 3)];
    const clauses = randomClauses(random, n, 9);
    const [text, options] = [dimacs(n, clauses), { tau, seed }];
    const expected = await trace(text, options);
    const sheet = [
      ['f1', false],
      ['f1.10', false],
      ['f0.1x', false],
      ['', false],
    ];
    const set = [];
    let guesses = 0;
    for (const x of expected.order) {
      const open = new Set([x, -x].filter((one) => isImplied(n, clauses, set, one, tau)));
      const forced = open.size;
      const bit = expected.bits[guesses];
      for (let taken; !taken || open.size > 0;) {
        const value = random(2);
        const literal = value ? x : -x;
        const numbers = [...new Set(range(1 + random(tau + 1)).map(() => 1 + random(9)))];
        const guess = random(8) === 0;
        const chosen = numbers.map((number) => clauses[number - 1]);
        const right = guess
          ? !forced && String(value) === bit
          : open.has(literal) && numbers.length <= tau && implies(n, chosen, set, literal);
        sheet.push([guess ? `g${value}` : `f${value}.${numbers.join('.')}`, right]);
        if (!right) continue;
        taken = true;
        open.delete(literal);
        if (forced < 2) set.push(literal);
        if (guess) ++guesses;
      }
      if (forced === 2) break;
    }
    assert.equal(
      (await assertMarks('tryExercise', text, options, sheet)).outcome,
      expected.outcome,
    );
    const { assignment } = await assertModelAnswer('tryExercise', text, options);
    assert.deepEqual(assignment, expected.assignment);
    outcomes.add(expected.outcome);
  }
  assert.equal(outcomes.size, 2);
});

test('the hint for a forced step names a clause with its variable', async () => {
  const options = { tau: 2, order: ['a', 'b'], answers: ['?'] };
  const { feedback } = await run('tryExercise', 'b & (a | ~b)', options);
  assert.deepEqual([feedback.why.kind, feedback.why.clauses], ['force-hint', [2]]);
});

test('a variable may be placed exactly if some order from there meets the goal', async () => {
  let refused = 0;
  for (const seed of range(24)) {
    const [random, n, tau] = [randomOf(seed), 5, 1 + (seed % 2)];
    const clauses = randomClauses(random, n, 8);
    const text = dimacs(n, clauses);
    if ((await solve(text)).status === 'unsat') {
      await assert.rejects(run('orderExercise', text, {}), /no solution/);
      continue;
    }
    const solution = modelsOf(n, clauses).at(-1);
    const cost = (set, one) => (isImplied(n, clauses, set, one, tau) ? 0 : 1);
    const restOf = (set) => solution.filter((one) => !set.includes(one));
    const known = { '': 0 };
    const fewest = (set) =>
      (known[restOf(set)] ??= Math.min(
        ...restOf(set).map((one) => cost(set, one) + fewest([...set, one])),
      ));
    const slack = seed % 3 === 0 ? 1 : 0;
    const goal = fewest([]) + slack;
    const follow = solution.map((one) => Number(one > 0)).join('');
    const options = { tau, follow, goal: slack ? goal : undefined };
    const sheet = [
      ['6', false],
      ['1.2', false],
    ];
    for (let set = [], guesses = 0; set.length < n;) {
      const one = solution[random(n)];
      const fresh = !set.includes(one);
      const right = fresh && guesses + cost(set, one) + fewest([...set, one]) <= goal;
      sheet.push([String(Math.abs(one)), right]);
      if (right) [guesses, set] = [guesses + cost(set, one), [...set, one]];
      else if (fresh) ++refused;
    }
    assert.equal((await assertMarks('orderExercise', text, options, sheet)).goal, goal);
    assert.equal((await assertModelAnswer('orderExercise', text, options)).bits.length, fewest([]));
  }
  assert.ok(refused > 10);
  await assert.rejects(run('orderExercise', 'a | b', { goal: 0 }), /No order meets this goal/);
});
