// From what a link or an embed says to what the page would show of it.
import { PereborError } from '../engine/index.ts';
import { readParams } from '../link/index.ts';
import {
  absentChoice,
  type Fate,
  FORM_KEYS,
  SHARED_KEYS,
  slipsIn,
  strangersIn,
  unknownView,
  unreadableParams,
  type ViewName,
  viewOf,
  VIEWS,
} from '../options/index.ts';
import {
  type Control,
  partOf,
  showing,
  type Showing,
  type Subject,
  subjectOf,
  type ViewState,
  warningsOf,
} from '../panels/index.ts';
import type { Diagnostic, Input } from '../types/index.ts';

export interface Place {
  /** A text, or the bytes of a file, which may be compressed. */
  text: Input;
  view?: string | undefined;
  /** The view's keys, with `params`, `output` and `caption`. Those of an embed's form do nothing. */
  state?: ViewState | undefined;
  /** For the wording of its slips. */
  fate?: Fate;
}

export interface Shown extends Showing {
  view: ViewName;
  /** The name of the panel or the exercise. */
  part: string;
  subject: Subject;
  caption: string;
  /** A sentence for each view, key or value that was passed over, as the page passes it over. */
  slips: string[];
  /** About the text and its queries. */
  warnings: Diagnostic[];
}

/** The slips that show without reading the text. */
export function slipsOf(place: Omit<Place, 'text'>): string[] {
  const [view, { state = {}, fate }] = [viewOf(place), place];
  if (!view) return [unknownView(place.view!)];
  const { params = '' } = state;
  return [
    ...strangersIn(state, view, [...SHARED_KEYS, ...FORM_KEYS], fate),
    ...slipsIn(state, view, fate),
    ...(readParams(params) ? [] : [unreadableParams(params, fate)]),
  ];
}

/** Reads the text with those of the chosen parameters and output that it has. */
async function read({ text, fate }: Place, state: ViewState, control: Control) {
  const params = readParams(state.params ?? '') ?? {};
  const output = state.output || undefined;
  const chosen = await subjectOf(text, { params, output, lenient: true }, state, control).catch(
    (error: unknown) => {
      if (!(output && error instanceof PereborError && error.kind === 'usage')) throw error;
    },
  );
  const subject = chosen ?? (await subjectOf(text, { params, lenient: true }, state, control));
  const { parameters, outputs } = subject.reading;
  const slips = Object.keys(params)
    .filter((name) => !parameters.some((one) => one.name === name))
    .map((name) => absentChoice('parameter', name, fate));
  if (output && !(chosen && outputs.length > 0)) slips.push(absentChoice('output', output, fate));
  return { subject, slips };
}

/** Loads the place's panel or exercise whole, at its step. Calls share nothing but the workers. */
export async function showPlace(
  place: Place,
  control: Control,
  onRead?: (subject: Subject) => void,
): Promise<Shown> {
  const known = viewOf(place);
  const given = Object.entries(place.state ?? {});
  const state = Object.fromEntries(given.filter(([key]) => known || SHARED_KEYS.includes(key)));
  const view = (known ?? VIEWS[0]).name;
  const { subject, slips } = await read(place, state, control);
  onRead?.(subject);
  const { name: part, panel } = partOf(view, state);
  const shown = await showing(panel, subject, control);
  return {
    ...shown,
    view,
    part,
    subject,
    caption: state.caption ?? '',
    slips: [...slipsOf(place), ...slips],
    warnings: warningsOf(subject, shown.warnings),
  };
}
