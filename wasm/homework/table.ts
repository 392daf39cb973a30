// A class's marks as a table, and as a file for a spreadsheet.
import type { Score } from '../types/index.ts';
import type { Sheet } from './exercise.ts';
import type { Marks } from './marking.ts';

export const SCORE_FIELDS = ['done', 'right', 'wrong', 'hints'] as const;

/** Over all the exercises. `done` counts those that are finished. */
export const totalOf = ({ exercises }: Marks, field: keyof Score): number =>
  exercises.reduce((sum, { score }) => sum + Number(score[field]), 0);

/** A spreadsheet takes a cell that starts like a formula for one, even in quotes. */
const textCell = (text: string) =>
  `"${text.replace(/^[=+\-@＝＋－＠]/, "'$&").replaceAll('"', '""')}"`;

/** A row for each student: the name, the totals, and then each exercise's score. */
export function csvOf({ exercises }: Sheet, students: readonly Marks[]): string {
  const each = exercises.flatMap((_, at) => SCORE_FIELDS.map((field) => `${field} ${at + 1}`));
  const rows = students.map((marks) => [
    textCell(marks.student),
    ...SCORE_FIELDS.map((field) => totalOf(marks, field)),
    ...marks.exercises.flatMap(({ score }) => SCORE_FIELDS.map((field) => Number(score[field]))),
  ]);
  return [['student', ...SCORE_FIELDS, ...each], ...rows]
    .map((row) => `${row.join(',')}\n`)
    .join('');
}
