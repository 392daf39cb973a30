// What a later version must keep of a recorded result.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** That file of every release that has it, oldest first. */
export const recorded = (file) =>
  readdirSync(import.meta.dirname)
    .filter((folder) => /^\d/.test(folder))
    .sort(new Intl.Collator('en', { numeric: true }).compare)
    .map((release) => join(import.meta.dirname, release, file))
    .filter(existsSync)
    .map((path) => JSON.parse(readFileSync(path)));

/** A result as it is recorded: JSON, with 3n as "3n". */
export const plain = (result) =>
  JSON.parse(
    JSON.stringify(result ?? null, (_, value) => (typeof value === 'bigint' ? `${value}n` : value)),
  );

// A string under `source` cites a paper. In a proof it is a clause's number, which must stay.
const isTimeOrWording = (key, value) =>
  key === 'milliseconds' ||
  (typeof value === 'string' && ['message', 'label', 'source'].includes(key));
// What `auto` finds and `sample` draws may change too, so it is recorded only where there is no choice.
const HOW_AUTO_ANSWERED = ['route', 'stats'];
const RELATIVE_ERROR = 1e-9;

const kindOf = (value) => (value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value);

/** Fields and warnings may be added. Of what is `free`, only the type must stay. */
export function assertKept(actual, frozen, path, free = false) {
  assert.equal(kindOf(actual), kindOf(frozen), `the type of ${path}`);
  if (kindOf(frozen) === 'array') {
    if (free) return;
    if (path.endsWith('.warnings')) return assertAmong(actual, frozen, path);
    assert.equal(actual.length, frozen.length, `the length of ${path}`);
    frozen.forEach((item, at) => assertKept(actual[at], item, `${path}[${at}]`));
  } else if (kindOf(frozen) === 'object') {
    if (/\.(assignment|models\[\d+\])$/.test(path))
      assert.deepEqual(Object.keys(actual), Object.keys(frozen), path);
    for (const [key, value] of Object.entries(frozen)) {
      const changing =
        isTimeOrWording(key, value) ||
        (frozen.algorithm === 'auto' && HOW_AUTO_ANSWERED.includes(key));
      assertKept(actual[key], value, `${path}.${key}`, free || changing);
    }
  } else if (!free) {
    const close =
      typeof frozen === 'number' &&
      !Number.isInteger(frozen) &&
      Math.abs(actual - frozen) <= RELATIVE_ERROR * Math.abs(frozen);
    assert.ok(close || actual === frozen, `${path} is ${actual}, and was ${frozen}`);
  }
}

export function isKept(actual, frozen) {
  try {
    assertKept(actual, frozen, '');
    return true;
  } catch {
    return false;
  }
}

/** An added item may stand anywhere in the list. */
function assertAmong(actual, frozen, path) {
  const left = [...actual];
  for (const item of frozen) {
    const at = left.findIndex((other) => isKept(other, item));
    assert.ok(at >= 0, `${path} lost ${JSON.stringify(item)}, and has ${JSON.stringify(actual)}`);
    left.splice(at, 1);
  }
}

/** Bytes are recorded as `{base64}`. */
export const inputOf = (input) => (input.base64 ? Buffer.from(input.base64, 'base64') : input);

/** A recorded call's result on a build's `api`, or its error's fields. */
export const outcomeOf = (api, { name, input, options }) =>
  api[name](inputOf(input), options).then(
    (result) => ({ result: plain(result) }),
    ({ name, kind, message, diagnostics }) => ({ error: { name, kind, message, diagnostics } }),
  );
