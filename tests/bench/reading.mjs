import { memory, ratio, time } from './harness/format.mjs';

export const title = 'Reading large inputs';

const lines = (length, line) => Array.from({ length }, (_, i) => line(i)).join('\n');

// Each is read at a tenth of its size and in full. The numbers in a clause keep their length.
const INPUTS = {
  'DIMACS, 20 MB': async (bench, share) =>
    (await bench.query('generate', 'kcnf', { n: 100_000, size: 950_000 * share })).text,
  'typed chain, 1,000,000 terms': (bench, share) =>
    Array.from({ length: 1_000_000 * share }, (_, i) => `x${1_000_000 + i}`).join(' & '),
  'DNF, 500,000 terms': async (bench, share) =>
    (await bench.query('generate', 'kcnf', { n: 100_000, size: 500_000 * share })).text.replace(
      'p cnf',
      'p dnf',
    ),
  'AIGER, 1,000,000 gates': (bench, share) => {
    const [size, first] = [1_000_000 * share, 2 * 5_000_000];
    const gates = lines(size, (i) => `${first + 2 * i + 4} ${first + 2 * i + 3} ${first + 2 * i}`);
    return `aag 9999999 2 0 1 ${size}\n${first}\n${first + 2}\n${first + 2 * size + 2}\n${gates}`;
  },
  'BENCH, 500,000 gates': (bench, share) => {
    const [size, name] = [500_000 * share, (i) => `g${1_000_000 + i}`];
    const gates = lines(size, (i) => `${name(i)} = NAND(${name(i + 1)}, ${name(i + 2)})`);
    return `INPUT(${name(size)})\nINPUT(${name(size + 1)})\nOUTPUT(${name(0)})\n${gates}`;
  },
};

// Every formula in the result is written with the file's names.
async function naming(bench) {
  const name = 'analyze, 100,000 variables';
  if (!bench.wants(name)) return;
  const cnf = `p cnf 100000 100\n${lines(100, (i) => `${2 * i + 1} ${2 * i + 2} 0`)}`;
  const plain = await bench.wasm('analyze', cnf);
  const named = await bench.wasm('analyze', `c 1 rain\n${cnf}`);
  bench.verify(named, name, ({ simplified }) => simplified.includes('rain'));
  bench.table(
    ['call', 'no name, s', 'one name, s', 'ratio'],
    [[name, time(plain), time(named), ratio(named, plain)]],
  );
}

/** Reads each input at two sizes. `check` says whether a reading is the expected one. */
export async function growthTable(bench, inputs, check) {
  // The memory of the process before it has read anything of size.
  const idle = await bench.wasm('read', 'a');
  const rows = [];
  for (const [name, make] of Object.entries(inputs)) {
    if (!bench.wants(name)) continue;
    const runs = [];
    for (const share of [0.1, 1]) {
      const run = await bench.wasm('read', await make(bench, share));
      bench.verify(run, name, check);
      runs.push({ ...run, megabytes: run.megabytes - idle.megabytes });
    }
    const [tenth, full] = runs;
    const growth = (full.megabytes / tenth.megabytes).toFixed(1);
    rows.push([
      name,
      time(tenth),
      time(full),
      ratio(full, tenth),
      memory(tenth),
      memory(full),
      growth,
    ]);
  }
  bench.table(
    ['input', 'a tenth, s', 'full, s', 'ratio', 'a tenth, MB', 'full, MB', 'ratio'],
    rows,
  );
}

export default async function (bench) {
  await growthTable(bench, INPUTS, ({ truncated, warnings }) => truncated && warnings.length === 0);
  await naming(bench);
}
