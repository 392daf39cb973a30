// The state of each view. What points into a formula belongs to that formula as it was read, and
// answers belong to their exercise. Both are put away when it goes, and return with it.
import { signal } from '@preact/signals';

import { cleared, partOf, PARTS, type Subject, type ViewState } from '../../wasm/panels/index.ts';
import type { PartChoice, View, ViewName } from '../ui/view.ts';
import { keysOf, views } from '../views/index.ts';
import { type Memories, Memory } from './memory.ts';

export type Read = Omit<Subject, 'state'>;

export const pick = (state: ViewState, keys: readonly string[]): ViewState =>
  Object.fromEntries(keys.flatMap((key) => (state[key] === undefined ? [] : [[key, state[key]]])));

const unanswered = (keys: readonly string[]) => keys.filter((key) => key !== 'answers');

export class ViewStates {
  private readonly present = signal<Partial<Record<ViewName, ViewState>>>({});
  private memory = new Memory();
  /** The formula that the states belong to. While there is none, they wait for the next. */
  private read?: Read;
  /** Whether they are a link's, which is shown as it is, with nothing added from memory. */
  private exact = false;

  get memories(): Memories {
    return this.memory.all;
  }

  of({ name }: View): ViewState {
    return this.present.value[name] ?? {};
  }

  /** Before a new text. */
  clear(): void {
    this.present.value = {};
    this.read = undefined;
    this.exact = true;
  }

  /** Replaces the memory, by that of a draft or by none. */
  remember(memories?: unknown): void {
    this.memory = new Memory(memories);
    this.exact = !memories;
  }

  /** The formula is about to be another. Whatever is set from now on is meant for that one. */
  release(): void {
    this.read = undefined;
    this.exact = false;
    for (const view of views) this.put(view, pick(this.of(view), view.options));
  }

  /** A text has been read. */
  follow(read: Read): void {
    if (this.read?.reading.digest === read.reading.digest) return void (this.read = read);
    if (this.read) this.release();
    this.read = read;
    for (const view of views) {
      const given = this.of(view);
      if (!this.exact)
        this.put(view, this.answered(view, { ...this.memory.get(this.placeKey(view)), ...given }));
      else if (this.present.peek()[view.name]) this.put(view, given, true);
      else this.put(view, { ...this.memory.get(this.placeKey(view)) });
    }
  }

  /** As a link or an author gives it. */
  replace(view: View, state: ViewState): void {
    this.put(view, state, true);
  }

  change(view: View, patch: ViewState): void {
    const [before, after] = [this.of(view), { ...this.of(view), ...patch }];
    const left = this.exerciseKey(view, before);
    if (left === this.exerciseKey(view, after)) this.put(view, after);
    else this.put(view, this.answered(view, left ? { ...after, answers: patch.answers } : after));
  }

  /** Goes to a panel, or to a task as it was left. From a panel, that is the task last seen. */
  choosePart(view: View, wanted: PartChoice): void {
    const before = this.of(view);
    const resumed = wanted.exercise && !partOf(view.name, before).task;
    const choice = { ...wanted, ...(resumed && this.memory.get(view.name)) };
    const ownKeys = (of: ViewState) => {
      const { name, task } = partOf(view.name, of);
      return (task ? view.tasks! : view.panels)[name].own ?? [];
    };
    const [usual] = Object.keys(PARTS[view.name].panels);
    const next: ViewState = {
      ...before,
      ...cleared(['exercise', 'answers', ...ownKeys(before), ...ownKeys(choice)]),
      ...choice,
      panel: choice.panel === usual ? undefined : choice.panel,
    };
    const left = this.memory.get(this.taskKey(view, next)) ?? next;
    // What was changed meanwhile stays so, unless it would make this another exercise.
    const exercise = this.exerciseKey(view, left);
    const state = keysOf(view).reduce((kept, key) => {
      const changed = { ...kept, [key]: next[key] };
      return this.exerciseKey(view, changed) === exercise ? changed : kept;
    }, left);
    this.put(view, this.answered(view, state));
  }

  private placeKey({ name }: View): string {
    return `${this.read?.reading.digest} ${name}`;
  }

  private taskKey(view: View, state: ViewState): string {
    const { name, task } = partOf(view.name, state);
    return task && this.read ? `${this.placeKey(view)} ${name}` : '';
  }

  /** Another τ or algorithm makes another exercise. */
  private exerciseKey(view: View, state: ViewState): string {
    const { task } = partOf(view.name, state);
    if (!task || !this.read) return '';
    const settings = task.settings({ ...this.read, state: { ...state, answers: undefined } });
    return `${this.taskKey(view, state)} ${JSON.stringify(settings)}`;
  }

  private answered(view: View, state: ViewState): ViewState {
    return state.answers ? state : { ...state, ...this.memory.get(this.exerciseKey(view, state)) };
  }

  /** A task that was neither `given` nor begun is not worth keeping, and follows the panels. */
  private put(view: View, whole: ViewState, given = false): void {
    const state = pick(whole, keysOf(view));
    const { name, task } = partOf(view.name, state);
    if (task) this.memory.set(view.name, { exercise: name });
    if (this.read) this.memory.set(this.placeKey(view), pick(state, unanswered(view.position)));
    const key = this.taskKey(view, state);
    if (key && (given || state.answers || this.memory.get(key))) {
      this.memory.set(key, pick(state, unanswered(keysOf(view))));
      this.memory.set(this.exerciseKey(view, state), pick(state, ['answers']));
    }
    if (JSON.stringify(state) !== JSON.stringify(this.present.peek()[view.name]))
      this.present.value = { ...this.present.peek(), [view.name]: state };
  }
}
