import { measureAll, printAll } from './corpus/compare.mjs';
import { instancesIn } from './corpus/manifest.mjs';
import { writePlot } from './corpus/plot.mjs';
import { printLosses, printSummary } from './corpus/summary.mjs';

export const title = 'Files, against the best peer';

export default async function (bench) {
  const { folders, plot } = bench.settings;
  const shared = () => ['corpus', 'hard'].map((name) => bench.shared(name)).filter(Boolean);
  const instances = (folders.length > 0 ? folders : shared()).flatMap(instancesIn);
  const rows = await measureAll(bench, instances);
  printSummary(bench, rows);
  printLosses(bench, rows);
  if (plot) await writePlot(bench, rows, plot);
  if (rows.length > 0) bench.note('### Every file');
  printAll(bench, rows);
}
