// perebor grade: marks hand-ins against the page that holds their sheet.
import { readFile, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { FIGURE, SHEET, sheetOf } from '../blocks/index.ts';
import { PereborError } from '../engine/index.ts';
import {
  csvOf,
  type Exercise,
  exerciseOf,
  faultIn,
  gathered,
  type HandedFile,
  isExercise,
  LARGEST_HAND_IN,
  markAll,
  MARKING_SECONDS,
  type Problem,
  type Sheet,
} from '../homework/index.ts';
import { findInPage, type Found, pageText, within } from '../publish/index.ts';
import { usageError } from './arguments.ts';
import { printable } from './diagnostics.ts';
import { filesIn, readNamed } from './pages.ts';
import { withLine } from './progress.ts';
import { causeOf } from './source.ts';
import type { Tool } from './tools.ts';

const refusal = (message: string) => new PereborError('input', message);

async function textOf({ attributes: { src }, formula }: Found, path: string, base?: string) {
  if (src === undefined) return formula;
  // A path from the site's root is found only if the sheet lies there.
  const file = await readNamed(src, { path, root: dirname(path) }, base);
  if ('unknown' in file) throw refusal(`${file.unknown}. Name a copy on this disk.`);
  return file;
}

/** An exercise that cannot be read is named and left out, as it is on the page. */
async function sheetAt(path: string, timeout: number, problems: Problem[]): Promise<Sheet> {
  const bytes = await readFile(path).catch((error: unknown) => {
    throw refusal(`Cannot read ${path}: ${causeOf(error)}.`);
  });
  const { found, base } = findInPage(pageText(bytes).text);
  const sheet = found.find(({ kind }) => kind === SHEET);
  if (!sheet) throw refusal(`${path} has no sheet. Give the built page of HTML first.`);
  const exercises: Exercise[] = [];
  for (const one of found) {
    if (one.kind !== FIGURE || !isExercise(one.attributes)) continue;
    try {
      const text = await textOf(one, path, base);
      exercises.push(
        await within({ timeout }, (control) => exerciseOf(text, one.attributes, control)),
      );
    } catch (error) {
      const message = `The exercise on line ${one.line} is left out. ${faultIn(error)}`;
      problems.push({ severity: 'error', file: path, message });
    }
  }
  if (exercises.length === 0 && problems.length === 0) throw refusal(`${path} has no exercise.`);
  return gathered(sheetOf(sheet.attributes), exercises);
}

const handedFile = (name: string): HandedFile => ({
  name,
  async read() {
    try {
      if ((await stat(name)).size <= LARGEST_HAND_IN) return await readFile(name);
    } catch (error) {
      throw refusal(`It cannot be read: ${causeOf(error)}.`);
    }
    throw refusal('It is too large to be a hand-in.');
  },
});

/** A folder stands for all that is in it, as a course system's download has a folder a student. */
async function filesAt(path: string): Promise<string[]> {
  const found = await stat(path).catch(() => undefined);
  return found?.isDirectory() ? filesIn(path, /^[^.]/, true) : [path];
}

export const grade: Tool = {
  summary: 'mark hand-ins against a sheet, and print the marks as CSV',
  operand: 'SHEET.html FILE_OR_DIR…',
  options: {
    timeout: {
      kind: 'duration',
      help: `for each exercise of each student; ${MARKING_SECONDS} by default`,
    },
  },
  async perform([page, ...operands], { timeout = 1000 * MARKING_SECONDS }) {
    if (!page || operands.length === 0)
      throw usageError('grade takes the page with the sheet, and then the hand-ins.');
    const problems: Problem[] = [];
    const sheet = await sheetAt(page, Math.max(timeout, 1000 * MARKING_SECONDS), problems);
    const files = (await Promise.all(operands.map(filesAt))).flat();
    if (files.length === 0) throw refusal(`There is no file in ${operands.join(' or ')}.`);

    let progress = 'reading the files';
    const onMarked = (marked: number, all: number) => (progress = `marked ${marked} of ${all}`);
    const marking = await withLine(
      () => [progress],
      () => markAll(sheet, files.map(handedFile), { timeout, onMarked }),
    );
    problems.push(...marking.problems);
    for (const { severity, file, message } of problems)
      process.stderr.write(
        printable(`${file}: ${severity === 'warning' ? 'warning: ' : ''}${message}\n`),
      );
    const result = {
      exercises: sheet.exercises.map(({ view, name, caption }) => ({
        view,
        exercise: name,
        caption,
      })),
      students: marking.students.map(({ student, file, exercises }) => ({
        student,
        file,
        exercises: exercises.map(({ score }) => score),
      })),
      problems,
      warnings: [],
    };
    return {
      result,
      plain: () => csvOf(sheet, marking.students),
      code: problems.some(({ severity }) => severity === 'error') ? 1 : 0,
    };
  },
};
