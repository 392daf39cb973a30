// The played search, structured QBF and the exercise of winning a QBF, against plain minimax.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { generate, qbf } from 'perebor';
import { run } from '../../build/node/engine.js';
import { gameRunOf, gameStepOver, gameStepSentence, plainText } from '../../build/node/figures.js';
import { isGate, randomFormula, randomOf, range, written } from './oracles/de-morgan.mjs';

function randomGame(seed) {
  const random = randomOf(seed);
  const n = 2 + (seed % 7);
  const matrix = randomFormula(random, n, 3 * n);
  const players = range(n).map(() => (random(2) ? 'exists' : 'forall'));
  const names = range(n).map(written);
  const holds = (f, set) => {
    if (!isGate(f)) return set[written(Math.abs(f))] === f > 0;
    return f[0] === '&'
      ? holds(f[1], set) && holds(f[2], set)
      : holds(f[1], set) || holds(f[2], set);
  };
  function valueOf(set) {
    const at = names.findIndex((name) => !(name in set));
    if (at < 0) return holds(matrix, set);
    const values = [false, true].map((value) => valueOf({ ...set, [names[at]]: value }));
    return players[at] === 'exists' ? values.includes(true) : !values.includes(false);
  }
  const prefix = names.map((name, at) => `${players[at]} ${name}`).join(' ');
  return { random, valueOf, text: `${prefix}: ${written(matrix)}` };
}

test('a played run visits exactly the nodes of the search, and ends at its value', async () => {
  let hits = 0;
  for (const seed of range(120)) {
    const { text, valueOf } = randomGame(seed);
    const { value, stats } = await qbf(text, { algorithm: 'bottleneck' });
    const played = gameRunOf((await run('gameRun', text, {})).nodes);
    const pathsOf = (kind) =>
      played.steps.filter((one) => one.kind === kind).map(({ node }) => node.path);
    const entered = pathsOf('enter');
    assert.deepEqual([entered.length, pathsOf('hit').length], [stats.nodes, stats.hits], text);
    const { nodes } = await run('gameTree', text, { open: entered });
    const searched = nodes.filter(({ visit }) => visit !== 'skipped').map(({ path }) => path);
    assert.deepEqual(entered, searched.sort(), text);
    for (const [path, { node, first, last }] of played.visits) {
      const moves = [...path].map((move, at) => [
        played.visits.get(path.slice(0, at)).node.turn.name,
        move === '1',
      ]);
      assert.equal(node.value, valueOf(Object.fromEntries(moves)), `${text} at ${path}`);
      assert.equal(gameStepOver(played, first), last);
      assert.match(plainText(gameStepSentence(played, last)), new RegExp(`is ${node.value}\\.$`));
    }
    const sketch = (await run('gameSketch', text, {})).nodes;
    const open = sketch.filter((node) => node.open).map(({ path }) => path);
    const shapeOf = (some) => some.map(({ path, formula }) => [path, formula]);
    assert.deepEqual(shapeOf(sketch), shapeOf((await run('gameTree', text, { open })).nodes));
    const { node, settled } = played.steps.at(-1);
    assert.deepEqual([node.path, node.value, settled], ['', value, played.whole]);
    hits += stats.hits;
  }
  assert.ok(hits > 10);
});

test('a long run is cut short without a value', async () => {
  const { text } = await generate('equality-chain', { n: 500 });
  const { nodes } = await run('gameRun', text, {});
  assert.equal(nodes[0].value, null);
  const { steps, whole } = gameRunOf(nodes);
  assert.ok(steps.at(-1).settled < whole);
});

test('the structured family is bounded, and has at most two subproblems at any depth', async () => {
  for (const rounds of [2, 16, 200]) {
    const { text } = await generate('equality-chain', { n: rounds });
    const { occurrenceBound, stats } = await qbf(text, { algorithm: 'bottleneck' });
    assert.deepEqual(
      [occurrenceBound, stats.nodes, Math.max(...stats.subproblems)],
      [1, 5 * rounds + 1, 2],
    );
  }
});

test('a move in the game is right exactly if it still wins', async () => {
  let losing = 0;
  for (const seed of range(80)) {
    const { text, valueOf, random } = randomGame(seed);
    const mark = (answers) => run('winExercise', text, { answers });
    const value = valueOf({});
    const answers = ['1', ...(value ? ['forall', 'exists'] : ['exists', 'forall'])];
    let marked = await mark(answers);
    assert.deepEqual([marked.score.right, marked.score.wrong], [1, 2]);
    while (!marked.score.done) {
      const { moves, turn } = marked.position;
      const move = random(2);
      const set = Object.fromEntries(moves.map((one) => [one.name, one.value]));
      const wins = valueOf({ ...set, [turn.name]: move === 1 }) === value;
      answers.push(String(move));
      marked = await mark(answers);
      assert.equal(marked.feedback.kind, wins ? 'right' : 'wrong', `${text} ${answers}`);
      if (!wins) ++losing;
    }
    assert.equal(marked.position.formula, value ? '1' : '0');
    const model = (await mark(['?', '*'])).history.map(({ move }) => move);
    assert.deepEqual((await mark(model)).score, {
      right: model.length,
      wrong: 0,
      hints: 0,
      done: true,
    });
  }
  assert.ok(losing > 10);
});
