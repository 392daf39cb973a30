// Students' work on a sheet, in localStorage. Later releases must read it: docs/homework.md.
import { signal } from '@preact/signals';

import { continues, type HandIn, identityOf } from '../../wasm/homework/index.ts';

const VERSION = 1;

type Area = 'localStorage' | 'sessionStorage';

interface Stored {
  v: unknown;
  student: string;
  answers?: string;
}

function read(key: string, area: Area = 'localStorage'): Stored | undefined {
  try {
    const { v, student, answers } = JSON.parse(window[area].getItem(key)!) as Stored;
    return { v, student: String(student), ...(typeof answers === 'string' && { answers }) };
  } catch {
    return undefined;
  }
}

/** False if there is no room or no storage, or if a later release has written there. */
function write(key: string, record: Stored | undefined, area: Area = 'localStorage'): boolean {
  if (Number(read(key, area)?.v) > VERSION) return false;
  try {
    if (record) window[area].setItem(key, JSON.stringify(record));
    else window[area].removeItem(key);
    return true;
  } catch {
    return false;
  }
}

function storedKeys(): string[] | undefined {
  try {
    return Object.keys(localStorage);
  } catch {
    return undefined;
  }
}

// These outlive a sheet that a framework draws again.
/** What the browser would not take. */
const unsaved = new Map<string, Stored>();
/** This tab's student, for each sheet. */
const named = new Map<string, string>();
/** Counts the changes, here or in another tab. */
const changes = signal(0);

export const noteChange = (): void => void (changes.value = changes.peek() + 1);

/** Makes whatever computes `value` follow the storage. */
function watched<T>(value: T): T {
  void changes.value;
  return value;
}

/** Each student's answers to each exercise have a record of their own, so that tabs do not meet. */
export class Store {
  private readonly prefix: string;
  private readonly nameKey: string;

  constructor(sheet: string) {
    this.prefix = `perebor:work:${encodeURIComponent(sheet)}:`;
    this.nameKey = `perebor:student:${encodeURIComponent(sheet)}`;
  }

  /** Whether work is lost when the page is left. */
  get failing(): boolean {
    return watched(!storedKeys() || [...unsaved.keys()].some((key) => key.startsWith(this.prefix)));
  }

  /** The name last given in this tab, or else in any. */
  get student(): string {
    const stored = read(this.nameKey, 'sessionStorage') ?? read(this.nameKey);
    return watched(named.get(this.nameKey) ?? stored?.student ?? '');
  }

  set student(student: string) {
    this.keepInTab(student);
    write(this.nameKey, { v: VERSION, student });
    noteChange();
  }

  /** From now on, a name that is given in another tab leaves this one's alone. */
  keepInTab(student: string): void {
    named.set(this.nameKey, student);
    write(this.nameKey, { v: VERSION, student }, 'sessionStorage');
  }

  /** All who have work here. */
  get students(): string[] {
    const names = this.recordsAt(this.prefix).map(([, { student }]) => student);
    return [...new Map(names.map((name) => [identityOf(name), name])).values()].sort();
  }

  answers(student: string, exercise: string): string | undefined {
    return this.recordAt(this.keyOf(student, exercise))?.answers;
  }

  workOf(student: string): HandIn['work'] {
    const start = this.keyOf(student, '');
    return Object.fromEntries(
      this.recordsAt(start).map(([key, { answers }]) => [key.slice(start.length), answers]),
    );
  }

  /** Replaces what `answers` gives now. Undefined removes it. */
  set(student: string, exercise: string, answers: string | undefined): void {
    const key = this.keyOf(student, exercise);
    // A tab that could not save may have fallen out with one that could.
    const isAhead = continues(this.recordAt(key)?.answers, read(key)?.answers);
    const record = answers ? { v: VERSION, student, answers } : undefined;
    if ((isAhead && write(key, record)) || !record) unsaved.delete(key);
    else unsaved.set(key, record);
    // There may be room again.
    for (const [other, late] of unsaved) {
      if (continues(late.answers, read(other)?.answers) && write(other, late))
        unsaved.delete(other);
    }
    noteChange();
  }

  private keyOf(student: string, exercise: string): string {
    return `${this.prefix}${identityOf(student).replace(/[%:]/g, encodeURIComponent)}:${exercise}`;
  }

  private recordAt(key: string): Stored | undefined {
    const [own, stored] = [unsaved.get(key), read(key)];
    return watched(stored?.v === VERSION && continues(stored.answers, own?.answers) ? stored : own);
  }

  private recordsAt(start: string): [string, Stored][] {
    const keys = watched([...new Set([...(storedKeys() ?? []), ...unsaved.keys()])].sort());
    return keys.flatMap((key): [string, Stored][] => {
      const record = key.startsWith(start) && this.recordAt(key);
      return record && record.answers ? [[key, record]] : [];
    });
  }
}
