// The pool's scheduling, against workers that do only what the test tells them to.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Pool } from '../../build/node/engine.js';

const turn = () => new Promise(setImmediate);

function fakePool(t, compile = async () => ({})) {
  t.mock.timers.enable({ apis: ['setTimeout'] });
  const threads = [];
  const spawn = (report, crash) => {
    const thread = {
      crash,
      post(order) {
        thread.query = order.query;
        if (order.query) queueMicrotask(() => report({ type: 'started' }));
      },
      finish(spent = false) {
        const { query } = thread;
        thread.query = undefined;
        report({ type: 'result', result: { query }, spent });
      },
      hold: (held) => (thread.held = held),
      terminate: () => (thread.ended = true),
    };
    threads.push(thread);
    return thread;
  };
  const pool = new Pool({ processors: 2, compile, spawn });
  const busy = () => threads.filter(({ query, ended }) => query && !ended);
  return {
    threads,
    run: (query, control = {}) => pool.run({ query, input: '', options: {} }, control),
    running: () =>
      busy()
        .map(({ query }) => query)
        .sort()
        .join(''),
    threadOf: (query) => busy().find((thread) => thread.query === query),
    async age() {
      await turn();
      t.mock.timers.tick(1000);
      await turn();
    },
  };
}

test('short runs share two workers, which let Node exit when idle', async (t) => {
  const { run, threads, running } = fakePool(t);
  const results = Promise.all([...'abcdef'].map((query) => run(query)));
  await turn();
  assert.equal(running(), 'ab');
  for (let round = 0; round < 3; ++round) threads.forEach((thread) => thread.finish());
  assert.equal((await results).map(({ query }) => query).join(''), 'abcdef');
  assert.deepEqual(
    threads.map(({ held }) => held),
    [false, false],
  );
});

test('no number of long runs holds up a new one, and all of them finish', async (t) => {
  const { run, running, threadOf, age } = fakePool(t);
  const long = Promise.all([...'abcd'].map((query) => run(query)));
  await age();
  await age();
  assert.equal(running(), 'abcd');

  const quick = run('q');
  assert.equal(running(), 'abcq');
  threadOf('q').finish();
  assert.deepEqual(await quick, { query: 'q' });
  assert.equal(running(), 'abcd');
  for (const query of 'abcd') threadOf(query).finish();
  assert.equal((await long).length, 4);
});

test('a run that is aborted while it waits never starts', async (t) => {
  const { run, running, threadOf } = fakePool(t);
  const controller = new AbortController();
  const [, , waiting] = [run('a'), run('b'), run('c', { signal: controller.signal })];
  await turn();
  controller.abort('enough');
  await assert.rejects(waiting, (reason) => reason === 'enough');
  threadOf('a').finish();
  assert.equal(running(), 'b');
});

test('a spent or crashed worker is replaced', async (t) => {
  const { run, threads } = fakePool(t);
  const first = run('a');
  await turn();
  threads[0].finish(true);
  await first;
  const second = run('b');
  threads[1].crash('it broke');
  await assert.rejects(second, { kind: 'internal', message: /it broke/ });
  run('c');
  assert.deepEqual(
    threads.map(({ ended }) => !!ended),
    [true, true, false],
  );
});

test('a core that failed to load is tried again', async (t) => {
  let attempts = 0;
  const { run, running } = fakePool(t, async () => (attempts++ ? {} : assert.fail('offline')));
  await assert.rejects(run('a'), /offline/);
  run('b');
  await turn();
  assert.equal(running(), 'b');
});
