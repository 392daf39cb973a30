import { measure } from './corpus/compare.mjs';
import * as families from './corpus/families.mjs';

export const title = 'Cross-check at 50 to 200 variables';

const SEEDS = 8;

const circuit = (n, seed) =>
  families.hashedCircuit(Math.round(n / 6), n - Math.round(n / 6) - 7, 1, seed);
const band = (n, seed) => families.banded(n, 12, Math.round(2.5 * n), seed);
const everyThird = (n) => Array.from({ length: Math.floor(n / 3) }, (_, i) => 3 * i + 1);
const weights = (n) =>
  everyThird(n).flatMap((v) => [
    `c p weight ${v} 0.${(v % 9) + 1} 0\n`,
    `c p weight -${v} 0.${9 - (v % 9)} 0\n`,
  ]);

// Each gives the clauses, and any further lines, for n variables and a seed.
const FAMILIES = {
  'random 3-CNF': (n, seed) => [families.randomCnf(n, Math.round((3.4 + n / 250) * n), 3, seed)],
  'banded CNF': (n, seed) => [band(n, seed)],
  circuit: (n, seed) => [circuit(n, seed)],
  'feature model': (n, seed) => [families.featureModel(n, seed)],
  weighted: (n, seed) => [band(n, seed), ...weights(n)],
  projected: (n, seed) => [circuit(n, seed), `c p show ${everyThird(n).join(' ')} 0\n`],
};

export default async function (bench) {
  if (!bench.settings.peers.some(({ counts }) => counts)) {
    return bench.note('Skipped: no counter is given as a peer.');
  }
  const rows = [];
  for (const [family, make] of Object.entries(FAMILIES).filter(([name]) => bench.wants(name))) {
    const tally = { agreed: 0, nonzero: 0 };
    for (let seed = 1; seed <= SEEDS; seed++) {
      const n = Math.round(50 + (150 * (seed - 1)) / (SEEDS - 1));
      const [clauses, ...lines] = make(n, seed);
      const text = families.dimacs(clauses, n) + lines.join('');
      const name = `${family}, seed ${seed}`;
      const { wasm, best } = await measure(bench, { name, text }, { checksOnly: true });
      if (wasm.status !== 'done' || best?.status !== 'done') continue;
      tally.agreed += 1;
      tally.nonzero += wasm.result.count === 0n ? 0 : 1;
    }
    rows.push([family, SEEDS, tally.agreed, tally.nonzero]);
  }
  bench.table(['family', 'instances', 'confirmed by a peer', 'of those, not 0'], rows);
}
