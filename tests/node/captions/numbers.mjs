// Numbers as captions write them, and the measurements that several claims share.
import { count, trace } from 'perebor';
import { run } from '../../../build/node/engine.js';

const WORDS = 'zero one two three four five six seven eight nine ten eleven twelve'.split(' ');
// “One” is mostly a pronoun, and a 0 or 1 that something is set to is a truth value.
const NUMBER = new RegExp(
  `(?<![\\w.]|set \\w+ to )\\d[\\d,.]*|\\b(${WORDS.slice(2).join('|')}|\\w+teen|\\w{3,5}ty(?<!parity|empty)|` +
    'hundred|thousand|half|halves|quarter|twice|doubles?)\\b',
  'g',
);

export const numbersIn = (caption) => caption.match(NUMBER) ?? [];
export const word = (number) => WORDS[Number(number)];
export const grouped = (number) => number.toLocaleString('en-US');

export const variablesOf = async (text) => (await run('read', text)).variables;
export const countOf = async (text, params) => (await count(text, { params })).count;
export const leavesOf = async (text, algorithm, params) =>
  (await run('profile', text, { algorithm, params })).leaves;
export const occurrences = (text, name) => text.match(new RegExp(`\\b${name}\\b`, 'g')).length;
export const clausesOf = async (text) => (await run('ppszFrozen', text)).clauseCount;

/** The sizes before and after the first variable called `name` is made true. */
export async function sizesAround(text, name, algorithm) {
  const { variables } = await run('simplify', text, { algorithm });
  const set = [variables.find((one) => one.name === name).variable];
  const { steps } = await run('simplify', text, { algorithm, set });
  return [steps[0].size, steps.at(-1).size];
}

/** The try that a view's state shows. */
export async function tryOf(text, { tau, order, follow, seed }) {
  const { names } = await run('ppszFrozen', text);
  const numberOf = (name) => Number(name) || names.indexOf(name) + 1;
  const options = { tau: tau && Number(tau), order: order?.split(',').map(numberOf) };
  return follow
    ? run('ppszTry', text, { ...options, follow })
    : trace(text, { ...options, seed: seed && Number(seed) });
}
export const guessesOf = async (text, state) =>
  (await tryOf(text, state)).steps.filter(({ forced }) => !forced).length;

const ALPHA = Math.sqrt(3) - 1;
export const TWO_GAMMA = 4 - ALPHA;
export const near = (a, b, within = 1e-9) => Math.abs(a - b) < within;
