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
      report,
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
    run: (query, control = {}) =>
      pool.run({ query, input: '', options: {} }, { batchable: true, ...control }),
    running: () =>
      busy()
        .map(({ query }) => query)
        .sort()
        .join(''),
    threadOf: (query) => busy().find((thread) => thread.query === query),
    busy,
    async age(milliseconds = 200) {
      await turn();
      t.mock.timers.tick(milliseconds);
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

const FIFTY = Array.from({ length: 50 }, (_, at) => `${at} `);

test('a batch of long runs restarts just one, and does not hold up a later call', async (t) => {
  const { run, threads, busy, threadOf, age } = fakePool(t);
  let left = FIFTY.length;
  for (const query of FIFTY) run(query).then(() => left--);
  const restarts = () => threads.filter(({ query, ended }) => query && ended).length;
  const finishOne = async () => {
    for (let step = 0; step < 5; step++) await age();
    busy()[0].finish();
    await turn();
  };
  while (left > 25) await finishOne();
  assert.equal(restarts(), 1);

  await age();
  run('q');
  threadOf('q').finish();
  while (left > 0) await finishOne();
  assert.equal(restarts(), 2);
});

test('a later call is never taken for part of a batch, whenever it comes', async (t) => {
  for (let steps = 0; steps < 6; steps++) {
    t.mock.timers.reset();
    const { run, threadOf, age } = fakePool(t);
    for (const query of FIFTY) run(query);
    for (let step = 0; step < steps; step++) await age();
    run('q');
    for (let step = steps; step < 6; step++) await age();
    assert.ok(threadOf('q'), `after ${steps} steps`);
  }
});

test('a short run in a batch of endless ones gets its turn', async (t) => {
  const { run, threadOf, age } = fakePool(t);
  for (const query of FIFTY.toSpliced(20, 0, 'q')) run(query);
  for (let step = 0; step < 100 && !threadOf('q'); step++) await age();
  assert.ok(threadOf('q'));
});

test('the page’s runs are never a batch', async (t) => {
  const { run, threadOf, age } = fakePool(t);
  for (const query of 'abcdqefghij') run(query, { batchable: false });
  for (let step = 0; step < 8; step++) await age();
  assert.ok(threadOf('q'));
});

test('a run in the background starts last and gives way first', async (t) => {
  const { run, running, threadOf, age } = fakePool(t);
  const partials = [];
  run('z', { background: true, onPartial: (partial) => partials.push(partial) });
  for (const query of 'ab') run(query);
  await turn();
  assert.equal(running(), 'ab');
  await age();
  threadOf('z').report({ type: 'partial', partial: 7 });
  assert.deepEqual(partials, [7]);
  run('c');
  await age();
  assert.equal(running(), 'abcz');
  run('q');
  assert.equal(running(), 'abcq');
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
