// What a link shows, worked out to the end with no page.
import { isOn } from '../blocks/index.ts';
import { type Options, run } from '../engine/index.ts';
import type { Label, Slide } from '../figures/index.ts';
import type { ViewName } from '../options/index.ts';
import type { Diagnostic, Input, Marked } from '../types/index.ts';
import type {
  Control,
  Panel,
  Parts,
  Sight,
  Stand,
  Subject,
  Task,
  ViewState,
} from './common/index.ts';
import { loaded, slidesOf, standOf } from './common/index.ts';
import { parts as count } from './count/index.ts';
import { parts as ppsz } from './ppsz/index.ts';
import { parts as qbf } from './qbf/index.ts';
import { parts as shrinkage } from './shrinkage/index.ts';
import { parts as simplify } from './simplify/index.ts';
import { parts as tree } from './tree/index.ts';

export const PARTS: Record<ViewName, Parts> = { count, tree, simplify, shrinkage, ppsz, qbf };

/** The wanted key of a table, or else its first. */
const keyOf = (table: object, wanted: string | undefined) =>
  Object.keys(table).find((key) => key === wanted) ?? Object.keys(table).at(0);

/** The exercise that a state names, or else its panel. */
export function partOf(
  view: ViewName,
  state: ViewState,
): { name: string; panel: Panel; task?: Task } {
  const { panels, tasks = {} } = PARTS[view];
  // As a bare flag, `exercise` means the view's first.
  const exercise = isOn(state.exercise) && keyOf(tasks, state.exercise);
  if (exercise) return { name: exercise, panel: tasks[exercise], task: tasks[exercise] };
  const name = keyOf(panels, state.panel)!;
  return { name, panel: panels[name] };
}

export async function subjectOf(
  input: Input,
  choices: Options<'read'>,
  state: ViewState,
  control: Control,
): Promise<Subject> {
  const reading = await run('read', input, { ...choices, ...control });
  const text = reading.settled ?? (await run('decode', input, control)).text;
  return { text, reading, state };
}

/** The reader's warnings, whose places are in the text as it was given, and then the queries' own. */
export function warningsOf({ reading }: Subject, more: readonly Diagnostic[] = []): Diagnostic[] {
  const all = [...reading.warnings];
  for (const one of more) if (!all.some(({ message }) => message === one.message)) all.push(one);
  return all;
}

export interface Showing extends Sight, Stand {
  /** What an exercise asks for as a whole. */
  task?: Label;
  /** Of a panel that is played. */
  slides?: () => Promise<Slide[]>;
}

/** Loads a panel whole. */
export async function showing(panel: Panel, subject: Subject, control: Control): Promise<Showing> {
  const unfit = panel.unfit?.(subject);
  if (unfit) return { sentence: unfit, pictures: [], step: 0, last: 0 };
  const data = await loaded(panel, subject, control);
  const { steps } = panel;
  const stand = standOf(steps, data, subject.state);
  await steps?.lacking?.(data, stand.step)?.(control);
  return {
    ...panel.sight(data, subject, stand.step),
    ...stand,
    ...(isTask(panel) && {
      task: panel.task(subject, (data as Marked<unknown, unknown>).position),
    }),
    ...(steps && { slides: () => slidesOf(panel, data, subject, stand.step, control) }),
  };
}

const isTask = (panel: Panel): panel is Task => 'task' in panel;
