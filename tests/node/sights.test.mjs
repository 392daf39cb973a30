// The numbers in each panel's answer, sentence and facts, against oracles that share no code with it.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { generate } from 'perebor';
import { marksOf, plainText } from '../../build/node/figures.js';
import { PARTS } from '../../build/node/panels.js';
import { shown } from './examples.mjs';
import * as cnf from './oracles/clauses.mjs';
import * as oracle from './oracles/de-morgan.mjs';

const { isGate, range, substituted, simplified, written } = oracle;
const ALPHA = Math.sqrt(3) - 1;

const partsSeen = new Set();

async function seen(text, view, state = {}) {
  const sight = await shown({ text, view, state });
  assert.deepEqual(sight.slips, []);
  partsSeen.add(`${view} ${sight.part}`);
  const { answer = '', sentence, facts = [], pictures, last } = sight;
  const words = [answer, sentence].map(plainText).join(' ').replace(/\s/g, ' ');
  const where = `${words}\n${JSON.stringify(state)}\n${text}`;
  assert.doesNotMatch(
    words,
    /undefined|NaN|Infinity|(?<![\d,.])1 (model|leave|tile|guesse|variable|row|time)s/,
    where,
  );
  const scenes = pictures.map(({ scene }) => scene(640));
  return {
    last,
    scenes,
    where,
    facts: Object.fromEntries(facts.map((fact) => fact.map(plainText))),
    labels: scenes.flatMap(marksOf).flatMap(({ label }) => (label ? plainText(label) : [])),
    /** The words fit the pattern, and each # in it stands for the number in its place. */
    says(pattern, ...numbers) {
      const number =
        '(?<![\\d,.])(?:≈ )?((?:(?:just )?(?:over|under) )?−?[\\d,]+(?:\\.\\d+)?(?: × 10[⁻⁰¹²³⁴-⁹]+|%)?|2[⁰¹²³⁴-⁹]+)';
      const match = new RegExp(pattern.replaceAll('#', `${number}(?![⁰¹²³⁴-⁹])`)).exec(words);
      assert.ok(match, `${pattern} in ${where}`);
      numbers.forEach((wanted, at) => is(match[at + 1], wanted, where));
      return match.slice(1).map(valueOf);
    },
  };
}

function valueOf(text) {
  const [, base, raised] = /^(?:[a-z ]+)?(.*?)([⁻⁰¹²³⁴-⁹]*)%?$/.exec(
    text.replaceAll(',', '').replace('−', '-'),
  );
  const exponent = Number(raised.normalize('NFKC').replace('−', '-'));
  if (!raised) return Number(base) / (text.endsWith('%') ? 100 : 1);
  return base === '2' ? 2 ** exponent : parseFloat(base) * 10 ** exponent;
}

/** A whole number that is written out must be exact, and so must none and all. */
function is(text, wanted, where) {
  const message = `${text} should be ${wanted}: ${where}`;
  if (typeof wanted === 'bigint' && /^−?[\d,]+$/.test(text))
    return assert.equal(BigInt(text.replaceAll(',', '').replace('−', '-')), wanted, message);
  const slack = /[%×]/.test(text) ? 0.005 * Math.abs(Number(wanted)) : 0.0051;
  assert.ok(Math.abs(valueOf(text) - Number(wanted)) <= slack, message);
}

const chain = (gate, literals) => literals.reduce((f, one) => [gate, f, one]);
const negated = (f) =>
  isGate(f) ? [f[0] === '&' ? '|' : '&', negated(f[1]), negated(f[2])] : f === !!f ? !f : -f;

/** Random ones with constants and unused variables, then the extremes. */
const FORMULAS = [
  ...range(14).map((seed) => {
    const random = oracle.randomOf(seed);
    const used = 2 + random(4);
    const f = oracle.randomFormula(random, used, 4 + random(8));
    const g = seed % 3 ? f : substituted(f, oracle.randomLiteral(random, used));
    return [seed % 7 ? g : ['&', g, negated(g)], seed % 5 ? used + random(2) : 60];
  }),
  [true, 2],
  [false, 1],
  [-1, 1],
  [['|', 1, -1], 3],
  [chain('&', range(60)), 60],
  [chain('|', range(60)), 60],
].map(([f, n]) => ({ f, n, text: oracle.declared(f, n), all: 1n << BigInt(n) }));

/** The leaves of the tree in the order of the run. */
function leavesOf(f, n, algorithm = 'santhanam', path = []) {
  const g = simplified(f, algorithm);
  if (g === !!g) return [{ value: g, path, points: 1n << BigInt(n - path.length) }];
  const { x, children } = oracle.optionsAt(g, n, algorithm).find(({ best }) => best);
  return children.flatMap((child, at) => leavesOf(child, n, algorithm, [...path, at ? x : -x]));
}
const sum = (numbers) => numbers.reduce((a, b) => a + b, 0n);
const modelsIn = (leaves) => sum(leaves.map(({ value, points }) => (value ? points : 0n)));
function countOf(f, n) {
  const g = simplified(f);
  const x = oracle.preorder(g).find(Number.isInteger);
  if (!x) return BigInt(g) << BigInt(n);
  return countOf(substituted(g, x), n - 1) + countOf(substituted(g, -x), n - 1);
}
const share = (part, whole) => Number(part) / Number(whole);

test('the Count view', async () => {
  for (const { f, n, text, all } of FORMULAS) {
    const count = countOf(f, n);
    if (n < 9) assert.equal(count, BigInt(oracle.modelsOf(f, n)));
    const plain = await seen(text, 'count');
    plain.says('^# models? The formula has # model', count, count);
    if (count === 0n) plain.says('None of the # .*unsatisfiable', all);
    else if (count === all) plain.says('All of the # .*tautology', all);
    else plain.says('That is # of the #', share(count, all), all);
    const given = (literal) => countOf(['&', literal, f], n);
    if (n === 6 && count > 0n) {
      const shares = plain.labels.filter((label) => label.endsWith('%'));
      range(n).forEach((x) => is(shares[x - 1], share(given(x), count), plain.where));
    }

    const assuming = await seen(text, 'count', { assume: '-x1' });
    assuming.says('has # models? with x₁ = 0', given(-1));
    if (n <= 5)
      assuming.says(
        'true in # rows? of #, and in # of the # with',
        count,
        all,
        given(-1),
        all / 2n,
      );

    if (count === 0n) continue;
    const chosen = await seen(text, 'count', { model: `${count}` });
    if (count < 1e15) chosen.says('Model # of #', count, count);
    // The last model has each variable true if it can be.
    const last = range(n).reduce(
      (set, x) => [...set, countOf([...set, x].reduce(substituted, f), n) > 0n ? x : -x],
      [],
    );
    const values = chosen.labels.filter((label) => /^[01]$/.test(label));
    assert.deepEqual(
      values,
      last.map((one) => `${Number(one > 0)}`),
      chosen.where,
    );
  }
  const sequence = await seen('param n = 3; or(i in 1..n: x_i)', 'count', { sequence: 'n=2..4' });
  sequence.says('From n = # on, the counts are #; #; #', 2, 3, 7, 15);
  assert.deepEqual(sequence.labels, ['n', '2', '3', '4', 'count', '3', '7', '15']);
});

test('the tree, its run and its cube', async () => {
  for (const { f, n, text, all } of FORMULAS) {
    for (const algorithm of n < 9 ? ['santhanam', 'cks'] : ['santhanam']) {
      const leaves = leavesOf(f, n, algorithm);
      const count = modelsIn(leaves);
      const at = (state) => seen(text, 'tree', { algorithm, ...state });
      const tree = await at();
      tree.says(
        '^# models? among # assignments.* needs # lea\\w+, and brute force #',
        count,
        all,
        leaves.length,
        all,
      );
      for (const { description } of tree.scenes[0].shapes.filter(({ marks }) => marks))
        assert.equal(description.match(/model/g).length, 1, description);

      const cube = await at({ panel: 'cube' });
      cube.says(
        'divides the # assignments into # tiles?, which holds? # model',
        all,
        leaves.length,
        count,
      );
      // However rare the models are, the picture has some green.
      const green = cube.scenes.flatMap(marksOf).filter(({ fill }) => fill === 'true');
      assert.equal(green.length > 0, count > 0n, cube.where);
      const settledBy = (tiles) =>
        share(sum(leaves.slice(0, tiles).map(({ points }) => points)), all);
      const most = leaves.length - 1;
      const filling = await at({ panel: 'cube', step: `${most}` });
      filling.says('has settled # of the # assignments with # tile', settledBy(most), all, most);
      assert.doesNotMatch(filling.where, /100%/);

      const end = await at({ panel: 'run', step: 'last' });
      assert.equal(end.facts.leaves, `${leaves.length}`, end.where);
      for (const { facts, where } of [end, await at({ panel: 'run', step: `${end.last >> 1}` })]) {
        is(facts['models so far'], modelsIn(leaves.slice(0, facts.leaves)), where);
        is(facts.settled, settledBy(facts.leaves), where);
      }
      if (n > 5) continue;
      const built = await at({ exercise: 'build', answers: '*' });
      built.says(
        'has # models?. The tree found that with # lea\\w+, where brute force has #',
        count,
        leaves.length,
        all,
      );
    }
  }
  const goal = await seen('(x1 | x2) & (~x1 | x3) & (x4 | x2)', 'tree', { exercise: 'goal' });
  const leaves = leavesOf(
    chain('&', [
      ['|', 1, 2],
      ['|', -1, 3],
      ['|', 4, 2],
    ]),
    4,
  );
  goal.says('has # models and a tree of # leaves', modelsIn(leaves), leaves.length);
});

const weightOf = (f) => oracle.weightOf(f).leaves + ALPHA * oracle.weightOf(f).twigs;

test('a simplification, and the savings', async () => {
  for (const { f, n, text } of FORMULAS) {
    for (const step of ['0', '1', 'last']) {
      const rules = await seen(text, 'simplify', { set: '-x1', step });
      rules.says(
        'of #: the size is #',
        rules.last,
        rules.labels.filter((label) => /x/.test(label)).length,
      );
    }
    if (n > 9) continue;
    const g = simplified(f, 'cks');
    const savings = await seen(text, 'simplify', { panel: 'savings' });
    if (g === !!g) {
      savings.says('nothing to save');
      continue;
    }
    const saved = [...oracle.restrictions(g, n)]
      .filter(([literal]) => oracle.occurrences(g, literal))
      .reduce((total, [, left]) => total + weightOf(g) - weightOf(left), 0);
    savings.says('The savings are # times', saved / weightOf(g));
    is(savings.facts['this formula, σ/w'], saved / weightOf(g), savings.where);
  }
});

test('the Shrinkage view', async () => {
  for (const { f, n, text, all } of FORMULAS) {
    const leaves = leavesOf(f, n);
    const within = (depth) =>
      share(sum(leaves.map(({ path, points }) => (path.length <= depth ? points : 0n))), all);
    const branches = await seen(text, 'shrinkage', { compare: 'none' });
    if (leaves.length === 1) branches.says('simplifies to a constant');
    else {
      const [, depth] = branches.says(
        'half of # random branches end within # of the # variable',
        200,
      );
      branches.says('of the # variable', n);
      assert.ok(within(depth) > 0.38 && within(depth - 1) < 0.62, branches.where);
    }

    const g = simplified(f, 'cks');
    const cut = await seen(text, 'shrinkage', { panel: 'concentration', k: '1', samples: '5' });
    if (g === !!g) cut.says('simplifies to a constant');
    else {
      const bound = weightOf(g) * n ** (-(5 - Math.sqrt(3)) / 2);
      cut.says('With 1 of the # variables? left, the weight is # or more', n, 2 * bound);
      is(cut.facts['weight at the root'], weightOf(g), cut.where);
      is(cut.facts['bound on the mean'], bound, cut.where);
    }

    // On any other leaf, parity is true as often as false.
    const deepest = leaves.filter(({ path }) => path.length === n);
    const agrees = ({ value, path }) => path.filter((one) => one > 0).length % 2 === Number(value);
    const advantage = sum(deepest.map((leaf) => (agrees(leaf) ? 1n : -1n)));
    const parity = await seen(text, 'shrinkage', { panel: 'parity' });
    parity.says(
      'on parity is #, and the tree has # lea.* on # of the # ',
      advantage,
      leaves.length,
      share(all + advantage, 2n * all),
      all,
    );
    if (advantage !== 0n) assert.doesNotMatch(parity.where, /parity on 50%/);
    is(parity.facts['leaves at depth n'], deepest.length, parity.where);

    if (n < 2 || n > 9) continue;
    const half = n >> 1;
    const agreeing = cnf.modelsOf(n, []).filter((row) => {
      const pairs = range(half).filter((x) => row.includes(x) && row.includes(x + half)).length;
      const product = (pairs + Number(n % 2 && row.includes(n))) % 2 === 1;
      return simplified(row.reduce(substituted, f)) === product;
    }).length;
    const inner = await seen(text, 'shrinkage', { panel: 'parity', against: 'inner-product' });
    inner.says(
      'inner product is #\\..* on # of the',
      BigInt(2 * agreeing) - all,
      share(agreeing, all),
    );
  }
  const growth = (text, state) => seen(text, 'shrinkage', { panel: 'growth', ...state });
  (await growth('a', { family: 'xor-chain' })).says('about # under Santhanam; # under', 2, 1);
  // The tree of n literals has n + 1 leaves, and the curve ends at 40.
  (await growth('param n = 2; and(i in 1..n: x_i)')).says('about # under', (41 / 21) ** (1 / 20));
});

const ordersOf = (items) =>
  items.length === 0
    ? [[]]
    : items.flatMap((x) => ordersOf(items.filter((y) => y !== x)).map((rest) => [x, ...rest]));

test('the PPSZ view', async () => {
  const randoms = range(10).map((seed) => {
    const random = oracle.randomOf(seed);
    const n = 3 + random(2);
    return [n, cnf.randomClauses(random, n - Number(seed % 3 === 0), seed + 1, 1 + (seed % 2))];
  });
  // The constants, and a conflict that takes a guess to find.
  const extremes = [
    [2, []],
    [2, [[]]],
    [
      3,
      [
        [1, 2],
        [1, -2],
        [-1, 2],
        [-1, -2],
      ],
    ],
  ];
  for (const [n, clauses] of [...randoms, ...extremes]) {
    const [text, models] = [cnf.dimacs(n, clauses), cnf.modelsOf(n, clauses)];
    const at = (panel, state) => seen(text, 'ppsz', { panel, tau: '1', ...state });

    const tried = await at('try', { step: 'last' });
    const { variables, solutions, 'guesses in all': guesses } = tried.facts;
    const guessed = tried.labels.filter((label) => label === 'guessed').length;
    assert.deepEqual(
      [variables, tried.facts.clauses, solutions, guesses].map(Number),
      [n, clauses.length, models.length, guessed],
      tried.where,
    );

    const [frozen, many] = [
      await at('frozen'),
      await at('many', { samples: '2000', follow: models[0]?.map((one) => +(one > 0)).join('') }),
    ];
    const [search, end] = [
      await at('derandomized', { algorithm: 'dppsz-general' }),
      await at('rounds', { step: 'last' }),
    ];
    if (models.length === 0) {
      for (const sight of [frozen, many, search, end]) sight.says('no solution');
      continue;
    }
    const fixed = range(n).filter(
      (x) => new Set(models.map((row) => row[x - 1])).size === 1,
    ).length;
    if (fixed === 0) frozen.says('No variable of this formula is frozen');
    else
      assert.deepEqual(
        [frozen.facts.frozen, frozen.facts.liquid],
        [`${fixed}`, `${n - fixed}`],
        frozen.where,
      );

    const guessesFor = (model) =>
      ordersOf(model).map(
        (order) =>
          order.filter((one, step) => !cnf.isImplied(n, clauses, order.slice(0, step), one, 1))
            .length,
      );
    const mean = (numbers) => numbers.reduce((a, b) => a + b) / numbers.length;
    const [estimate] = many.says('with # guess(?:es)? on average');
    assert.ok(Math.abs(estimate - mean(guessesFor(models[0]))) < 0.08, many.where);
    is(many.facts['random orders'], 2000, many.where);
    if (clauses.length > 0) is(many.facts['(1 − λ₃)n'], (2 * Math.LN2 - 1) * n, many.where);
    const chance = models.length * mean(models.flatMap(guessesFor).map((count) => 2 ** -count));
    many.says('with probability # at τ = 1', chance);

    if (models.length === 1) search.says('the solution is unique');
    else
      search.says('starts from # solutions.* δ = #,', models.length, Math.log2(models.length) / n);
    end.says(
      'A solution, after # guess(?:es)? and # forced',
      ...['guessed', 'forced'].map((how) => end.labels.filter((label) => label === how).length),
    );
  }
  const wide = await seen(cnf.dimacs(60, [[1], [-1, 2]]), 'ppsz', {
    step: 'last',
    order: range(60).join(),
    tau: '1',
  });
  wide.says('after # guesses and # forced steps.* 1/#', 58, 2, 2 ** 58);
  is(wide.facts.solutions, 1n << 58n, wide.where);
  const sixty = (panel, state) =>
    seen(cnf.dimacs(60, [[1], [-1, 2]]), 'ppsz', { panel, tau: '2', ...state });
  const { facts } = await sixty('frozen');
  assert.deepEqual([facts.frozen, facts.liquid], ['2', '58']);
  (await sixty('many', { samples: '20' })).says('with # guesses on average, out of #', 58, 60);
  const units = cnf.dimacs(
    60,
    range(60).map((x) => [x % 2 ? x : -x]),
  );
  (await seen(units, 'ppsz', { panel: 'derandomized', tau: '1' })).says(
    'round #: .* needs #',
    0,
    0,
  );
  (await seen(units, 'ppsz', { panel: 'rounds', tau: '1' })).says(
    'after # guesses and # forced',
    0,
    60,
  );
  const lambda = await seen('a', 'ppsz', { panel: 'lambda', depth: '1' });
  lambda.says('at least #\\. The limit is λ₃ = #', 1 / 3, 2 - 2 * Math.LN2);
});

/** The bottleneck method, which only takes the constants out. */
function search(f, universal) {
  const folded = (g) => {
    if (!isGate(g)) return g;
    const [a, b, and] = [folded(g[1]), folded(g[2]), g[0] === '&'];
    return a === !and || b === !and ? !and : a === and ? b : b === and ? a : [g[0], a, b];
  };
  const [table, work] = [new Map(), { nodes: 0, hits: 0 }];
  function solve(g) {
    work.nodes++;
    if (g === !!g) return g;
    if (table.has(written(g))) return (work.hits++, table.get(written(g)));
    const x = Math.min(...oracle.preorder(g).filter(Number.isInteger).map(Math.abs));
    const wins = [-x, x].some((one) => solve(folded(substituted(g, one))) !== universal(x));
    table.set(written(g), wins !== universal(x));
    return wins !== universal(x);
  }
  return { value: solve(folded(f)), ...work, stored: table.size };
}

test('the QBF view', async () => {
  for (const [seed, { f, n }] of FORMULAS.entries()) {
    const universal = (x) => seed < 18 && (x + seed) % 3 === 0;
    const text = `${range(n)
      .map((x) => `${universal(x) ? 'forall' : 'exists'} x${x}`)
      .join(' ')}: ${written(f)}`;
    const { value, nodes, hits, stored } = search(f, universal);
    const work = [`${nodes}`, `${hits}`];
    for (const algorithm of n < 9 ? ['auto', 'brute'] : ['auto']) {
      for (const panel of ['tree', 'subproblems']) {
        const { says, facts, where, scenes } = await seen(text, 'qbf', { algorithm, panel });
        says(value ? '^True. ∃ wins' : '^False. ∀ wins');
        assert.equal(facts.n, `${n}`, where);
        if (scenes.length > 0)
          assert.deepEqual(
            [facts['nodes visited'], facts['table hits'].split(' ')[0]],
            work,
            where,
          );
      }
    }
    const end = await seen(text, 'qbf', { panel: 'run', step: 'last' });
    assert.deepEqual(Object.values(end.facts), ['100%', '0', `${stored}`], end.where);
    // The solver wins if it can, whatever the reader plays.
    const side = value ? 'forall' : 'exists';
    let played = await seen(text, 'qbf', { panel: 'play', side });
    for (let moves = '1'; /Your move/.test(played.where); moves += moves.length % 2)
      played = await seen(text, 'qbf', { panel: 'play', side, moves });
    played.says(`now ${value}. The solver wins`);
    if (n > 40) continue;
    const won = await seen(text, 'qbf', { exercise: 'win', answers: '*' });
    won.says(value ? 'now true, so ∃ wins' : 'now false, so ∀ wins');
  }
  const equal = (x) => ['|', ['&', x, x + 1], ['&', -x, -x - 1]];
  const equalities = chain(
    '&',
    range(16).map((round) => equal(2 * round - 1)),
  );
  const structured = await seen('forall x: x', 'qbf', { panel: 'structured' });
  structured.says(
    'With # variables.* visits # nodes',
    32,
    search(equalities, (x) => x % 2 === 1).nodes,
  );
  // The last of 2⁶⁰ assignments is the only model, and until then not all are settled.
  const late = `exists ${range(60).map(written).join(' ')}: ${written(chain('&', range(60)))}`;
  const { last } = await seen(late, 'qbf', { panel: 'run' });
  const before = await seen(late, 'qbf', { panel: 'run', step: `${last - 61}` });
  assert.equal(before.facts['assignments settled'], 'over 99.9%');
});

test('the game tree’s table hits are those that it marks, whichever algorithm decides', async () => {
  const { text } = await generate('equality-chain', { n: 3 });
  for (const [state, hits, marked] of [
    [{}, '2', 2],
    [{ algorithm: 'brute' }, '2', 2],
    [{ open: '1' }, '2 (1 drawn)', 1],
  ]) {
    const { facts, labels } = await seen(text, 'qbf', state);
    assert.deepEqual(
      [facts['table hits'], labels.filter((label) => label === 'table hit').length],
      [hits, marked],
    );
  }
});

test('the opening that the verdict names is the one that the game tree draws', async () => {
  let openings = 0;
  for (const seed of range(30)) {
    const clauses = cnf.randomClauses(oracle.randomOf(seed), 16, 10);
    const text = cnf
      .dimacs(16, clauses)
      .replace('\n', `\ne 1 2 3 0\na 4 0\ne ${range(16).slice(4).join(' ')} 0\n`);
    const { where, scenes } = await seen(text, 'qbf');
    const [, opening] = /∃ wins the game by opening with (.*?)\./.exec(where) ?? [];
    if (!opening) continue;
    openings++;
    const nodes = new Map(scenes[0].shapes.map(({ id, description }) => [id, description]));
    for (let id = 'p', asked; (asked = /∃(x[₁₂₃]),/.exec(nodes.get(id)));) {
      id += RegExp(`${asked[1]} = (.)`).exec(opening)[1];
      assert.match(nodes.get(id), /on the winning strategy/, where);
    }
  }
  assert.ok(openings >= 10);
});

test('the tests above have seen every panel', (t) => {
  if (partsSeen.size === 0) return t.skip('they did not run');
  for (const [view, { panels }] of Object.entries(PARTS))
    for (const panel of Object.keys(panels)) assert.ok(partsSeen.has(`${view} ${panel}`), panel);
});
