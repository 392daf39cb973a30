// A page's sheet: who is working, on which instances, and what they have done.
import { batch, computed, signal } from '@preact/signals';

import { type Attributes, sheetOf } from '../../wasm/blocks/index.ts';
import {
  assignedTo,
  continues,
  gathered,
  type HandIn,
  identityOf,
  tidyName,
  writeHandIn,
} from '../../wasm/homework/index.ts';
import { entries, type Entry, type Prepared } from './entries.ts';
import { Store } from './store.ts';

/** An exercise's place on the sheet, with the instance that the student gets. */
export interface Seat extends Prepared {
  entry: Entry;
  /** From 1. As in the marks, one that cannot be read has none, and 0 says so. */
  number: number;
  /** Its instance follows from a name, which has not been given. */
  nameless?: boolean;
}

export class Homework {
  readonly element: HTMLElement;
  readonly attributes = signal<Attributes>({});
  readonly options = computed(() => sheetOf(this.attributes.value));
  readonly store = computed(() => new Store(this.options.value.name));
  readonly student = computed(() =>
    tidyName(this.options.value.student ?? this.store.value.student),
  );
  /** What stands in the field for the name, until it is taken. */
  readonly typed = signal<string | undefined>(undefined);
  /** Whose work was showing before the name changed, in case that was a correction. */
  readonly previous = signal<string | undefined>(undefined);

  /** As the lecturer set it, with the exercises that have been read so far. */
  readonly sheet = computed(() =>
    gathered(
      this.options.value,
      entries.value.flatMap(({ read }) => read.exercise ?? []),
    ),
  );

  readonly seats = computed((): Seat[] => {
    const [sheet, student] = [this.sheet.value, this.student.value];
    const read = sheet.exercises.values();
    let last = 0;
    return entries.value.map((entry) => {
      const { exercise, fault } = entry.read;
      const seat = { entry, number: fault ? 0 : ++last };
      if (fault) return { ...seat, fault };
      if (sheet.vary && !student) return { ...seat, nameless: true };
      if (!exercise) return seat;
      const set = read.next().value!;
      const key = JSON.stringify([set.key, sheet.vary && [sheet.name, identityOf(student)]]);
      return { ...seat, ...entry.once(key, (control) => assignedTo(student, sheet, set, control)) };
    });
  });

  constructor(element: HTMLElement) {
    this.element = element;
  }

  answersTo(exercise: string): string | undefined {
    return this.store.value.answers(this.student.value, exercise);
  }

  /** A move on a position that another tab has left behind is dropped, and the newer one shows. */
  record(exercise: string, before: string | undefined, after: string): void {
    const present = this.answersTo(exercise);
    this.store.value.set(this.student.value, exercise, present === before ? after : present);
  }

  /** Goes to the work of the name that was typed. What was done under no name comes along. */
  takeName(typed = this.typed.value): void {
    if (typed === undefined || this.options.value.student) return;
    const [store, before, name] = [this.store.value, this.student.value, tidyName(typed)];
    batch(() => {
      this.typed.value = undefined;
      store.student = name;
      if (identityOf(before) === identityOf(name)) return;
      const work = store.workOf(before);
      this.previous.value = before && Object.keys(work).length > 0 ? before : undefined;
      if (before) return;
      const left = this.merge(work);
      for (const key of Object.keys(work)) if (!(key in left)) store.set('', key, undefined);
    });
  }

  goToWorkOf(student: string): void {
    batch(() => {
      this.typed.value = this.previous.value = undefined;
      this.store.value.student = student;
    });
  }

  /** Adds the work that goes further than the student's. It gives back what goes another way. */
  merge(work: HandIn['work']): HandIn['work'] {
    return Object.fromEntries(
      Object.entries(work).filter(([key, answers]) => {
        const own = this.answersTo(key);
        if (continues(own, answers)) return false;
        if (!continues(answers, own)) return true;
        this.record(key, own, answers!);
        return false;
      }),
    );
  }

  handIn(): string {
    this.takeName();
    return this.file;
  }

  get file(): string {
    const student = this.student.value;
    // All of it, since an exercise may be out of the page for now, as in a closed tab.
    const work = this.store.value.workOf(student);
    return writeHandIn({ sheet: this.options.value.name, student, work });
  }

  /** Brings the sheet into view, with the focus on the name if that is still wanted. */
  readonly visit = (): void =>
    goTo(this.element, this.student.value ? '.root' : 'input[type=text]');
}

export function goTo(element: HTMLElement, selector = '.holder'): void {
  for (let at: Element | null = element; at; at = at.parentElement)
    if (at instanceof HTMLDetailsElement) at.open = true;
  element.scrollIntoView();
  element.shadowRoot?.querySelector<HTMLElement>('.wake:not([hidden])')?.click();
  const target = element.shadowRoot?.querySelector<HTMLElement>(selector);
  if (target && target.tabIndex < 0) target.tabIndex = -1;
  target?.focus({ preventScroll: true });
}

/** The sheets of the page. Only the first gathers its exercises. */
export const sheets = signal<readonly Homework[]>([]);
