// What the captions of the notes claim, by the figure's id.
import { analyze, qbf, tree } from 'perebor';
import { run } from '../../../build/node/engine.js';
import { cutSummaryOf, innerProductBound, plainText } from '../../../build/node/figures.js';
import { showPlace, within } from '../../../build/node/publish.js';
import {
  countOf,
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

const sentenceAt = async (text, view, state) =>
  plainText((await within({}, (control) => showPlace({ text, view, state }, control))).sentence);

export default {
  async brute({ text, says }) {
    says(
      `${word(await variablesOf(text))} variables, ${word(await leavesOf(text, 'brute'))} leaves`,
    );
  },
  async simplified({ text, says }) {
    const { nodes } = await tree(text);
    says('is never asked for', nodes.flatMap(({ question }) => question).join() === 'x,z,y');
  },
  async siblings({ text, state, says }) {
    const [before, after] = await sizesAround(text, state.set, state.algorithm);
    says(`${state.set} = 1`);
    says(`${word(occurrences(text, state.set))} leaves hold`);
    says(`${word(before - after)} leaves go`);
  },
  async cube({ text, says }) {
    const [few, all] = [await leavesOf(text, 'santhanam'), await leavesOf(text, 'brute')];
    says(`${2 ** (await variablesOf(text))} assignments, in ${few} tiles and in ${all}`);
  },
  async parity({ text, says }) {
    const { leaves, leavesByDepth, variables } = await run('profile', text);
    says(`${leaves} leaves, only the ${leavesByDepth[variables]} at`);
  },
  async concentration({ text, state, says }) {
    const result = await run('concentration', text, { k: Number(state.k) });
    const { chance, heavy } = cutSummaryOf(result);
    says(`${result.k} of ${result.variables} variables`);
    says(`${Math.round(100 * chance)}%`);
    says('none of these', heavy === 0);
  },
  async 'inner-product'({ text, says }) {
    const profile = await run('profile', text);
    says(`${profile.leaves} leaves on ${profile.variables} variables`);
    says(`at most ${innerProductBound(profile) / BigInt(profile.leaves)}`);
  },
  async andreev({ text, state, says }) {
    const never = `vars ${(await run('read', text)).names}; 0`;
    const { agreements, variables } = await run('agreement', never, { against: state.against });
    says('mostly false', 2 * Number(agreements) > 2 ** variables);
    says('mostly true', 2 * Number(await countOf(text)) > 2 ** variables);
    const own = await run('agreement', text, { against: state.against });
    says('worse than a coin', 2 * Number(own.agreements) < 2 ** variables);
  },
  async write({ text, says }) {
    const { names, values } = await run('truthTable', text);
    const lamps = (row) => row.toString(2).padStart(names.length, '0');
    const isWanted = (row) => row > 0 && !lamps(row).includes('11');
    says(`${word(names.length)} lamps`);
    says(
      'no two neighbours',
      [...values].every((value, row) => isWanted(row) === (value === '1')),
    );
  },
  async structured({ text, says }) {
    const { subproblems } = (await qbf(text, { algorithm: 'bottleneck' })).stats;
    says(`more than ${word(Math.max(...subproblems))} different`);
  },
  async run({ text, state, says }) {
    says(
      'finished the left side',
      /comes back.* x = 0/.test(await sentenceAt(text, 'tree', state)),
    );
  },
  async rounds({ text, state, says }) {
    says('try that succeeds', /A solution/.test(await sentenceAt(text, 'ppsz', state)));
  },
  async search({ text, state, says }) {
    says('at the', /table hit/.test(await sentenceAt(text, 'qbf', state)));
    says('table hit', (await qbf(text, { algorithm: 'bottleneck' })).stats.hits === 1);
  },
  async tight({ text, says }) {
    const { savings, size, twigs, ratio } = await analyze(text);
    says(`σ = ${savings.leaves} + ${savings.twigs}α`, near(ratio, TWO_GAMMA));
    says(`w = ${size} + α`, twigs === 1);
  },
  async 'parity-tree'({ text, says }) {
    const { nodes, variables } = await tree(text, { algorithm: 'finite-basis', depth: 9 });
    const ranks = nodes.filter(({ leaf }) => leaf === 'true').map(({ path }) => path.length);
    const sum = ranks.reduce((models, rank) => models + 2 ** (variables - rank), 0);
    says('halves its models', BigInt(sum) === (await countOf(text)));
  },
  async 'unit-try'({ text, state, says }) {
    const guesses = await guessesOf(text, state);
    says(`τ = ${state.tau}`);
    says(`${word(guesses)} guesses`);
    says(`once in ${word(2 ** guesses)}`, (await countOf(text)) === 1n);
  },
  async 'three-try'({ text, state, says }) {
    says(`τ = ${state.tau}`);
    says('force each variable', (await guessesOf(text, state)) === 0);
  },
  async frozen({ text, state, says }) {
    const [follow] = (await run('ppszSolutions', text)).solutions;
    const options = { tau: Number(state.tau), follow, variable: 1, depth: 2 };
    says('a level past', (await run('ppszTree', text, options)).paperDepth === options.depth - 1);
    says(`${word(await countOf(text))} solution`);
  },
  async 'too-deep'({ text, state, says }) {
    const stepOf = async (tau) => (await tryOf(text, { ...state, tau })).steps[1];
    says(`${word((await stepOf('8')).reason.length)} clauses`);
    says(`τ = ${state.tau}, x is guessed`, !(await stepOf(state.tau)).forced);
  },
  async copying({ text, says }) {
    const { value, stats } = await qbf(text, { algorithm: 'bottleneck' });
    says('∃ wins', value);
    says('solved once', stats.subproblems[2] === 1 && stats.subproblems[4] === 1);
  },
};
