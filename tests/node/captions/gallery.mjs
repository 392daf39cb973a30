// What the gallery's lessons claim, by title.
import assert from 'node:assert/strict';
import { analyze, count, qbf, shrinkage, solve, tree } from 'perebor';
import { run } from '../../../build/node/engine.js';
import { cutSummaryOf, innerProductBound, measuredExponent } from '../../../build/node/figures.js';
import {
  clausesOf,
  countOf,
  grouped,
  guessesOf,
  leavesOf,
  near,
  occurrences,
  sizesAround,
  tryOf,
  TWO_GAMMA,
  variablesOf,
  word,
} from './numbers.mjs';

const countsOf = (text, values, more) =>
  Promise.all(values.map(async (n) => Number(await countOf(text, { n, ...more }))));
const rootOf = async (text, algorithm) => (await tree(text, { algorithm })).nodes[0];
const caseOf = async (text) => (await rootOf(text, 'finite-basis')).reason;

const counting = {
  async 'Beating brute force'({ text, says }) {
    says(`${word(await clausesOf(text))} clauses`);
    const brute = 2 ** (await variablesOf(text));
    says(`${grouped(await leavesOf(text, 'santhanam'))} leaves against ${grouped(brute)}`);
  },
  async 'Gates and definitions'({ text, says }) {
    const n = await variablesOf(text);
    says(`${2 ** n} pairs of ${word(n / 2)}-bit numbers, ${await countOf(text)} overflow`);
  },
  async 'Unused variables count'({ text, says }) {
    says(`${await variablesOf(text)} variables`);
    says('doubles', (await countOf(text.replace('100', '101'))) === 2n * (await countOf(text)));
  },
  async 'A projected count'({ text, says }) {
    says(`${word(await countOf(text.replace(/^c .*\n/gm, '')))} models`);
    says(`${word(await countOf(text))} patterns`);
    says(`${word(/show (.*) 0/.exec(text)[1].split(' ').length)} shown`);
  },
  async Queens({ text, says }) {
    says(`${word(Math.sqrt(await variablesOf(text)))} queens`);
    says(`in ${await countOf(text)} ways`);
    says((await countsOf(text, [1, 2, 3, 4, 5, 6, 7])).join(', '));
  },
  async 'The pigeonhole principle'({ text, says }) {
    const [m, n] = (await run('read', text)).parameters.map(({ value }) => word(value));
    says(`${m} pigeons fit into ${n} holes in ${await countOf(text)} ways`);
    says('m to 5', (await countOf(text, { m: 5 })) === 0n);
  },
  async 'Fibonacci by independent sets'({ text, says }) {
    says(`${word(await variablesOf(text))} vertices has ${await countOf(text)}`);
    const counts = await countsOf(text, [1, 2, 3, 4, 5, 6]);
    says('adds the two before', counts.join() === '2,3,5,8,13,21');
  },
  async 'Colouring a cycle'({ text, says }) {
    says(
      `${word((await variablesOf(text)) / 5)} colours paint a pentagon in ${await countOf(text)}`,
    );
    says('k = 2, only even', (await countsOf(text, [3, 4, 5, 6], { k: 2 })).join() === '0,2,0,2');
  },
  async 'Colouring a given graph'({ text, says }) {
    says(
      `${word((await variablesOf(text)) / 5)} colours paint this graph in ${await countOf(text)}`,
    );
    says(`edge (1,3), and ${await countOf(text.replace('(1,2),', '(1,2), (1,3),'))} are left`);
  },
  async 'A small Sudoku'({ text, says }) {
    const clues = text.match(/\(\d,\d,\d\)/g);
    const keeping = (some) => countOf(text.replace(/Clues = {.*?}/s, `Clues = {${some}}`));
    says(`the ${await keeping([])} grids`);
    says(`${word(clues.length)} clues leave just one`, (await countOf(text)) === 1n);
    const without = await Promise.all(
      clues.map((clue) => keeping(clues.filter((one) => one !== clue))),
    );
    says(
      'any clue, and more fit',
      without.every((models) => models > 1n),
    );
  },
  async 'A knapsack'({ text, says }) {
    const { value } = (await run('read', text)).parameters.find(({ name }) => name === 'goal');
    says(`${word(await countOf(text))} packings are worth ${value} or more`);
    const [best, better] = [await countOf(text, { goal: 15 }), await countOf(text, { goal: 16 })];
    says('goal to 15 for the best, which is alone', best === 1n && better === 0n);
  },
  async 'Tseitin’s formula'({ text, says }) {
    const counts = await Promise.all([0, 1, 2, 3, 4, 5, 6].map((m) => countOf(text, { m })));
    says(
      `${counts[0]} ways for even m`,
      counts.every((ways, m) => m % 2 || ways === counts[0]),
    );
    says(
      'none for odd m',
      counts.every((ways, m) => m % 2 === 0 || ways === 0n),
    );
  },
};

const trees = {
  async 'Slabs and dust'({ text, says }) {
    says(`${await leavesOf(text, 'brute')} assignments with ${await leavesOf(text, 'santhanam')}`);
  },
  async 'Savings beat occurrences'({ text, says }) {
    const [plain, weighed] = [await rootOf(text, 'santhanam'), await rootOf(text, 'cks')];
    says(`${plain.question} occurs most often, but setting ${weighed.question} removes more`);
    says('halves the tree', plain.leaves === 2 * weighed.leaves);
  },
  async 'The cut and the table'({ text, state, says }) {
    const { nodes } = await tree(text, { algorithm: 'cks', k: Number(state.k) });
    const has = (kind) => nodes.some(({ leaf }) => leaf === kind);
    says('are looked up', has('table'));
    says('go to brute force', has('brute'));
  },
  async 'Case 1: few linear nodes'({ text, says }) {
    const reason = await caseOf(text);
    says(`${word(reason.linearNodes)} parities`, reason.case === '1');
    says(`${word(await variablesOf(text))} variables`);
  },
  async 'Case 2: a frequent variable'({ text, says }) {
    const [root, ...children] = (await tree(text, { algorithm: 'finite-basis', depth: 1 })).nodes;
    says(`${root.question} occurs more often`, root.reason.case === '2');
    says('case 1 takes over', children.map(({ reason }) => reason.case).join() === '1,1');
  },
  async 'Case 3(a): a whole linear node'({ text, says }) {
    const reason = await caseOf(text);
    says(`setting ${reason.chosen.join(' and ')} together`, reason.case === '3a');
  },
  async 'Case 3(b): twins under one gate'({ text, says }) {
    const reason = await caseOf(text);
    says('two inputs', reason.case === '3b');
    says(`setting ${reason.chosen} is enough`);
  },
};

const simplifying = {
  async 'A first simplification'({ text, state, says }) {
    const [before, after] = await sizesAround(text, state.set);
    says('more than its own leaves', before - after > occurrences(text, state.set));
  },
  async 'One variable sets off a cascade'({ text, state, says }) {
    const [before, after] = await sizesAround(text, state.set, state.algorithm);
    says(`${word(occurrences(text, state.set))} leaves`);
    says(`${word(after)} of the ${word(before)}`);
  },
  async 'A table gate hides an xor'({ text, says }) {
    says('Gate 78 is (a ∧ b) ⊕ c', (await countOf('gate[78](a, b, c) ^ ((a & b) ^ c)')) === 0n);
    says('cancel d', !(await analyze(text)).simplified.includes('d'));
  },
  async 'Where 1.63 comes from'({ text, says }) {
    says('exactly 2γ', near((await analyze(text)).ratio, TWO_GAMMA));
    says('a lone literal saves less', (await analyze('x')).ratio < TWO_GAMMA);
  },
};

const shrinking = {
  async 'Shrinking faster than the variables'({ text, says }) {
    const { depths } = await shrinkage(text);
    const { size } = depths.find(({ share }) => share === 0.5);
    says('half of the variables set, far less than half', size.mean < depths[0].size.mean / 4);
  },
  async 'Parity has exponent 2'({ text, says }) {
    const slope = async (algorithm) =>
      measuredExponent(await shrinkage(text, { algorithm, samples: 30 }), 'size');
    says('n² leaves', (await run('measure', text)).size === (await variablesOf(text)) ** 2);
    says('slope 2', near(await slope('santhanam'), 2) && near(await slope('cks'), 2));
    says('a random choice is slower', (await slope('random')) < 1.9);
  },
  async 'Almost every branch shrinks'({ text, state, says }) {
    const result = await run('concentration', text, { k: Number(state.k) });
    says(`${result.k} of the ${result.variables} variables`);
    const { expected, heavy } = cutSummaryOf(result);
    says('a few branches pass', Math.max(...result.weights) > expected);
    says('none is heavy', heavy === 0);
  },
  async 'Parities cannot guess inner product'({ text, says }) {
    const profile = await run('profile', text);
    const each = innerProductBound(profile) / BigInt(profile.leaves);
    says(`${profile.leaves} leaves gains at most ${each} of ${grouped(2 ** profile.variables)}`);
  },
  async 'Small trees cannot guess parity'({ text, says }) {
    const { leavesByDepth, variables } = await run('profile', text);
    says(`${leavesByDepth[variables]} of the ${2 ** variables}`);
  },
  async 'Parity needs every leaf'({ text, says }) {
    const { leaves, advantage, variables } = await run('profile', text);
    says('as large as brute force', leaves === 2 ** variables && advantage === BigInt(leaves));
  },
  async 'A family of your own'({ text, says }) {
    const leaves = (n) => leavesOf(text, 'santhanam', { n });
    says('more slowly than brute force', (await leaves(16)) / (await leaves(12)) < 2 ** 4);
  },
};

const guessing = {
  async 'Forced or guessed'({ text, state, says }) {
    says(`τ = ${state.tau}, every variable`, (await guessesOf(text, state)) === 0);
    says('unique', (await countOf(text)) === 1n);
    says(`τ = 1 has to guess ${word(await guessesOf(text, { ...state, tau: '1' }))}`);
  },
  async 'The order matters'({ text, state, says }) {
    says(`${word(await guessesOf(text, state))} guesses`);
    says('costs none', (await guessesOf(text, { ...state, order: '1,2,3,4,5' })) === 0);
  },
  async 'Find a good order'({ text, state, says }) {
    const best = { ...state, order: 'c,d,a,b', follow: '1111' };
    says('needs no guess', (await guessesOf(text, best)) === 0);
  },
  async 'A wrong guess'({ text, state, says }) {
    const { steps, outcome } = await tryOf(text, state);
    const first = steps.findIndex(({ forced }) => !forced);
    const { assignment } = await solve(text);
    assert.equal(await countOf(text), 1n);
    says('first guess is wrong', steps[first].value !== assignment[steps[first].name]);
    says(`${word(steps.length - first)} steps later`, outcome === 'conflict');
  },
  async 'Many tries'({ text, says }) {
    const [follow] = (await run('ppszSolutions', text)).solutions;
    const order = Array.from(follow, (_, at) => at + 1).join();
    const guesses = (tau) => guessesOf(text, { tau, order, follow });
    const [few, many] = [await guesses('4'), await guesses('1')];
    const wins = async (tau, length) => {
      let found = 0;
      for (let bits = 0; bits < 2 ** length; bits++) {
        const options = { tau, order: JSON.parse(`[${order}]`) };
        const beta = bits.toString(2).padStart(length, '0');
        found += (await run('trace', text, { ...options, bits: beta })).outcome === 'solution';
      }
      return found;
    };
    says('saves guesses', few < many);
    says('doubles', (await wins(4, many)) === 2 ** (many - few) * (await wins(1, many)));
  },
  async 'Hashing in place of shuffling'({ text, says }) {
    const { search, names } = await run('ppszDerandomized', text, { algorithm: 'dppsz' });
    const all = names.reduce((product, _, at) => product * (at + 1), 1);
    says(`${grouped(search.orders)} orders stand in for ${grouped(all)}`);
  },
  async 'Many solutions, no coins'({ text, says }) {
    const { solutions, halvings, padding } = await run('ppszHalving', text);
    says(
      `at most ${word(halvings.length + padding.length)} variables`,
      halvings.at(-1).left === 1n,
    );
    says(`${solutions} solutions`);
  },
};

const games = {
  async 'Who moves first matters'({ text, says }) {
    says('∃ wins', (await qbf(text)).value);
    says('Swap the two', !(await qbf(text.replace('∀x ∃y', '∃y ∀x'))).value);
  },
  async 'A table hit'({ text, says }) {
    says('solved once', (await qbf(text, { algorithm: 'bottleneck' })).stats.hits === 1);
  },
  async 'The bottleneck'({ text, says }) {
    const { subproblems } = (await qbf(text, { algorithm: 'bottleneck' })).stats;
    const rounds = (await variablesOf(text)) / 2;
    const survivors = (await count(text.slice(text.indexOf('.') + 1))).count;
    says('doubles every round', survivors === 2n ** BigInt(rounds));
    says(`more than ${word(Math.max(...subproblems))} different`);
  },
  async 'Few occurrences, few subproblems'({ text, says }) {
    says(`${word((await qbf(text)).occurrenceBound)} times`);
  },
  async 'Take the last stone'({ text, says }) {
    // Taking two of five stones leaves a multiple of three, and taking one does not.
    const after = async (first) =>
      (await qbf(text.replace('ite(two_1,', `(two_1 ↔ ${first}) ∧ ite(two_1,`))).value;
    says('Five stones, and each move takes one or two', (await after(1)) && !(await after(0)));
  },
  async 'A game of n rounds'({ text, says }) {
    says('∃ wins', (await qbf(text)).value);
    says('1 move ahead, it loses', !(await qbf(text, { params: { ahead: 1 } })).value);
  },
};

export default { ...counting, ...trees, ...simplifying, ...shrinking, ...guessing, ...games };
