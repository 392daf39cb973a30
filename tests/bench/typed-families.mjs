import { writeFileSync } from 'node:fs';
import * as families from './corpus/blackboard.mjs';
import { measureAll, printAll } from './corpus/compare.mjs';

export const title = 'Families as a lecturer types them';

const PLOTTED = { majority: 'Majority', permutations: 'Permutations', adders: 'Two adders' };
const SIZES = {
  majority: [51, 101, 201, 501, 1001, 2001],
  permutations: [8, 10, 12, 14, 20, 40, 60],
  adders: [16, 32, 64, 96, 128, 192],
  half: [120],
  knapsack: [60],
  parityAndThreshold: [200],
  ballot: [60],
  binarySum: [40],
  comparator: [128],
  sequentialPermutations: [14],
  derangements: [14],
  surjections: [20],
  pigeonhole: [20],
  matchings: [20],
  cycleSets: [300],
  cycleColourings: [200],
  ordering: [30],
  totalOrdering: [30],
};
const MARKERS = ['circle', 'square'];

function instances() {
  const sized = Object.entries(SIZES).flatMap(([family, sizes]) =>
    sizes.map((n) => ({ name: `${family}-${n}`, ...families[family](n) })),
  );
  const rewritten = Object.entries(families.EXACTLY_ONE)
    .slice(1)
    .map(([way, one]) => ({
      name: `permutations-14-by-${way}`,
      ...families.permutations(14, one),
    }));
  return [...sized, ...rewritten].flatMap(({ name, text, count }) => [
    { name, text, type: 'mc', answer: `${count}` },
    ...(count === 0n ? [{ name, text, type: 'sat', answer: 'UNSAT' }] : []),
  ]);
}

/** A family's counts that finished, as time against n. `path` gains the family's name. */
async function writePlot(bench, rows, family, path) {
  const { layoutChart, toSvg } = await bench.figures();
  const lines = { 'Perebor in WebAssembly': 'wasm', 'best native peer': 'best' };
  const series = Object.entries(lines)
    .map(([label, side], k) => ({
      kind: 'line',
      color: `series-${k + 1}`,
      marker: MARKERS[k],
      label,
      points: SIZES[family].flatMap((n) => {
        const run = rows.find((row) => row.name === `${family}-${n}` && row.query === 'count');
        return run?.[side]?.status === 'done' ? [[n, Math.max(run[side].seconds, 0.001)]] : [];
      }),
    }))
    .filter(({ points }) => points.length > 0);
  if (series.length === 0) return;
  const scene = layoutChart({
    title: `${PLOTTED[family]}: the time to count, against n. A run that did not finish has no point.`,
    height: 280,
    x: { label: 'n' },
    y: { label: 'seconds', log: 10, min: 0.001, max: 100 },
    series,
  });
  writeFileSync(path.replace(/(\.svg)?$/, `-${family}.svg`), toSvg(scene));
}

export default async function (bench) {
  const rows = await measureAll(bench, instances());
  printAll(bench, rows);
  if (!bench.settings.plot) return;
  for (const family of Object.keys(PLOTTED))
    await writePlot(bench, rows, family, bench.settings.plot);
}
