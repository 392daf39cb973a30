import { compare } from './corpus/compare.mjs';
import { randomCnf } from './corpus/families.mjs';
import { ratio, time } from './harness/format.mjs';

export const title = 'Generated quantified formulas';

const SEEDS = [1, 2, 3];
// The blocks as [variables, literals in each clause], the last existential, and the clauses.
const RANDOM_CLAUSES = [
  [
    'ae-1+2',
    [
      [60, 1],
      [120, 2],
    ],
    120,
  ],
  [
    'ae-1+3',
    [
      [30, 1],
      [60, 3],
    ],
    220,
  ],
  [
    'ae-1+3-wide',
    [
      [100, 1],
      [100, 3],
    ],
    220,
  ],
  [
    'ae-2+3',
    [
      [40, 2],
      [40, 3],
    ],
    160,
  ],
  [
    'eae-1+1+2',
    [
      [30, 1],
      [30, 1],
      [40, 2],
    ],
    200,
  ],
];

/** Chen and Interian's model: each clause has a fixed number of literals from each block. */
function randomQbf(blocks, count, seed) {
  const clauses = Array.from({ length: count }, () => []);
  let variables = 0;
  const prefix = blocks.map(([size, width], block) => {
    const before = variables;
    variables += size;
    randomCnf(size, count, width, 10 * seed + block).forEach((part, i) =>
      clauses[i].push(...part.map((literal) => literal + Math.sign(literal) * before)),
    );
    const player = (blocks.length - block) % 2 === 0 ? 'a' : 'e';
    return [player, ...Array.from({ length: size }, (_, i) => before + i + 1)];
  });
  const lines = [...prefix, ...clauses].map((line) => `${line.join(' ')} 0\n`);
  return `p cnf ${variables} ${count}\n${lines.join('')}`;
}

const randomInstances = () =>
  RANDOM_CLAUSES.flatMap(([name, blocks, count]) =>
    SEEDS.map((seed) => ({
      name: `${name}-seed${seed}`,
      text: randomQbf(blocks, count, seed),
      type: 'qbf',
    })),
  );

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
  await compare(bench, randomInstances());
  await families(bench);
}
