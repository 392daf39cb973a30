// Marks a class's hand-ins, by replaying their moves on the sheet's own exercises.
import { PereborError } from '../engine/index.ts';
import { plural } from '../numbers/index.ts';
import type { Control } from '../panels/index.ts';
import type { Input, Score } from '../types/index.ts';
import { assignedTo, type Exercise, scoreOf, type Sheet } from './exercise.ts';
import { checkSheet, continues, type HandIn, identityOf, readHandIn } from './hand-in.ts';

/** For one exercise of one student. */
export const MARKING_SECONDS = 20;
/** Enough to keep the workers busy, and so few that no run's timeout is spent in the queue. */
const AT_ONCE = 2;
const NO_SCORE: Score = { right: 0, wrong: 0, hints: 0, done: false };

export interface HandedFile {
  name: string;
  read(): Promise<Input>;
}

/** An error means that some of the file's work is not in the marks. */
export interface Problem {
  severity: 'error' | 'warning';
  file: string;
  message: string;
}

export interface Marks {
  student: string;
  file: string;
  /** In the sheet's order, each as this student got it. */
  exercises: { exercise: Exercise; answers: string | undefined; score: Score }[];
}

export interface Marking {
  /** In the order of their files. */
  students: Marks[];
  problems: Problem[];
}

export interface MarkingControl {
  signal?: AbortSignal;
  /** In milliseconds. */
  timeout?: number;
  onMarked?: (marked: number, students: number) => void;
}

type Handed = HandIn & { file: string };
type Report = (severity: Problem['severity'], file: string, message: string) => void;

/** The message of an error that a file is to blame for. Any other stops the marking. */
export function faultIn(error: unknown): string {
  if (error instanceof PereborError && error.kind !== 'internal') return error.message;
  throw error;
}

const lengthOf = ({ work }: HandIn) => Object.values(work).join('').length;

const holdsAll = (later: HandIn, earlier: HandIn) =>
  Object.entries(earlier.work).every(([key, answers]) => continues(later.work[key], answers));

function repetition(kept: Handed, other: Handed): Parameters<Report> {
  const start = `It repeats the student “${kept.student}”`;
  if (holdsAll(kept, other))
    return ['warning', other.file, `${start}. All its work is in ${kept.file}, which is marked.`];
  const doubt = 'Two students may share that name.';
  return ['error', other.file, `${start} with other work, and ${kept.file} is marked. ${doubt}`];
}

/** For each student, the file with the most work. */
async function collect(sheet: Sheet, files: readonly HandedFile[], report: Report) {
  const students = new Map<string, Handed[]>();
  for (const file of files) {
    try {
      const handIn = await readHandIn(await file.read());
      checkSheet(handIn, sheet.name);
      // Files with no name are not known to be one student's.
      const identity = identityOf(handIn.student) || ` ${students.size}`;
      students.set(identity, [...(students.get(identity) ?? []), { ...handIn, file: file.name }]);
    } catch (error) {
      report('error', file.name, faultIn(error));
    }
  }
  return [...students.values()].map((own) => {
    const [kept, ...others] = own.sort((one, other) => lengthOf(other) - lengthOf(one));
    for (const other of others) report(...repetition(kept, other));
    return kept;
  });
}

async function mark(sheet: Sheet, handed: Handed, control: Control, report: Report) {
  const { student, file, work } = handed;
  const exercises: Marks['exercises'] = [];
  for (const [at, set] of sheet.exercises.entries()) {
    const marked = { exercise: set, answers: undefined as string | undefined, score: NO_SCORE };
    try {
      marked.exercise = await assignedTo(student, sheet, set, control);
      marked.answers = work[marked.exercise.key];
      if (marked.answers) marked.score = await scoreOf(marked.exercise, marked.answers, control);
    } catch (error) {
      report('error', file, `Exercise ${at + 1} is not marked. ${faultIn(error)}`);
    }
    exercises.push(marked);
  }
  const keys = new Set(exercises.map(({ exercise }) => exercise.key));
  const strays = Object.keys(work).filter((key) => !keys.has(key)).length;
  if (strays > 0) {
    const other = `${plural(strays, 'exercise')} with another formula or other options`;
    report('warning', file, `It has work on ${other} than the sheet gives, which earns nothing.`);
  }
  if (!student) report('warning', file, 'It has no student’s name.');
  return { student, file, exercises };
}

export async function markAll(
  sheet: Sheet,
  files: readonly HandedFile[],
  { signal, timeout = 1000 * MARKING_SECONDS, onMarked }: MarkingControl = {},
): Promise<Marking> {
  const problems: Problem[] = [];
  const report: Report = (severity, file, message) => problems.push({ severity, file, message });
  const control = { signal: signal ?? new AbortController().signal, onProgress() {}, timeout };
  const handIns = await collect(sheet, files, report);
  const students: Marks[] = [];
  const queue = handIns.entries();
  let marked = 0;
  const work = async () => {
    for (const [at, handed] of queue) {
      students[at] = await mark(sheet, handed, control, report);
      onMarked?.(++marked, handIns.length);
    }
  };
  await Promise.all(Array.from({ length: AT_ONCE }, work));
  const places = new Map(files.map(({ name }, at) => [name, at]));
  problems.sort((one, other) => places.get(one.file)! - places.get(other.file)!);
  return { students, problems };
}
