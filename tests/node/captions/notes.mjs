// What the captions of the notes claim, by the figure's id.
import { analyze, qbf, tree } from 'perebor';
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
  async clauses({ says }) {
    const family = 'param m = 1; and(i in 1..m: a_i | b_i | c_i)';
    says('cannot approach 1', (await leavesOf(family, 'santhanam', { m: 5 })) > 3 ** 5);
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
    says('2n−r models', BigInt(sum) === (await countOf(text)));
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
  async frozen({ text, says }) {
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
