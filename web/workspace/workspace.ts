import { batch, computed, signal } from '@preact/signals';

import { PereborError, run } from '../../wasm/engine/index.ts';
import { type Link, readParams } from '../../wasm/link/index.ts';
import {
  absentChoice,
  SHARED_KEYS,
  unknownView,
  unreadableParams,
} from '../../wasm/options/index.ts';
import { addressOf, isSecret, type ViewState } from '../../wasm/panels/index.ts';
import type { Diagnostic, Score } from '../../wasm/types/index.ts';
import { firstSightOf, firstSights, isFirstSight } from '../examples/first-sights.ts';
import type { Example } from '../ui/example.ts';
import { messageOf } from '../ui/outcome.tsx';
import type { Stage } from '../ui/stage.ts';
import type { PartChoice, View, ViewName } from '../ui/view.ts';
import { viewNamed, views } from '../views/index.ts';
import { Caption } from './caption.ts';
import { type Choices, staleParams, stateOf, without } from './choices.ts';
import type { Form } from './form.ts';
import { pick, type Read, ViewStates } from './view-states.ts';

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
  readonly lastRead = signal<Read | undefined>(undefined);
  /** The errors or warnings of the present text; undefined until it has been read. */
  readonly diagnostics = signal<readonly Diagnostic[] | undefined>(undefined);
  readonly announcement = signal('');
  /** Counts the places that were opened, as opposed to changes within one. */
  readonly arrivals = signal(0);
  /** Whether the reader wrote the text, or has had it in sight. */
  readonly seen = signal(false);
  readonly listeners = new Set<Listener>();
  /** The absolute address of the full page. */
  site = location.href;

  readonly states = new ViewStates();
  private reader?: AbortController;
  private loads = 0;

  readonly state = computed(() => this.states.of(this.view.value));
  private readonly place = computed(() => ({
    text: this.text.value,
    view: this.view.value.name,
    state: { ...this.state.value, ...stateOf(this.choices.value) },
  }));
  readonly caption = new Caption(this.place);
  readonly link = computed((): Link => {
    const { text, view, state: whole } = this.place.value;
    const caption = this.caption.shown.value;
    const state = this.unsure.value
      ? pick(whole, [...this.view.value.options, ...SHARED_KEYS])
      : whole;
    return { text, view, state: { ...state, ...(caption && { caption }) } as Link['state'] };
  });
  /** Until an edit has been read, the answers and positions may be another formula's. */
  private readonly unsure = computed(() => !this.current.value && !!this.lastRead.value);
  /** Whether the text is the answer to the exercise that is showing. */
  readonly secret = computed(() => isSecret(this.view.value.name, this.state.value));
  readonly concealed = computed(() => this.secret.value && !this.seen.value);
  readonly failed = computed(
    () => this.diagnostics.value?.some(({ severity }) => severity === 'error') ?? false,
  );
  readonly current = computed(() => this.diagnostics.value !== undefined && !this.failed.value);

  /** A link to the present place, on the full page. */
  readonly address = (): Promise<string> => addressOf(this.link.peek(), this.site);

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
    this.setShared(patch);
    this.states.change(this.view.peek(), patch);
  };

  /** A new text starts every view afresh. A state replaces that of the view. */
  readonly open = (place: Partial<Example>, cause: Cause = 'open'): void => {
    const { text, view, state, lesson } = place;
    // Any other view or part would show the answer.
    if (text === undefined && this.concealed.peek()) return;
    batch(() => {
      this.seen.value = text === undefined && this.seen.peek();
      this.arrivals.value = this.arrivals.peek() + 1;
      this.view.value = viewNamed(view) ?? this.view.peek();
      if (text !== undefined) {
        this.states.clear();
        this.lastRead.value = undefined;
        this.remark.value = undefined;
        this.choices.value = this.choicesIn(state ?? {});
        this.setText(text.replace(/\r\n?/g, '\n'), 0, cause);
        this.caption.set(lesson ?? '');
      }
      if (state) {
        this.setShared(state);
        this.states.replace(this.view.peek(), state);
      }
    });
  };

  /** Until a first visitor touches the text, each tab shows one that suits it. */
  chooseView(view: ViewName): void {
    const touring = isFirstSight(this.caption.example.peek()) && view !== this.view.peek().name;
    batch(() => {
      this.seen.value ||= !this.secret.peek();
      this.open(touring ? firstSights[view] : { view });
    });
  }

  /** Every change of panel or task comes through here. A first visitor's tour goes on in it. */
  readonly choosePart = (choice: PartChoice): void => {
    const view = this.view.peek();
    if (this.concealed.peek()) return;
    this.seen.value = true;
    const [first, suited] = [firstSights[view.name], firstSightOf(view.name, choice)];
    if (this.caption.example.peek() === first && suited !== first) this.open(suited);
    else this.states.choosePart(view, choice);
  };

  /**
   * Opens a link or an embed, whose view may be one that this version does not have. `memories` are
   * those that were kept with it.
   */
  openLink({ text, view, state }: Partial<Link>, memories?: unknown): void {
    const known = view === undefined ? views[0] : viewNamed(view);
    batch(() => {
      // An author may lead out of a secret.
      this.seen.value = true;
      this.open({
        text,
        view: (known ?? views[0]).name,
        state: known ? state : pick(state ?? {}, SHARED_KEYS),
      });
      this.seen.value = false;
    });
    if (text !== undefined) this.states.remember(memories);
    if (!known) this.warn(unknownView(view!));
  }

  edit(text: string): void {
    const pause = Math.min(TYPING_PAUSE + text.length * PAUSE_PER_CHARACTER, LONGEST_PAUSE);
    batch(() => {
      if (!this.lastRead.peek()) this.states.release();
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

  private setShared(patch: ViewState): void {
    this.choose(this.choicesIn({ ...stateOf(this.choices.peek()), ...patch }), 0);
    if ('caption' in patch) this.caption.set(patch.caption ?? '');
  }

  private choicesIn({ params: list = '', output }: ViewState): Choices {
    const params = readParams(list);
    if (!params) this.warn(unreadableParams(list));
    return { params: params ?? {}, output: output || undefined };
  }

  private choose(choices: Choices, pause: number): void {
    if (JSON.stringify(stateOf(choices)) === JSON.stringify(stateOf(this.choices.peek()))) return;
    batch(() => {
      this.choices.value = choices;
      this.states.release();
      this.readAfter(pause, false);
    });
  }

  private warn(text: string): void {
    this.remark.value = { kind: 'warning', text };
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
        this.states.follow((this.lastRead.value = { text: reading.settled ?? text, reading }));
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
