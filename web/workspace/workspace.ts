import { batch, computed, signal } from '@preact/signals';

import { PereborError, run } from '../../wasm/engine/index.ts';
import { encodeLink, type Link, readParams } from '../../wasm/link/index.ts';
import {
  absentChoice,
  SHARED_KEYS,
  unknownView,
  unreadableParams,
} from '../../wasm/options/index.ts';
import type { Reading, ViewState } from '../../wasm/panels/index.ts';
import type { Diagnostic, Score } from '../../wasm/types/index.ts';
import { firstSightOf, firstSights, isFirstSight } from '../examples/first-sights.ts';
import type { Example } from '../ui/example.ts';
import { messageOf } from '../ui/outcome.tsx';
import type { Stage } from '../ui/stage.ts';
import type { PartChoice, View, ViewName } from '../ui/view.ts';
import { keysOf, viewNamed, views } from '../views/index.ts';
import { Caption } from './caption.ts';
import { type Choices, staleParams, stateOf, without } from './choices.ts';
import type { Form } from './form.ts';
import { partChange } from './parts.ts';

const TYPING_PAUSE = 120;
// Reading takes time in proportion to the text, so a long one waits for a longer pause.
const PAUSE_PER_CHARACTER = 1 / 2000;
const LONGEST_PAUSE = 1000;
const SLIDING_PAUSE = 40;

/** A remark above the editor, about something other than the text in it. */
export interface Remark {
  kind: 'info' | 'warning' | 'error';
  text: string;
  action?: { label: string; perform: () => void };
}

/** How the text came to change: by typing or a fix, from a file, or by going to another place. */
export type Cause = 'edit' | 'file' | 'open';

export interface Listener {
  onText?: (cause: Cause) => void;
  onResult?: (detail: { view: ViewName; summary: string; result: unknown }) => void;
  onScore?: (detail: Score) => void;
  onError?: (detail: { message: string; diagnostics: readonly Diagnostic[] }) => void;
}

/** The state of one playground: its text, how that was read, and each view's state. */
export class Workspace {
  readonly text = signal('');
  readonly view = signal<View>(views[0]);
  readonly remark = signal<Remark | undefined>(undefined);
  readonly choices = signal<Choices>({ params: {} });
  /** The last text that was read without an error, with those choices written into it. */
  readonly lastRead = signal<{ text: string; reading: Reading } | undefined>(undefined);
  /** The errors or warnings of the present text; undefined until it has been read. */
  readonly diagnostics = signal<readonly Diagnostic[] | undefined>(undefined);
  readonly announcement = signal('');
  /** Counts the places that were opened, as opposed to changes within one. */
  readonly arrivals = signal(0);
  readonly listeners = new Set<Listener>();
  /** The absolute address of the full page. */
  site = location.href;

  private readonly states = signal<Partial<Record<ViewName, ViewState>>>({});
  private reader?: AbortController;
  private loads = 0;

  readonly state = computed(() => this.states.value[this.view.value.name] ?? {});
  private readonly place = computed(() => ({
    text: this.text.value,
    view: this.view.value.name,
    state: { ...this.state.value, ...stateOf(this.choices.value) },
  }));
  readonly caption = new Caption(this.place);
  readonly link = computed((): Link => {
    const { text, view, state } = this.place.value;
    const caption = this.caption.shown.value;
    return { text, view, state: { ...state, ...(caption && { caption }) } as Link['state'] };
  });
  readonly failed = computed(
    () => this.diagnostics.value?.some(({ severity }) => severity === 'error') ?? false,
  );
  readonly current = computed(() => this.diagnostics.value !== undefined && !this.failed.value);

  /** A link to the present place, on the full page. */
  readonly address = (): Promise<string> => encodeLink(this.link.peek(), this.site);

  stage({ compact, readonly }: Form, paused: boolean): Stage {
    const { text = '', reading } = this.lastRead.value ?? {};
    const { open, report, reportScore, address } = this;
    return {
      text,
      paused,
      shownWarnings: reading?.warnings ?? [],
      compact,
      readonly,
      open,
      report,
      reportScore,
      address,
    };
  }

  /** Takes any key of a link: those of the view, and those that all views share. */
  readonly setState = (patch: ViewState): void => {
    this.choose(this.choicesIn({ ...stateOf(this.choices.peek()), ...patch }), 0);
    if ('caption' in patch) this.caption.set(patch.caption ?? '');
    const view = this.view.peek();
    const state = pick({ ...this.state.peek(), ...patch }, keysOf(view));
    this.states.value = { ...this.states.peek(), [view.name]: state };
  };

  /** A new text starts every view afresh. A state replaces that of the view. */
  readonly open = (place: Partial<Example>, cause: Cause = 'open'): void => {
    const { text, view, state, lesson } = place;
    batch(() => {
      this.arrivals.value = this.arrivals.peek() + 1;
      this.view.value = viewNamed(view) ?? this.view.peek();
      if (text !== undefined) {
        this.states.value = {};
        this.lastRead.value = undefined;
        this.remark.value = undefined;
        this.choices.value = this.choicesIn(state ?? {});
        this.setText(text.replace(/\r\n?/g, '\n'), 0, cause);
        this.caption.set(lesson ?? '');
      }
      if (state) {
        this.states.value = { ...this.states.peek(), [this.view.peek().name]: {} };
        this.setState(state);
      }
    });
  };

  /** Until a first visitor touches the text, each tab shows one that suits it. */
  chooseView(view: ViewName): void {
    const touring = isFirstSight(this.caption.example.peek()) && view !== this.view.peek().name;
    this.open(touring ? firstSights[view] : { view });
  }

  /** Every change of panel or task comes through here. A first visitor's tour goes on in it. */
  readonly choosePart = (choice: PartChoice): void => {
    const view = this.view.peek();
    const [first, suited] = [firstSights[view.name], firstSightOf(view.name, choice.panel)];
    if (this.caption.example.peek() === first && suited !== first) this.open(suited);
    else this.setState(partChange(view, this.state.peek(), choice));
  };

  /** Opens a link or an embed, whose view may be one that this version does not have. */
  openLink({ text, view, state }: Partial<Link>): void {
    const known = view === undefined ? views[0] : viewNamed(view);
    this.open({
      text,
      view: (known ?? views[0]).name,
      state: known ? state : pick(state ?? {}, SHARED_KEYS),
    });
    if (!known) this.warn(unknownView(view!));
  }

  edit(text: string): void {
    const pause = Math.min(TYPING_PAUSE + text.length * PAUSE_PER_CHARACTER, LONGEST_PAUSE);
    batch(() => {
      this.forgetPositions();
      this.setText(text, pause, 'edit');
    });
  }

  /** Undefined goes back to the value in the text. */
  setParam(name: string, value: number | undefined): void {
    const choices = this.choices.peek();
    const params = {
      ...without(choices.params, [name]),
      ...(value !== undefined && { [name]: value }),
    };
    this.choose({ ...choices, params }, SLIDING_PAUSE);
  }

  /** Decodes a file and opens it. If that fails, or the text changes meanwhile, the text stays. */
  async load(
    name: string,
    bytes: Promise<ArrayBuffer>,
    show: (text: string) => void,
  ): Promise<void> {
    const load = ++this.loads;
    try {
      const { text } = await run('decode', await bytes);
      if (load === this.loads) show(text);
    } catch (error) {
      if (load !== this.loads) return;
      // An embed whose file is missing has no text at all, and must not wait for one.
      if (!this.reader) this.open({ text: '' });
      this.complain(`Could not open ${name}. ${messageOf(error)}`);
    }
  }

  complain(message: string): void {
    this.remark.value = { kind: 'error', text: message };
    for (const listener of this.listeners) listener.onError?.({ message, diagnostics: [] });
  }

  private readonly report = (summary: string, result: unknown): void => {
    this.announcement.value = summary;
    const view = this.view.peek().name;
    for (const listener of this.listeners) listener.onResult?.({ view, summary, result });
  };

  private readonly reportScore = (score: Score): void => {
    for (const listener of this.listeners) listener.onScore?.(score);
  };

  private choicesIn({ params: list = '', output }: ViewState): Choices {
    const params = readParams(list);
    if (!params) this.warn(unreadableParams(list));
    return { params: params ?? {}, output: output || undefined };
  }

  private choose(choices: Choices, pause: number): void {
    if (JSON.stringify(stateOf(choices)) === JSON.stringify(stateOf(this.choices.peek()))) return;
    batch(() => {
      this.choices.value = choices;
      this.forgetPositions();
      this.readAfter(pause, false);
    });
  }

  private warn(text: string): void {
    this.remark.value = { kind: 'warning', text };
  }

  private forgetPositions(): void {
    const states = this.states.peek();
    this.states.value = Object.fromEntries(
      views.map(({ name, options }) => [name, pick(states[name] ?? {}, options)]),
    );
  }

  private setText(text: string, pause: number, cause: Cause): void {
    this.loads++;
    this.text.value = text;
    this.readAfter(pause, cause === 'edit');
    for (const listener of this.listeners) listener.onText?.(cause);
  }

  private readAfter(pause: number, edited: boolean): void {
    this.diagnostics.value = undefined;
    this.reader?.abort();
    const { signal } = (this.reader = new AbortController());
    const read = () => void this.read(this.text.peek(), signal, edited);
    if (pause > 0) setTimeout(read, pause);
    else read();
  }

  private async read(text: string, signal: AbortSignal, edited: boolean): Promise<void> {
    const { params, output } = this.choices.peek();
    // An edit may well remove what was chosen, but a link that names something wrong is told.
    const withdraw = (kind: 'parameter' | 'output', name: string, rest: Choices) => {
      if (!edited) this.warn(absentChoice(kind, name));
      this.choices.value = rest;
      this.readAfter(0, false);
    };
    try {
      const reading = await run('read', text, { params, output, lenient: true, signal });
      signal.throwIfAborted();
      if (output && reading.outputs.length === 0) return withdraw('output', output, { params });
      const stale = staleParams(params, reading, edited ? this.lastRead.peek()?.reading : reading);
      if (stale.length > 0)
        return withdraw('parameter', stale[0], { params: without(params, stale), output });
      batch(() => {
        this.lastRead.value = { text: reading.settled ?? text, reading };
        this.diagnostics.value = reading.warnings;
      });
    } catch (error) {
      if (signal.aborted) return;
      if (output && error instanceof PereborError && error.kind === 'usage')
        return withdraw('output', output, { params });
      const { message, diagnostics } =
        error instanceof PereborError ? error : new PereborError('internal', messageOf(error));
      this.diagnostics.value = diagnostics;
      if (text.trim() === '') return;
      this.announcement.value = `Error: ${message}`;
      for (const listener of this.listeners) listener.onError?.({ message, diagnostics });
    }
  }
}

function pick(state: ViewState, keys: readonly string[]): ViewState {
  return Object.fromEntries(
    keys.filter((key) => state[key] !== undefined).map((key) => [key, state[key]]),
  );
}
