// What the sentences of the PPSZ and QBF examples claim.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { build } from 'esbuild';
import { chance, count, qbf } from 'perebor';
import { run } from '../../build/node/engine.js';
import { root } from './programs.mjs';

async function examplesOf(view) {
  const entryPoints = [join(root, `web/examples/${view}.ts`)];
  const { outputFiles } = await build({ entryPoints, format: 'esm', write: false });
  const module = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
  return (words) => {
    const found = module[`${view}Examples`].find(({ lesson }) => lesson.includes(words));
    assert.ok(found, `an example says “${words}”`);
    return found;
  };
}

const optionsOf = ({ tau, seed, order, follow }) => ({
  tau: tau && Number(tau),
  seed: seed && Number(seed),
  order: order?.split(','),
  follow,
});
const ask = (query, { text, state }, more) => run(query, text, { ...optionsOf(state), ...more });
const guesses = async (example, more) => (await ask('ppszTry', example, more)).bits.length;

test('the PPSZ examples', async () => {
  const saying = await examplesOf('ppsz');
  const forced = saying(
    'every variable of this unique solution is forced. τ = 1 has to guess three',
  );
  assert.equal((await count(forced.text)).count, 1n);
  assert.deepEqual([await guesses(forced), await guesses(forced, { tau: 1 })], [0, 3]);

  const chain = saying('costs four guesses');
  assert.deepEqual(
    [await guesses(chain), await guesses(chain, { order: [1, 2, 3, 4, 5] })],
    [4, 0],
  );

  const wrong = saying('The first guess is wrong, but the conflict comes four steps later');
  const { steps, outcome } = await ask('ppszTry', wrong);
  const { lostAt } = await ask('ppszSurvivors', wrong);
  assert.equal(lostAt, 1 + steps.findIndex((step) => !step.forced));
  assert.deepEqual([outcome, steps.length + 1 - lostAt], ['conflict', 4]);

  const cut = saying('at most τ clauses above it, the root is forced');
  const { solutions, frozen } = await ask('ppszFrozen', cut);
  const tree = await ask('ppszTree', cut, {
    follow: solutions[0],
    variable: Math.abs(frozen[0]),
    depth: 2,
  });
  assert.ok(tree.cut.reason.length <= tree.tau && tree.step.forced);

  const { text } = saying('A larger τ saves guesses');
  assert.ok((await chance(text, { tau: 3 })).estimate > (await chance(text, { tau: 1 })).estimate);

  const hashed = saying('1,331 orders stand in for 3,628,800');
  const { search, names } = await ask('ppszDerandomized', hashed, { algorithm: 'dppsz' });
  assert.deepEqual(
    [search.orders, names.reduce((all, _, at) => all * (at + 1), 1)],
    [1331n, 3_628_800],
  );

  const halving = await ask('ppszHalving', saying('at most four variables leave one of the 12'));
  assert.deepEqual([halving.solutions, halving.halvings.at(-1).left], [12n, 1n]);
  assert.ok(halving.halvings.length <= 4);
});

test('the QBF examples', async () => {
  const saying = await examplesOf('qbf');
  const decided = (words) => qbf(saying(words).text, { algorithm: 'bottleneck' });
  const { text } = saying('Swap the two quantifiers');
  assert.equal((await qbf(text)).value, true);
  assert.equal((await qbf(text.replace('∀x ∃y', '∃y ∀x'))).value, false);
  assert.equal((await decided('so it is solved once')).stats.hits, 1);
  assert.equal(Math.max(...(await decided('more than two different')).stats.subproblems), 2);
  const thrice = saying('occurs three times').text.split('.')[1];
  for (const name of 'abcdefghijkl') assert.equal(thrice.split(name).length - 1, 3, name);
  const stones = saying('the only way to win').text;
  const { score } = await run('winExercise', stones, { answers: ['exists', '0', '1'] });
  assert.deepEqual([score.right, score.wrong], [2, 1]);
});
