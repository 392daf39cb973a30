// perebor grade on classes of three sizes. Times are always those of the clock.
import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { execute } from '../node/programs.mjs';
import { pathOf } from './harness/core.mjs';
import { digits } from './harness/format.mjs';

export const title = 'Marking';

const SIZES = [30, 300, 3000];
const EXERCISES = 10;
const SHEET = { name: 'bench', vary: '' };

/** The exercises of the notes, over again if they are too few. */
function figuresOf(blocks) {
  const notes = readFileSync(pathOf('web/static/notes.md'), 'utf8');
  const all = [...notes.matchAll(/^```perebor\n(.*?)\n```$/gms)]
    .map(([, text]) => blocks.readBlock(text))
    .filter(({ attributes }) => 'exercise' in attributes)
    .map(({ attributes, formula }) => ({ ...attributes, formula }));
  return Array.from({ length: EXERCISES }, (_, at) => all[at % all.length]);
}

export default async function (bench) {
  await bench.api();
  const [blocks, panels, homework] = await Promise.all([
    import('../../build/node/blocks.js'),
    import('../../build/node/panels.js'),
    import('../node/homework.mjs'),
  ]);
  const figures = figuresOf(blocks);
  const page = bench.write('sheet.html', homework.pageOf(SHEET, figures));
  const sheet = await homework.sheetFor(SHEET, figures);
  // A hint, and then the model answer's moves as the student's own.
  const play = async (_, { task, subject }) => {
    const shown = { ...subject, state: { ...subject.state, answers: '*' } };
    const { history } = await panels.loaded(task, shown, panels.unstopped());
    return history.reduce((answers, { move }) => panels.withAnswer({ answers }, move), '?');
  };

  const folders = [];
  const medians = [];
  let students = 0;
  for (const size of SIZES) {
    folders.push(join(bench.directory, `to-${size}`));
    mkdirSync(folders.at(-1));
    for (; students < size; students++) {
      const text = await homework.handInOf(sheet, `Student ${students}`, play);
      bench.write(`to-${size}/${students}.txt`, text);
    }
    const times = [];
    while (times.length < bench.settings.runs) {
      const start = performance.now();
      const command = [pathOf('dist/cli.js'), 'grade', page, ...folders];
      const { code, stdout } = await execute(process.execPath, command, { timeout: 600_000 });
      times.push((performance.now() - start) / 1e3);
      const finished = stdout.match(RegExp(`^"[^"]+",${EXERCISES},`, 'gm'))?.length;
      bench.check(code === 0 && finished === size, `${finished} of ${size} students finished`);
    }
    medians.push(times.sort((a, b) => a - b)[times.length >> 1]);
  }
  bench.table(
    ['hand-ins of ten exercises, with vary', 'the whole command, s', 'ratio to the row above'],
    SIZES.map((size, at) => [
      size,
      digits(medians[at]),
      at ? digits(medians[at] / medians[at - 1]) : '',
    ]),
  );
}
