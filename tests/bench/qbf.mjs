import { spawnSync } from 'node:child_process';
import { corpusInstances } from './corpus/manifest.mjs';
import { ratio, time } from './harness/format.mjs';

export const title = 'Quantified formulas';

// depqbf reads only QDIMACS, and refuses some untidy files, so it gets what convert writes.
async function depqbf(bench, { name, text, answer }) {
  const file = bench.write(
    'input.qdimacs',
    (await bench.query('convert', text, { to: 'qdimacs' })).text,
  );
  const run = await bench.program('depqbf', [file]);
  const result = run.output.trim();
  return bench.verify(
    { ...run, result },
    `${name} by depqbf`,
    () => result === (answer === 'true' ? 'SAT' : 'UNSAT'),
  );
}

async function corpus(bench) {
  const hasPeer = !spawnSync('depqbf', ['--version']).error;
  if (!hasPeer) bench.note('Skipped: depqbf is not installed.');
  const rows = [];
  for (const instance of corpusInstances(bench, 'qbf') ?? []) {
    const { name, text, answer } = instance;
    if (!bench.wants(name)) continue;
    const isRight = ({ value }) => String(value) === answer;
    const wasm = bench.verify(await bench.wasm('qbf', text), name, isRight);
    const native = bench.verify(await bench.native('qbf', text), name, isRight);
    const peer = hasPeer ? await depqbf(bench, instance) : null;
    const { variables } = await bench.query('read', text);
    rows.push([name, variables, answer, time(wasm), time(native), time(peer)]);
  }
  bench.table(['instance', 'n', 'value', 'auto, wasm', 'auto, native', 'depqbf'], rows);
}

async function families(bench) {
  const rows = [];
  for (const [family, n] of [
    ['equality-chain', 22],
    ['take-away', 26],
    ['bounded-qbf', 40],
  ]) {
    const name = `${family} ${n}`;
    if (!bench.wants(name)) continue;
    const { text } = await bench.query('generate', family, { n });
    const table = await bench.wasm('qbf', text, { algorithm: 'bottleneck' });
    const brute = await bench.wasm('qbf', text, { algorithm: 'brute' });
    bench.verify(brute, name, ({ value }) => value === table.result?.value);
    const nodes = [table, brute].map(({ result }) => result?.stats.nodes ?? '–');
    rows.push([name, ...nodes, time(table), time(brute), ratio(brute, table)]);
  }
  bench.table(
    [
      'family and n',
      'nodes, bottleneck',
      'nodes, brute',
      'bottleneck',
      'brute',
      'brute / bottleneck',
    ],
    rows,
  );
}

export default async function (bench) {
  await corpus(bench);
  await families(bench);
}
