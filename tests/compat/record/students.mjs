// Plays the exercises in a release's page, by its own controls, and hands the work in.
/* global lastOrder */
import assert from 'node:assert/strict';
import { fragment } from '../../browser/harness/serve.mjs';
import { randomFrom } from '../../node/notations/formulas.mjs';
import { embedOf } from '../embeds.mjs';
import { ADDER } from './calls.mjs';

const MUX = '(x ∧ y) ∨ (¬x ∧ z)';
const TIED = '(a | b) & (~a | c) & (b | ~c) | d & ~b';
const FAMILY = 'param n = 2;\nand(i in 1..n: x_i | !x_{i+1})';
const REDUNDANT = '(x | y & ~x) & (0 | z & (z | w)) & (1 | w) & (~y | y & w)';
const CLAUSES =
  '(a | b | c) & (~a | b | d) & (a | ~c | e) & (~b | ~d | e) & (~a | ~b | ~e) & (c | d | ~e)';
const CHAIN = '(¬a ∨ b ∨ ¬d) ∧ (¬c ∨ d) ∧\n(a ∨ ¬c ∨ ¬d) ∧ c';
const CONFLICT = '(a | b | c) & (a | b | ~c) & (a | ~b | c) & (a | ~b | ~c) & (~a | c)';
const WON = '∃a ∀b ∃c ∀d.\n(a ∨ d) ∧ (b ⊕ c) ∧ (a ∨ ¬b ∨ c)';
const LOST = 'forall x exists y forall z exists u: (x | z) & (y ^ u) | y & ~z & x';

/**
 * What each student does, in turn: `right` and `random` make one move, `finish` makes right moves
 * to the end, `blunder` makes random ones to the end, «…» is typed, and the rest are BUTTONS.
 */
const PLAYS = [
  'finish',
  'blunder',
  'random random hint hint right random undo right show random',
  'hint show undo hint right undo undo random model undo right model',
  'random right another random right hint finish',
  'right random restart another another show random right',
];
const BUTTONS = {
  hint: 'Hint',
  show: 'Show this step',
  undo: 'Undo',
  model: 'Model answer',
  another: 'Another one',
  restart: 'Start again',
};

/** A view, a text, its state, and the plays. An `exercise` that is a bare flag is in an embed. */
const TASKS = [
  ['tree', MUX, { exercise: 'build' }, PLAYS],
  ['tree', TIED, { exercise: 'build', algorithm: 'cks' }, PLAYS.slice(1, 5)],
  ['tree', TIED, { exercise: '', compact: '' }, ['blunder']],
  ['tree', FAMILY, { exercise: 'build', params: 'n=3', caption: 'Week 2' }, ['random finish']],
  ['tree', "A'B + AB'C", { exercise: 'build' }, ['blunder']],
  ['tree', TIED, { exercise: 'goal' }, PLAYS.filter((play) => play !== 'blunder')],
  [
    'tree',
    'a & b | a & c | b & c',
    { exercise: 'goal', algorithm: 'cks' },
    ['«maj(a, b, c)» «a & (» «a & q» «a % half, 50%2C» «a | b» hint «xor(a, b, c)»', '«¬c» «a⊕b»'],
  ],
  ['simplify', REDUNDANT, { exercise: 'rules' }, PLAYS],
  ['simplify', REDUNDANT, { exercise: 'rules', algorithm: 'cks' }, ['blunder', PLAYS[4]]],
  ['simplify', TIED, { exercise: 'rules', algorithm: 'santhanam', set: 'a,-d' }, ['blunder']],
  ['simplify', TIED, { exercise: '' }, ['random finish']],
  ['simplify', 'maj(a, b, maj(a, c, ~d)) & (a | d)', { exercise: 'rules' }, ['blunder', PLAYS[4]]],
  ['simplify', '(a ^ b ^ a) & (c ^ 1) | a & c', { exercise: 'rules' }, ['blunder', PLAYS[4]]],
  ['ppsz', CLAUSES, { exercise: 'try' }, PLAYS],
  ['ppsz', CLAUSES, { exercise: 'try', tau: '1', seed: '7' }, ['random random finish', PLAYS[4]]],
  ['ppsz', CLAUSES, { exercise: 'try', tau: '3', order: 'c,a,e,b,d', follow: '10110' }, ['finish']],
  ['ppsz', CONFLICT, { exercise: 'try', tau: '2', order: '1,2,3', bits: '0' }, ['blunder']],
  ['ppsz', CHAIN, { exercise: '', tau: '2' }, ['random finish']],
  ['ppsz', ADDER, { exercise: 'try', output: 'carry', tau: '1' }, ['random right finish']],
  ['ppsz', CLAUSES, { exercise: 'order' }, PLAYS],
  ['ppsz', CHAIN, { exercise: 'order', tau: '1' }, ['blunder', PLAYS[4]]],
  ['ppsz', CHAIN, { exercise: 'order', tau: '1', goal: '1' }, ['blunder']],
  ['ppsz', CLAUSES, { exercise: 'order', tau: '1', follow: '10110' }, ['blunder']],
  ['qbf', WON, { exercise: 'win' }, PLAYS],
  ['qbf', LOST, { exercise: 'win' }, PLAYS.slice(1, 4)],
  ['qbf', 'p cnf 3 3\na 2 0\ne 3 0\n1 2 0\n-2 3 0\n2 -3 0\n', { exercise: '' }, ['blunder']],
];

function spy() {
  const post = Worker.prototype.postMessage;
  Worker.prototype.postMessage = function (order) {
    if (order.query?.endsWith('Exercise')) window.lastOrder = order;
    post.call(this, order);
  };
  navigator.clipboard.writeText = async (text) => void (window.copied = text);
}

/** `run` is the release's engine, from which the student learns a right move at no cost. */
function studentAt(page, run, random) {
  const question = page.locator('.exercise-question');
  const press = (name, scope = page) => scope.getByRole('button', { name, exact: true }).click();
  const order = () => page.evaluate(() => window.lastOrder);
  async function marking(...more) {
    const { query, input, options } = await order();
    return {
      query,
      ...(await run(query, input, { ...options, answers: [...options.answers, ...more] })),
    };
  }
  async function type(text) {
    await question.getByRole('textbox').fill(text);
    await press('Check');
  }

  async function right() {
    const { query, position } = await marking();
    const { move } = (await marking('!')).history.at(-1);
    if (query === 'goalExercise' || position.asks === 'count') return type(move);
    if (query === 'treeExercise') return press(`Ask ${move}`);
    if (query === 'orderExercise') return press(`Place ${position.names[move - 1]}`);
    if (query === 'winExercise') {
      return question
        .getByRole('button')
        .nth(Number(['1', 'forall'].includes(move)))
        .click();
    }
    if (query === 'tryExercise') {
      const [[kind, value], ...clauses] = move.split('.');
      await question.getByRole('textbox').fill(clauses.reverse().join(', '));
      return press(`${kind === 'f' ? 'Forced to' : 'Guessed'} ${value}`);
    }
    if (move === 'done') return press('No rule applies anywhere');
    const [, place, rule] = /(\d+):(.*)/.exec(move);
    await question.getByRole('combobox').selectOption(place);
    await press(rule, question);
  }

  async function anyMove() {
    const { query, position } = await marking();
    if (query === 'goalExercise') return type(position.names.join(random.pick([' & ', ' | '])));
    if (position.asks === 'count') return type(String(random.below(5)));
    for (const field of await question.getByRole('textbox').all()) {
      await field.fill(random.some(0, 2, () => 1 + random.below(5)).join(' '));
    }
    for (const list of await question.getByRole('combobox').all()) {
      await list.selectOption({ index: random.below(await list.locator('option').count()) });
    }
    await random.pick(await question.getByRole('button').all()).click();
  }

  async function marked(before) {
    await page.waitForFunction(
      (old) => window.lastOrder && JSON.stringify(lastOrder) !== old,
      before,
    );
    await page.locator('.drawn:not(.stale) .exercise-score').waitFor();
    await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
  }

  async function act(action) {
    const { score, history } = await marking();
    const always = ['another', 'restart'].includes(action);
    if (!always && (action === 'undo' ? history.length === 0 : score.done)) return false;
    const before = JSON.stringify(await order());
    if (action in BUTTONS) await press(BUTTONS[action]);
    else if (action.startsWith('«')) await type(action.slice(1, -1));
    else await { right, random: anyMove }[action]();
    await marked(before);
    return true;
  }

  return async (play) => {
    await marked();
    for (const action of play.match(/«.*?»|\w+/g)) {
      if (action === 'finish') while (await act('right'));
      else if (action === 'blunder') while (await act(random.chance(0.7) ? 'random' : 'right'));
      else await act(action);
    }
    const [right, wrong, hints] = (await page.locator('.exercise-score').textContent())
      .match(/\d+/g)
      .map(Number);
    const done = (await page.getByText('The exercise is done.').count()) > 0;
    assert.deepEqual({ right, wrong, hints, done }, (await marking()).score);
    await press('Copy a link to hand in');
    return {
      link: new URL(await page.evaluate(() => window.copied)).hash,
      score: { right, wrong, hints, done },
    };
  };
}

/** Gives each student's link, with the score that the page showed. */
export async function handIns(page, { url, files }, run) {
  await page.addInitScript(spy);
  const host = files['host.html'];
  const records = [];
  for (const [view, text, state, plays] of TASKS) {
    for (const play of plays) {
      files['notes-of-a-course.html'] = host + embedOf({ text, view, state });
      const address = state.exercise
        ? fragment(text, { view, ...state })
        : 'notes-of-a-course.html';
      await page.goto('about:blank');
      await page.goto(url + address);
      const student = studentAt(page, run, randomFrom(records.length));
      records.push(
        await student(play).catch((cause) => {
          throw new Error(`${play}, on ${text} with ${JSON.stringify(state)}`, { cause });
        }),
      );
    }
  }
  return records;
}
