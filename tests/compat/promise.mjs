// What a later version must keep of a recorded result.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** That file of every recorded release. */
export const recorded = (file) =>
  readdirSync(import.meta.dirname)
    .filter((folder) => /^\d/.test(folder))
    .map((release) => JSON.parse(readFileSync(join(import.meta.dirname, release, file))));

/** A result as it is recorded: JSON, with 3n as "3n". */
export const plain = (result) =>
  JSON.parse(
    JSON.stringify(result ?? null, (_, value) => (typeof value === 'bigint' ? `${value}n` : value)),
  );

const TIMES_AND_WORDING = ['milliseconds', 'message', 'label', 'source'];
// Which model or move `auto` finds may change too, so it is recorded only where there is just one.
const HOW_AUTO_ANSWERED = ['route', 'stats'];
const RELATIVE_ERROR = 1e-9;

const kindOf = (value) => (value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value);

/** Fields and warnings may be added. Of what is `free`, only the type must stay. */
export function assertKept(actual, frozen, path, free = false) {
  assert.equal(kindOf(actual), kindOf(frozen), `the type of ${path}`);
  if (kindOf(frozen) === 'array') {
    if (free) return;
    if (path.endsWith('.warnings')) assert.ok(actual.length >= frozen.length, `${path} lost one`);
    else assert.equal(actual.length, frozen.length, `the length of ${path}`);
    frozen.forEach((item, at) => assertKept(actual[at], item, `${path}[${at}]`));
  } else if (kindOf(frozen) === 'object') {
    if (path.endsWith('.assignment'))
      assert.deepEqual(Object.keys(actual), Object.keys(frozen), path);
    const changing = [
      ...TIMES_AND_WORDING,
      ...(frozen.algorithm === 'auto' ? HOW_AUTO_ANSWERED : []),
    ];
    for (const [key, value] of Object.entries(frozen)) {
      assertKept(actual[key], value, `${path}.${key}`, free || changing.includes(key));
    }
  } else if (!free) {
    const close =
      typeof frozen === 'number' &&
      !Number.isInteger(frozen) &&
      Math.abs(actual - frozen) <= RELATIVE_ERROR * Math.abs(frozen);
    assert.ok(close || actual === frozen, `${path} is ${actual}, and was ${frozen}`);
  }
}

/** The call's result, or its error's fields. */
export const outcomeOf = (call) =>
  call.then(
    (result) => ({ result: plain(result) }),
    ({ name, kind, message, diagnostics }) => ({ error: { name, kind, message, diagnostics } }),
  );
