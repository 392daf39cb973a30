// What a panel is: the way from a text and a view's state to a figure and its words.
import type { Result } from '../../engine/index.ts';
import {
  EXPORT_WIDTH,
  type Label,
  type Procedure,
  type Scene,
  type Slide,
} from '../../figures/index.ts';
import type { Diagnostic, Marked, Progress, Score } from '../../types/index.ts';
import type { ViewState } from './state.ts';

export type Reading = Result<'read'>;

/** A text that was read, and how it is to be seen. */
export interface Subject {
  /** With the chosen parameters and output written into it. */
  text: string;
  reading: Reading;
  state: ViewState;
}

/** Every query of a panel must get this, so that it can be stopped. */
export interface Control {
  signal: AbortSignal;
  onProgress: (progress: Progress) => void;
}

export const unstopped = (): Control => ({ signal: new AbortController().signal, onProgress() {} });

export interface Picture {
  /** Of its exported files, without the extension. */
  name: string;
  /** Lays it out for the width there is, in pixels. To keep to a height, it may leave things out. */
  scene: (width: number, height?: number) => Scene;
  /** What goes on paper, where that is another scene. */
  exported?: () => Scene;
  /** The id of the item that the sentence is about. */
  selected?: string;
  /** What tells it from the others, where several are printed together. */
  heading?: Label;
  /** Whether it is for paper only, since the page sets the same thing as HTML. */
  inHtml?: boolean;
}

export const printed = ({ scene, exported }: Picture): Scene => exported?.() ?? scene(EXPORT_WIDTH);

export type Fact = readonly [name: Label, value: Label];

/** What a panel shows at one step. */
export interface Sight {
  /** The result that it leads with, if the sentence is about something else. */
  answer?: Label;
  sentence: Label;
  /** The main one first. None where the sentence says why there is nothing to draw. */
  pictures: readonly Picture[];
  /** Numbers that describe the pictures. */
  facts?: readonly Fact[];
  procedure?: Procedure;
  warnings?: readonly Diagnostic[];
  /** Of an exercise. */
  score?: Score;
}

/** How a panel is played. Its steps run from 0 to `last`. */
export interface Steps<Data> {
  last(data: Data): number;
  /** Whether a state with no `step` shows the last one. */
  restsAtEnd?: boolean;
  /** How long playing stays on a step, and how many it takes at once. */
  pace?(data: Data): { milliseconds: number; stride?: number };
  /** The query for what a step's sight still lacks, if anything. It adds that to the data. */
  lacking?(data: Data, step: number): ((control: Control) => Promise<void>) | undefined;
  /** Slides of its own, in place of those that `slidesOf` would make of its sights. */
  slides?(data: Data, subject: Subject, step: number, control: Control): Promise<Slide[]> | Slide[];
}

export interface Panel<Settings = unknown, Data = unknown> {
  /** Why it has nothing to show for this text, if that is so. Nothing else is then called. */
  unfit?(subject: Subject): Label | undefined;
  /** All that its queries depend on, as plain values. The page loads again when these change. */
  settings(subject: Subject): Settings;
  /** Runs its queries. It may `show` what it has so far, for the page to draw while it fills in. */
  load(
    text: string,
    settings: Settings,
    control: Control,
    show: (data: Data) => void,
  ): Promise<Data>;
  /** What earlier loads have left that can be drawn at once. */
  known?(text: string, settings: Settings): Data | undefined;
  steps?: Steps<Data>;
  /** It must be cheap: a scene is laid out only when it is asked for. */
  sight(data: Data, subject: Subject, step: number): Sight;
}

/** A panel's data for a subject, once all of it has come. */
export const loaded = <Settings, Data>(
  panel: Panel<Settings, Data>,
  subject: Subject,
  control: Control,
): Promise<Data> => panel.load(subject.text, panel.settings(subject), control, () => {});

export interface Instance {
  text: string;
  /** The keys that belong to it, to lay over the old state. Undefined removes a key. */
  state: ViewState;
}

/** An exercise. Its settings hold the answers, and its sight's sentence is the present question. */
export interface Task<Settings = unknown, Position = unknown, Why = unknown> extends Panel<
  Settings,
  Marked<Position, Why>
> {
  /** What the student is to do, in a sentence or two. The position comes once it is loaded. */
  task(subject: Subject, position: Position | undefined): Label;
  /** Puts a mark's reason or a hint into words. */
  explain(why: Why, position: Position): Label;
  /** An instance like the subject's in size. A seed gives the same one in every release. */
  another?(subject: Subject, seed: number, control: Control): Promise<Instance>;
  /** The subject's formula is the answer, so nothing may show it. */
  secret?: true;
}

/** The panels of a view, by the values of its keys `panel` and `exercise`. The first is the default. */
export interface Parts {
  panels: Readonly<Record<string, Panel>>;
  tasks?: Readonly<Record<string, Task>>;
}
