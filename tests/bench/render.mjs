// perebor render on a page of 20 figures and on one of 200. Times are always those of the clock.
import { readFileSync } from 'node:fs';
import { execute } from '../node/programs.mjs';
import { pathOf } from './harness/core.mjs';
import { digits } from './harness/format.mjs';

export const title = 'Rendering';

const SIZES = [20, 200];
const VIEWS = [
  ['count', 'demorgan', { n: 8, size: 24 }],
  ['tree', 'demorgan', { n: 12, size: 40 }],
  ['shrinkage', 'demorgan', { n: 16, size: 64 }],
  ['ppsz', 'kcnf', { n: 6, size: 14 }],
  ['qbf', 'bounded-qbf', { n: 8, k: 2 }],
];

/** Each figure has a formula of its own, so that none gains from another. */
async function pageOf(size, generate) {
  const blocks = [];
  for (let seed = 0; seed < size; seed++) {
    const [view, family, options] = VIEWS[seed % VIEWS.length];
    const { text } = await generate(family, { ...options, seed });
    const code = `---\nview: ${view}\n---\n${text}`.replace(
      /[&<]/g,
      (one) => `&#${one.charCodeAt(0)};`,
    );
    blocks.push(`<p>Figure ${seed}.</p><pre class="perebor"><code>${code}</code></pre>`);
  }
  return `<!doctype html><meta charset="utf-8">${blocks.join('\n')}`;
}

export default async function (bench) {
  const { generate } = await bench.api();
  const medians = [];
  for (const size of SIZES) {
    const [page, times] = [await pageOf(size, generate), []];
    while (times.length < bench.settings.runs) {
      const [path, start] = [bench.write('page.html', page), performance.now()];
      const { code } = await execute(process.execPath, [pathOf('dist/cli.js'), 'render', path]);
      times.push((performance.now() - start) / 1e3);
      const stills = readFileSync(path, 'utf8').split('slot="still"').length - 1;
      bench.check(code === 0 && stills === size, `${stills} of ${size} figures were rendered`);
    }
    medians.push(times.sort((a, b) => a - b)[times.length >> 1]);
  }
  bench.table(
    ['figures', 'the whole command, s', 'ratio'],
    SIZES.map((size, at) => [size, digits(medians[at]), digits(medians[at] / medians[0])]),
  );
}
