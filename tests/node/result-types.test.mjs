// The core writes its results under string keys, and wasm/types declares them. This holds the two
// together. A new query or optional field needs a call that shows it, in query-samples/.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { run } from '../../build/node/engine.js';
import { inputOf, recorded } from '../compat/promise.mjs';
import { faultsIn, hasField, placesIn, QUERIES, WARNED } from './declared-types.mjs';
import { root } from './programs.mjs';

const samples = recorded('functions.json')
  .flat()
  .filter(({ name, result }) => result && name !== 'link')
  // The core takes an offset as digits.
  .map(({ name, input, options }) => [
    name,
    inputOf(input),
    { ...options, offset: options?.offset?.toString() },
  ]);
for (const file of readdirSync(join(import.meta.dirname, 'query-samples'))) {
  samples.push(...(await import(`./query-samples/${file}`)).default);
}

const met = new Set();
const faults = new Set();
function hold(value, type, path) {
  if (!type) faults.add(`${path} is not declared`);
  else for (const fault of faultsIn(value, type, path, met)) faults.add(fault);
}
for (const [query, input, options] of samples) {
  const { result: type, partial } = QUERIES[query] ?? {};
  const onPartial = (value) => hold(value, partial, `${query}'s partial`);
  const { warnings, ...result } = await run(query, input, { ...options, onPartial });
  delete result.milliseconds;
  hold({ warnings }, WARNED, query);
  hold(type && hasField(type, 'warnings') ? { ...result, warnings } : result, type, query);
}

test('the core and the types have the same queries, and each has a sample', async () => {
  const { message } = await run('?', '').catch((error) => error);
  const inCore = /There are (.*)\.$/.exec(message)[1].split(', ').sort();
  assert.deepEqual(Object.keys(QUERIES).sort(), inCore);
  const unsampled = inCore.filter((query) => !samples.some(([name]) => name === query));
  assert.deepEqual(unsampled, []);
});

test('every result has its declared fields and types, and no others', () => {
  assert.deepEqual([...faults], []);
});

test('every declared field occurs in some sample', () => {
  const declared = placesIn([WARNED, ...Object.values(QUERIES).flatMap(Object.values)]);
  assert.deepEqual(
    [...declared].filter((place) => !met.has(place)),
    [],
  );
});

test('every field that the core sets only at times occurs in some sample', () => {
  const folder = join(root, 'core/query');
  const keys = readdirSync(folder, { recursive: true })
    .filter((file) => /\.(cpp|h)$/.test(file))
    .flatMap((file) => readFileSync(join(folder, file), 'utf8').match(/(?<=\.set\(")\w+/g) ?? []);
  const names = new Set([...met].map((place) => place.split(' ')[0]));
  assert.ok(keys.includes('route'));
  assert.deepEqual(
    keys.filter((key) => !names.has(key)),
    [],
  );
});

test('a field that is added, dropped or retyped is a fault', async () => {
  const { milliseconds, ...result } = await run('count', 'a');
  const faultsWith = (change) =>
    faultsIn({ ...result, ...change }, QUERIES.count.result, 'count', new Set());
  assert.deepEqual(faultsWith({}), []);
  assert.deepEqual(faultsWith({ milliseconds }), ['count.milliseconds is not declared']);
  assert.deepEqual(faultsWith({ stats: { leaves: 1 } }), [
    'count.stats.nodes is declared, but missing',
  ]);
  assert.deepEqual(faultsWith({ count: 1 }), ['count.count is 1, not bigint']);
  assert.match(faultsWith({ route: 'other' })[0], /^count.route is other, not /);
});
