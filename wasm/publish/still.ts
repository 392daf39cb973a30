// What stands for a figure where nothing runs: on paper, or in a page before the script.
import {
  type Attributes,
  dedent,
  ELEMENT_KEYS,
  isOn,
  sheetOf,
  type SheetOptions,
  slipsInFigure,
  slipsInSheet,
} from '../blocks/index.ts';
import { PereborError, warning } from '../engine/index.ts';
import { type Label, plainText, shortened } from '../figures/index.ts';
import { isExercise } from '../homework/index.ts';
import { code, formula, isSecret, type Subject } from '../panels/index.ts';
import type { Control, Diagnostic, Input } from '../types/index.ts';
import { type Place, showPlace, type Shown } from './place.ts';
import { within } from './within.ts';

/** Nobody can solve the start of a formula, so a question has about half a page for it. */
const LONGEST_FORMULA = { figure: 360, question: 1500 };
const LONGEST_WRITTEN = 600;
const COMMENT = /\/\*[^]*?\*\/|(?:%|\/\/|# |^[ \t]*-- ).*/gm;
const START_OF_LONGER = 140;

/** What a hidden answer with no caption answers, where its view makes that plain. */
export const QUESTIONS: Partial<Record<string, string>> = {
  count: 'How many models does this formula have?',
  qbf: 'Is this formula true?',
};

export type SheetStill = SheetOptions & { exercises: number };

export interface Still {
  /** Plain text. */
  caption: string;
  /** Of a long one, the start. Empty if it is an exercise's answer. */
  formula: Label;
  /** Of an exercise or a hidden answer. */
  question?: Label;
  /** Absent if there is a question, so that no answer can leak, and if the work was too much. */
  shown?: Shown;
  /** Of a sheet, which has none of the above. */
  sheet?: SheetStill;
  /** A place in the text is one in `text`. */
  warnings: Diagnostic[];
}

/** The place that an element's attributes name, as for its link. */
export function placeOf(text: Input, attributes: Attributes): Place {
  const state = Object.entries(attributes).filter(([key]) => !ELEMENT_KEYS.includes(key));
  return { text, view: attributes.view, state: Object.fromEntries(state), fate: 'refused' };
}

/** As it was read. If that is too long, a short text that stands for it says more than its start. */
function formulaOf({ text, reading }: Subject, longest: number): Label {
  const { readAs, truncated, format } = reading;
  if (readAs.length <= longest && !truncated) return formula(readAs);
  // A comment may give the answer away.
  const written = dedent(text.replace(/\r\n?/g, '\n').replace(COMMENT, ''));
  if (format === 'formula' && written.length <= Math.max(longest, LONGEST_WRITTEN))
    return code(written.replace(/\s*\n/g, '\n'));
  return formula(`${readAs.slice(0, START_OF_LONGER).replace(/\s\S{0,40}$/, '\u00a0')}…`);
}

/** Whether a still's formula has its author's own lines, which are not centred. */
export const isWritten = (formula: Label): boolean => plainText(formula).includes('\n');

const refusal = (messages: string[]) =>
  new PereborError(
    'usage',
    messages.join(' '),
    messages.map((message) => ({ ...warning(message), severity: 'error' })),
  );

const isTooMuch = (error: unknown): error is PereborError =>
  error instanceof PereborError && (error.kind === 'timeout' || error.kind === 'limit');

/** As far as the attributes tell it. */
function questionOf(attributes: Attributes): string | undefined {
  const { view = 'count', caption, 'hide-answer': hidden } = attributes;
  if (isExercise(attributes)) return 'The live figure sets the task.';
  return isOn(hidden) ? (!caption && QUESTIONS[view]) || 'Work it out first.' : undefined;
}

/** Whether the sentence makes the answer's own line needless. */
export const repeatsAnswer = ({ answer = '', sentence }: Shown): boolean =>
  ` ${plainText(sentence)}`.includes(` ${plainText(answer)}`);

/** The still of a text, or the name of a file, that is not read. It still refuses wrong attributes. */
export function unread(text: string, attributes: Attributes): Still {
  const slips = slipsInFigure(attributes);
  if (slips.length > 0) throw refusal(slips.map(({ message }) => message));
  return {
    caption: attributes.caption ?? '',
    formula: isSecret(attributes.view, attributes)
      ? ''
      : code(shortened(dedent(text), START_OF_LONGER)),
    question: questionOf(attributes),
    warnings: [],
  };
}

/** It refuses wrong attributes. `underSheet` counts its exercises. */
export function sheetStill(attributes: Attributes): Still {
  const slips = slipsInSheet(attributes);
  if (slips.length > 0) throw refusal(slips.map(({ message }) => message));
  const sheet = { ...sheetOf(attributes), exercises: 0 };
  return { caption: '', formula: '', sheet, warnings: [] };
}

/**
 * Works a figure out. It rejects with a PereborError if the text is broken or an attribute is
 * unknown or wrong. One that passes the timeout or a limit keeps its formula, with a warning.
 */
export async function stillOf(
  text: Input,
  attributes: Attributes,
  limits: Control,
): Promise<Still> {
  const still = unread(typeof text === 'string' ? text : (attributes.src ?? ''), attributes);
  const place = placeOf(text, attributes);
  const longest = LONGEST_FORMULA[still.question ? 'question' : 'figure'];
  // An exercise is shown before its first move.
  if (isExercise(attributes)) place.state = { ...place.state, answers: undefined };

  try {
    return await within(limits, async (control) => {
      const shown = await showPlace(place, control, (subject) => {
        if (!isSecret(attributes.view, attributes)) still.formula = formulaOf(subject, longest);
      });
      if (shown.slips.length > 0) throw refusal(shown.slips);
      const { task, sentence, warnings } = shown;
      if (!still.question) return { ...still, shown, warnings };
      return { ...still, question: task ? [task, ' ', sentence] : still.question, warnings };
    });
  } catch (error) {
    if (!isTooMuch(error)) throw error;
    return { ...still, warnings: [warning(`${error.message} The figure keeps only its formula.`)] };
  }
}
