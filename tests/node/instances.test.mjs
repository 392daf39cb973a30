// The instances behind "Another one" and a sheet's `vary`. Handed-in work relies on them, so the
// samples in tests/compat/frozen/instances.json may be added to, and never changed.
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { plainText } from '../../build/node/figures.js';
import { loaded, PARTS, subjectOf, unstopped } from '../../build/node/panels.js';
import { times } from './enumeration.mjs';
import { root } from './programs.mjs';

const samples = JSON.parse(readFileSync(`${root}/tests/compat/frozen/instances.json`, 'utf8'));
const SEEDS = 200;

const taskOf = ({ view, state }) => PARTS[view].tasks[state.exercise];

async function instancesOf(sample, seeds) {
  const subject = await subjectOf(sample.text, {}, sample.state, unstopped());
  return Promise.all(
    times(seeds, async (seed) => {
      const { text, state } = await taskOf(sample).another(subject, seed, unstopped());
      return subjectOf(text, {}, { ...sample.state, ...state }, unstopped());
    }),
  );
}

const after = (task, subject, ...answers) =>
  loaded(task, { ...subject, state: { ...subject.state, answers: answers.join() } }, unstopped());

const leavesIn = (text) => text.replace(/^.*[:.]|maj/s, '').match(/[a-z]\w*/g);

/** For each task, plays that each end in a move which a student might well choose. */
const CHOICES = {
  build: ({ choices }) => choices.map((name) => [name]),
  goal: (_, { text }) => [[text.trim()]],
  rules: () => [['!', 'done']],
  savings: ({ choices }) => choices.map((name) => [...'!!!!!', name]),
  agree: (_, { reading }) => [[2 ** (reading.variables - 1)]],
  try: ({ order }) => order.flatMap((_, at) => [[...'!'.repeat(at), 'g0', 'g1']]),
  order: ({ order }) => order.map((variable) => [variable]),
  guesses: (_, { reading }) => reading.names.map((name) => ['!', name]),
  win: () => [1, 2].flatMap((made) => ['0', '1'].map((value) => [...'!'.repeat(made), value])),
};

async function offersWrongMove(task, name, subject) {
  for (const play of CHOICES[name]((await after(task, subject)).position, subject)) {
    const { feedback } = await after(task, subject, ...play);
    if (feedback?.kind === 'wrong' && (name !== 'try' || feedback.why.kind === 'not-guessed'))
      return true;
  }
  return false;
}

/** What the student has to find, where many formulas may share it. */
const QUESTIONS = {
  goal: [({ position }) => position.count, 12],
  agree: [({ history }) => history[0].move, 4],
  guesses: [({ history }) => history.map(({ move }) => move).join(), 5],
  win: [({ position }) => position.side, 2],
};

for (const sample of samples.filter(({ all }) => all)) {
  const name = sample.state.exercise;
  test(`${SEEDS} instances of ${name} like ${sample.text} are worth doing`, async () => {
    const task = taskOf(sample);
    const instances = await instancesOf(sample, SEEDS);
    const pinned = instances.map(({ text, state }) => `${text}${state.follow ?? ''}`);
    assert.equal(createHash('sha256').update(pinned.join('\n')).digest('hex'), sample.all);
    assert.ok(new Set(pinned).size > 0.85 * SEEDS);

    const given = await subjectOf(sample.text, {}, sample.state, unstopped());
    const moves = (await after(task, given, '*')).history.length;
    const [questionOf, least] = QUESTIONS[name] ?? [];
    const questions = new Set();
    const check = async (subject) => {
      const { text, reading } = subject;
      assert.deepEqual([reading.names, reading.warnings], [given.reading.names, []], text);
      const more = leavesIn(text).length - leavesIn(sample.text).length;
      assert.ok(more >= 0 && more <= 2, text);
      const clauses = sample.view === 'ppsz' ? text.trim().split(/\s*&\s*/) : [];
      assert.equal(new Set(clauses).size, clauses.length, text);
      assert.doesNotMatch(text, /\b(\w+) [&|] !?\1\b/);

      const solved = await after(task, subject, '*');
      assert.ok(solved.score.done && Math.abs(solved.history.length - moves) <= 3, text);
      if (name === 'try') assert.equal(solved.position.outcome, 'solution', text);
      assert.ok(await offersWrongMove(task, name, subject), text);
      questions.add(questionOf?.(solved));
    };
    await Promise.all(instances.map(check));
    if (least) assert.ok(questions.size >= least, [...questions].join());
  });
}

test('every task that has other instances is tested on many', () => {
  const varied = Object.values(PARTS).flatMap(({ tasks }) =>
    Object.keys(tasks).filter((name) => tasks[name].another),
  );
  const tested = samples.filter(({ all }) => all).map(({ state }) => state.exercise);
  assert.deepEqual(new Set(tested), new Set(varied));
});

test('a seed gives the instance that it always gave, whatever the formula', async () => {
  for (const sample of samples) {
    const instances = await instancesOf(sample, sample.first.length);
    assert.deepEqual(
      instances.map(({ text }) => text),
      sample.first,
      sample.text,
    );
    for (const subject of instances)
      assert.ok((await after(taskOf(sample), subject, '*')).score.done, subject.text);
  }
});

test('the next goal always asks for another count', async () => {
  const sample = { view: 'tree', state: { exercise: 'goal' }, text: '(a | b) & (!a | c)' };
  const counts = [];
  for (let round = 0; round < 12; round++) {
    const [next] = await instancesOf(sample, 1);
    counts.push((await after(taskOf(sample), next)).position.count);
    assert.notEqual(counts.at(-1), counts.at(-2));
    sample.text = next.text;
  }
});

test('the words of a task follow its instance', async () => {
  const sample = samples.find(({ state }) => state.exercise === 'order');
  const goals = new Set();
  for (const subject of await instancesOf(sample, 20)) {
    const { position } = await after(taskOf(sample), subject);
    const words = plainText(taskOf(sample).task(subject, position));
    assert.match(words, position.goal ? new RegExp(`at most ${position.goal} var`) : /no variable/);
    goals.add(position.goal);
  }
  assert.ok(goals.size > 1);
});
