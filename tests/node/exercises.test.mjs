// Writing a formula, the quizzes, and answers that cannot be read.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { plainText } from '../../build/node/figures.js';
import { decodeLink, encodeLink } from '../../build/node/link.js';
import * as panels from '../../build/node/panels.js';
import { rowsOf, times } from './enumeration.mjs';
import { shown } from './examples.mjs';
import * as oracle from './oracles/de-morgan.mjs';

const { answersOf, loaded, PARTS, refusalOf, subjectOf, unstopped, withAnswer } = panels;

const recordOf = (answers) =>
  answers.reduce((answers, one) => withAnswer({ answers }, String(one)), undefined);

async function exercise(view, name, text, state = {}) {
  const task = PARTS[view].tasks[name];
  const subject = await subjectOf(text, {}, state, unstopped());
  const at = (answers) => ({ ...subject, state: { ...state, answers: recordOf(answers) } });
  return {
    async after(...answers) {
      const marked = await loaded(task, at(answers), unstopped());
      const { feedback, position } = marked;
      return { ...marked, words: feedback && plainText(task.explain(feedback.why, position)) };
    },
    async refusal(answer, ...before) {
      const why = await refusalOf(task, at(before), answer, unstopped());
      return why && plainText(why);
    },
  };
}

const writing = (text) => exercise('count', 'write', text);

function valueOf(f, point) {
  if (!oracle.isGate(f)) return point[Math.abs(f) - 1] === f > 0;
  const [a, b] = [valueOf(f[1], point), valueOf(f[2], point)];
  return f[0] === '&' ? a && b : a || b;
}

test('write agrees with enumeration on random pairs', async () => {
  const random = oracle.randomOf(23);
  let equivalent = 0;
  for (let round = 0; round < 400; round++) {
    // The last few are past the truth table, and go to the counters.
    const n = round < 396 ? 2 + random(5) : 17;
    const draw = () => oracle.randomFormula(random, n, n < 17 ? 1 + random(2 * n) : 60);
    const f = draw();
    const g = [draw(), ['|', f, ['&', f, draw()]], ['&', f, draw()]][round % 3];
    const { after } = await writing(oracle.declared(f, n));
    const { feedback, score } = await after(oracle.written(g));
    const extra = rowsOf(n, (point) => valueOf(g, point) && !valueOf(f, point));
    const missing = rowsOf(n, (point) => valueOf(f, point) && !valueOf(g, point));
    const [row] = [...extra, ...missing];
    assert.deepEqual(score, { right: +!row, wrong: +!!row, hints: 0, done: !row });
    equivalent += score.right;
    if (!row) continue;
    const { why } = feedback;
    assert.deepEqual(
      [why.extra, why.missing, why.row],
      [BigInt(extra.length), BigInt(missing.length), row],
    );
  }
  assert.ok(equivalent > 100 && equivalent < 300);
});

test('write tells of doubts first, and of variables that are added or left out', async () => {
  const { after, refusal } = await writing('x1 & (x2 | c)');
  assert.match(
    (await after('x_1')).words.replace(/\s/g, ' '),
    /is true at c = 0, x₁ = 1, x₂ = 0, where it should be false\. It is true on 1 assignment .* false on 0 .* does not mention c and x₂\.$/,
  );
  const doubted = await after('x1x2 | c');
  assert.ok(doubted.feedback.why.problems.length > 1);
  assert.ok(doubted.words.startsWith('Column') && doubted.words.endsWith('variables to use.'));
  const differing = await after('let unused = c; x1');
  assert.match(differing.words, /^Column 5: .*unused.* Your formula, .* is true at/);
  assert.match(await refusal('x1 & q & r'), /^q and r are not among the variables/);
  // A variable that makes no difference buys no free try.
  assert.equal((await after('x1 & (x2 | c) & (q | !q)')).score.right, 1);
  assert.equal((await after('x1 & (q | !q)')).score.wrong, 1);
});

test('any text survives in the answers and in a link', async () => {
  const texts = ['let t = or(b, c); % 100%, %2C\r\n\ta &\nt', 'é ∧ 𝑥 "<&>#+=\0', ' ? '];
  const state = { exercise: 'write', answers: recordOf(texts) };
  assert.doesNotMatch(state.answers, /[\r\n]/);
  const place = await decodeLink(await encodeLink({ text: 'a & (b | c)', view: 'count', state }));
  assert.deepEqual(answersOf(place.state), texts);
  assert.deepEqual((await shown(place)).score, { right: 1, wrong: 0, hints: 0, done: true });
  assert.deepEqual(answersOf({ answers: recordOf(['a\ud800']) }), ['a\ufffd']);
});

test('only the model answer of write shows the hidden formula', async () => {
  const text = 'let secret = a ^ b; let spare = a; secret & c';
  const { after } = await writing(text);
  for (const answers of [[], ['?'], ['a'], ['(a'], ['q'], ['*', '<<'], ['c & (a <-> !b)']]) {
    const state = { exercise: 'write', answers: recordOf(answers) };
    const told = [
      await after(...answers),
      await panels.showing(
        PARTS.count.tasks.write,
        await subjectOf(text, {}, state, unstopped()),
        unstopped(),
      ),
    ];
    const plain = (_, value) => (typeof value === 'bigint' ? String(value) : value);
    assert.doesNotMatch(JSON.stringify(told, plain), /secret|spare|[⊕^]/);
  }
  assert.match((await after('*')).words, /secret ∧ c/);
  assert.match((await after('?')).words, /true on 2 of the 8 assignments/);
});

test('write refuses what is huge or hard, by its work', async () => {
  const { after, refusal } = await writing('⋁_{i=0}^{99} x_i');
  const huge = [
    `x_0${' | x_1'.repeat(3000)}`,
    '⋀_{i=1}^{2000} ⋁_{j=1}^{2000} x_{(i+j) mod 100}',
    'vars a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q; Σm(0-100000)',
    `${times(100, (i) => `${1_000_003 ** 2 % (1009 * i + 7919)}*x_${i}`).join(' + ')} >= 1400000`,
    'p cnf 900000 1\n1 0',
  ];
  for (const text of huge) assert.match(await refusal(text), /too large/, text.slice(0, 40));
  const random = oracle.randomOf(5);
  const literal = () => `${random(2) ? '!' : ''}x${random(100)}`;
  const hard = times(250, () => `(${times(4, literal).join('|')})`).join('&');
  assert.match(await refusal(hard), /takes too long/);
  const { score, words } = await after(...times(3000, (i) => `x_${i % 100}`));
  assert.match(words, /as many formulas as it can/);
  assert.ok(score.wrong > 500 && score.wrong <= 1001);
  // A large formula uses the work up sooner.
  const large = await after(...times(3000, () => '⋀_{i=1}^{19000} x_0'));
  assert.ok(large.score.wrong > 10 && large.score.wrong < 100);
});

test('an answer that cannot be read is refused in every task that takes typed ones', async () => {
  const CNF = '(a | b) & (!a | c)';
  const cases = [
    ['tree', 'build', 'a', ['a']],
    ['tree', 'goal', CNF],
    ['count', 'write', CNF],
    ['ppsz', 'try', CNF],
    ['ppsz', 'guesses', CNF],
    ['shrinkage', 'agree', CNF],
    ['simplify', 'savings', CNF, ['a']],
  ];
  for (const [view, name, text, before = []] of cases) {
    const { after, refusal } = await exercise(view, name, text);
    for (const answer of ['', '(a', 'f1', '1.5.', '?', '!', '*', '<', '<<'])
      assert.match(await refusal(answer, ...before), /\w.*[.?]$/, `${name}: ${answer}`);
    const [{ move }] = (await after(...before, '!')).history.slice(-1);
    assert.equal(await refusal(move, ...before), undefined, name);
  }
});

test('the savings quiz agrees with RestrictSimplify as the paper gives it', async () => {
  const random = oracle.randomOf(4);
  let asked = 0;
  for (let round = 0; round < 60; round++) {
    const given = oracle.randomFormula(random, 4, 9);
    const f = oracle.simplified(given, 'cks');
    if (!oracle.isGate(f)) continue;
    asked++;
    const { after } = await exercise('simplify', 'savings', oracle.declared(given, 4));
    const accepted = async (...before) => {
      const { choices } = (await after(...before)).position;
      const marks = await Promise.all(choices.map((name) => after(...before, name)));
      return choices.filter((_, at) => marks[at].feedback.kind === 'right');
    };
    const best = (algorithm) => oracle.optionsAt(f, 4, algorithm).filter(({ best }) => best);
    const bestBy = (algorithm) => best(algorithm).map(({ x }) => oracle.written(x));
    assert.deepEqual(await accepted(), bestBy('santhanam'));
    assert.deepEqual(await accepted(...'!!!!!'), bestBy('cks'));
    const [{ x }] = best('santhanam');
    const left = [-x, x].map((y) => oracle.weightOf(oracle.restrictions(f, 4).get(y)));
    const numbers = left.flatMap(({ leaves, twigs }) => [leaves + 1, leaves, twigs - 1, twigs]);
    assert.deepEqual((await after('!', ...numbers)).score, {
      right: 4,
      wrong: 4,
      hints: 1,
      done: false,
    });
  }
  assert.ok(asked > 30);
});
