// The exercises of the page, whether they have started or not.
import { type ReadonlySignal, signal } from '@preact/signals';

import type { Attributes } from '../../wasm/blocks/index.ts';
import { type Exercise, exerciseOf } from '../../wasm/homework/index.ts';
import { type Control, unstopped } from '../../wasm/panels/index.ts';
import type { Input } from '../../wasm/types/index.ts';
import { messageOf } from '../ui/outcome.tsx';

/** Empty until the work has ended. */
export interface Prepared {
  exercise?: Exercise;
  fault?: string;
}

/** An element as its author wrote it. When that changes, it gets a new entry. */
export class Entry {
  readonly element: HTMLElement;
  readonly attributes: Attributes;
  /** What is wrong with the way it was written. */
  complaint?: string | undefined;
  private readonly source: () => Promise<Input>;
  private readonly works = new Map<string, ReadonlySignal<Prepared>>();

  constructor(element: HTMLElement, attributes: Attributes, source: () => Promise<Input>) {
    this.element = element;
    this.attributes = attributes;
    this.source = source;
  }

  /** The lecturer's exercise. Nothing is read until a sheet asks. */
  get read(): Prepared {
    return this.once('', async (control) =>
      exerciseOf(await this.source(), this.attributes, control),
    );
  }

  /** Starts the work the first time that `key` is asked for. */
  once(key: string, work: (control: Control) => Promise<Exercise>): Prepared {
    if (!this.works.has(key)) {
      const prepared = signal<Prepared>({});
      this.works.set(key, prepared);
      work(unstopped()).then(
        (exercise) => (prepared.value = { exercise }),
        (error: unknown) => (prepared.value = { fault: messageOf(error) }),
      );
    }
    return this.works.get(key)!.value;
  }
}

/** In the order of the page. */
export const entries = signal<readonly Entry[]>([]);

const inOrder = (one: Entry, other: Entry) =>
  one.element.compareDocumentPosition(other.element) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;

/** Undefined takes the element off the list. */
export function enter(element: HTMLElement, entry: Entry | undefined): void {
  const before = entries.peek();
  if (before.find((one) => one.element === element) === entry) return;
  const others = before.filter((one) => one.element !== element);
  entries.value = entry ? [...others, entry].sort(inOrder) : others;
}
