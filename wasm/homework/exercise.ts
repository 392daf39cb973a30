// The exercises of a sheet, and the instance of each that a student gets.
import type { Attributes } from '../blocks/index.ts';
import { PereborError } from '../engine/index.ts';
import { plainText } from '../figures/index.ts';
import { readParams } from '../link/index.ts';
import { type ViewName, viewOf } from '../options/index.ts';
import {
  type Control,
  loaded,
  partOf,
  type Subject,
  subjectOf,
  type Task,
  type ViewState,
} from '../panels/index.ts';
import type { Input, Score } from '../types/index.ts';
import { identityOf } from './hand-in.ts';
import { hashOf } from './hash.ts';

export interface Exercise {
  /**
   * What its answers are filed under. It follows from the task, its options and the formula as it
   * was read, and so not from its place on the page or its caption.
   */
  key: string;
  view: ViewName;
  /** The value of the key `exercise`. */
  name: string;
  task: Task;
  /** Its state has the view's own keys, and no answers. */
  subject: Subject;
  caption: string;
}

export interface Sheet {
  name: string;
  vary: boolean;
  exercises: readonly Exercise[];
}

export function isExercise(attributes: Attributes): boolean {
  const view = viewOf(attributes);
  return !!view && !!partOf(view.name, attributes).task;
}

/** The view's keys that may bear on a task, in order of name. */
const optionsIn = (view: ViewName, state: ViewState) =>
  Object.keys(viewOf({ view })!.values)
    .filter((key) => state[key] && !['exercise', 'answers', 'panel'].includes(key))
    .sort()
    .map((key) => [key, state[key]] as const);

function keyOf({ view, name, subject }: Omit<Exercise, 'key'>, ...more: unknown[]): string {
  const hash = hashOf(view, subject.reading.digest, optionsIn(view, subject.state), ...more);
  return `${name}-${hash.toString(16).padStart(16, '0')}`;
}

/** Takes a figure for which `isExercise` holds. It rejects if the text is broken or unfit. */
export async function exerciseOf(
  text: Input,
  attributes: Attributes,
  control: Control,
): Promise<Exercise> {
  const view = viewOf(attributes)!.name;
  const { name, task } = partOf(view, attributes);
  const { params = '', output, caption = '' } = attributes;
  const state = { ...Object.fromEntries(optionsIn(view, attributes)), exercise: name };
  const choices = { params: readParams(params), output: output || undefined, lenient: true };
  const subject = await subjectOf(text, choices, state, control);
  const unfit = task!.unfit?.(subject);
  if (unfit) throw new PereborError('input', plainText(unfit));
  const exercise = { view, name, task: task!, subject, caption };
  return { ...exercise, key: keyOf(exercise) };
}

/** Exercises that are alike are told apart by their order. */
export function gathered(
  { name, vary }: Omit<Sheet, 'exercises'>,
  exercises: readonly Exercise[],
): Sheet {
  const seen = new Map<string, number>();
  return {
    name,
    vary,
    exercises: exercises.map((exercise) => {
      const times = (seen.get(exercise.key) ?? 0) + 1;
      seen.set(exercise.key, times);
      return times === 1 ? exercise : { ...exercise, key: `${exercise.key}-${times}` };
    }),
  };
}

/**
 * One of the sheet's exercises as this student gets it. An instance of their own has a key of its
 * own, so that answers to another student's earn nothing.
 */
export async function assignedTo(
  student: string,
  sheet: Sheet,
  exercise: Exercise,
  control: Control,
): Promise<Exercise> {
  const { task, subject, key } = exercise;
  if (!sheet.vary || !task.another) return exercise;
  const seed = Number(hashOf(sheet.name, identityOf(student), key) >> 33n);
  const { text, state } = await task.another(subject, seed, control);
  const own = {
    ...exercise,
    subject: await subjectOf(text, {}, { ...subject.state, ...state }, control),
  };
  return { ...own, key: keyOf(own, key) };
}

export async function scoreOf(
  { task, subject }: Exercise,
  answers: string | undefined,
  control: Control,
): Promise<Score> {
  const played = { ...subject, state: { ...subject.state, answers } };
  return (await loaded(task, played, control)).score;
}
