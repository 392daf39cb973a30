// What is printed about a DIMACS or QDIMACS file speaks of the file's own variables.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { run } from '../../build/node/engine.js';
import { drawing, rowsOf, times } from './enumeration.mjs';
import { perebor } from './programs.mjs';

const KINDS = ['quantified', 'projected', 'plain', 'quantified', 'named'];

/** A file with unused variables, whose bound or hidden ones lie among those that are shown. */
function fileOf(seed) {
  const below = drawing(`numbers ${seed}`);
  const kind = KINDS[seed % KINDS.length];
  const all = times(5 + below(3), (at) => at + 1);
  const order = all.map((v) => [below(99), v]).sort(([a], [b]) => a - b);
  const mixed = order.map(([, v]) => v);
  const used = mixed.slice(1, -1).concat(below(2) ? mixed[0] : []);
  const clause = () => times(2 + below(2), () => used[below(used.length)] * (below(2) ? 1 : -1));
  const clauses = times(2 + below(3), clause);
  const hidden = kind === 'quantified' || kind === 'projected' ? mixed.slice(0, 2 + below(2)) : [];
  const prefix = hidden.map((v) => ({ v, all: kind === 'quantified' && below(3) === 0 }));
  const shown = all.filter((v) => !hidden.includes(v));
  const nameOf = (v) => (kind === 'named' && v % 2 ? `n${9 - v}` : `x${v}`);

  /** Whether ∃ wins once these literals are true. The shown variables are its own, and first. */
  function wins(literals) {
    const open = ({ v }) => !literals.includes(v) && !literals.includes(-v);
    const next = [...shown.map((v) => ({ v })), ...prefix].find(open);
    if (!next) return clauses.every((one) => one.some((literal) => literals.includes(literal)));
    return [-next.v, next.v][next.all ? 'every' : 'some']((one) => wins([...literals, one]));
  }
  const literalsOf = (bits) => shown.map((v, at) => (Number(bits[at]) ? v : -v));
  const text = [
    ...all.filter((v) => nameOf(v)[0] === 'n').map((v) => `c ${v} ${nameOf(v)}`),
    `p cnf ${all.length} ${clauses.length}`,
    ...(kind === 'projected' ? [`c p show ${[...shown].reverse().join(' ')} 0`] : []),
    ...(kind === 'quantified' ? prefix.map(({ v, all }) => `${all ? 'a' : 'e'} ${v} 0`) : []),
    ...clauses.map((one) => `${one.join(' ')} 0`),
  ].join('\n');
  const models = rowsOf(shown.length, (bits) => wins(literalsOf(bits))).map(literalsOf);
  return { kind, text, all, shown, clauses, models, wins, nameOf };
}

test('lists, samples and first moves carry the numbers of the file', async () => {
  for (let seed = 0; seed < 200; seed++) {
    const { text, shown, models, wins, nameOf } = fileOf(seed);
    const literals = ({ rows, variables }) =>
      rows.map((row) => variables.map((v, at) => (row[at] === '1' ? v : -v)));
    const listed = await run('models', text);
    assert.deepEqual([listed.variables, listed.names], [shown, shown.map(nameOf)], text);
    assert.deepEqual(literals(listed), models, text);
    for (const one of literals(await run('sample', text, { samples: 3, seed })))
      assert.ok(models.map(String).includes(String(one)), text);
    const { value, move } = await run('qbf', text);
    assert.equal(value, models.length > 0, text);
    if (value) assert.ok(wins(move.map(({ variable: v, value }) => (value ? v : -v))), text);
  }
});

test('so does every line of every command', async () => {
  for (let seed = 0; seed < KINDS.length; seed++) {
    const { kind, text, all, shown, clauses, models, wins, nameOf } = fileOf(seed);
    assert.ok(
      models.length > 0 && (kind === 'plain' || kind === 'named' || shown.at(-1) > shown.length),
    );
    const printed = async (...args) =>
      (await perebor([...args, '-'], { input: text })).stdout.trimEnd().split('\n');
    const numbers = (lines) =>
      lines
        .join(' ')
        .match(/-?[1-9]\d*/g)
        .map(Number);
    const vLines = models.map((model) => `v ${model.join(' ')} 0`);
    const quantified = kind === 'quantified';

    assert.deepEqual(await printed('models'), vLines, text);
    for (const line of await printed('sample', '--samples', '4')) assert.ok(vLines.includes(line));
    assert.deepEqual(
      await printed('marginals'),
      shown.map((v) => `${nameOf(v)} ${models.filter((model) => model.includes(v)).length}`),
    );
    assert.equal((await printed('count')).at(-1), `c s exact arb int ${models.length}`);
    const [verdict, ...answer] = await printed(quantified ? 'qbf' : 'solve');
    assert.equal(verdict, quantified ? `s cnf 1 ${all.length} ${clauses.length}` : 's SATISFIABLE');
    assert.ok(wins(numbers(answer)), text);
    const covered = numbers(answer).map(Math.abs);
    assert.deepEqual(covered.slice(0, quantified ? shown.length : 9), quantified ? shown : all);
    const converted = await printed('convert', '--to', quantified ? 'qdimacs' : 'dimacs');
    assert.deepEqual(converted.slice(-clauses.length), text.split('\n').slice(-clauses.length));
    if (shown.length < all.length) continue;

    // The commands that explain name their variables.
    const numberOf = (name) => all.find((v) => nameOf(v) === name);
    const literalIn = (line) => {
      const [, name, bit] = /(\w+) = ([01])/.exec(line);
      return numberOf(name) * (bit === '1' ? 1 : -1);
    };
    const steps = (await printed('trace')).filter((line) => /^\d/.test(line));
    const set = [];
    for (const line of steps) {
      const reasons = numbers([line.split('forced by')[1] ?? '1']).map((at) => clauses[at - 1]);
      if (line.includes('forced')) assert.ok(reasons.flat().includes(literalIn(line)), line);
      set.push(Math.abs(literalIn(line)));
    }
    assert.deepEqual(set.sort(), all, text);
    const occurring = clauses.flat().map((literal) => nameOf(Math.abs(literal)));
    for (const command of ['analyze', 'tree']) {
      const names = (await printed(command)).join('\n').match(/\b[xn]\d\b/g);
      for (const name of names) assert.ok(occurring.includes(name), `${command} has ${name}`);
    }
  }
});
