import type { ViewState } from '../../wasm/panels/index.ts';

/** In characters. It is written beside a draft at every key. */
const ROOM = 200_000;

/** The oldest first. Drafts hold this, so later releases must read it: docs/page.md. */
export type Memories = [key: string, state: ViewState][];

const isState = (value: unknown): value is ViewState =>
  typeof value === 'object' && !!value && Object.values(value).every((v) => typeof v === 'string');

/** Pieces of state that are out of sight, of which the longest unused give way. */
export class Memory {
  private readonly states = new Map<string, ViewState>();
  private size = 0;

  /** Takes what `all` once gave, from storage, where anything may have become of it. */
  constructor(stored?: unknown) {
    for (const entry of Array.isArray(stored) ? (stored as unknown[]) : []) {
      if (Array.isArray(entry) && isState(entry[1])) this.set(String(entry[0]), entry[1]);
    }
  }

  get all(): Memories {
    return [...this.states];
  }

  get(key: string): ViewState | undefined {
    return this.states.get(key);
  }

  set(key: string, state: ViewState): void {
    this.forget(key);
    if (Object.keys(state).length === 0) return;
    for (const oldest of this.states.keys()) {
      if (this.size <= ROOM) break;
      this.forget(oldest);
    }
    this.states.set(key, state);
    this.size += this.sizeOf(key);
  }

  private forget(key: string): void {
    this.size -= this.sizeOf(key);
    this.states.delete(key);
  }

  private sizeOf(key: string): number {
    return this.states.has(key) ? JSON.stringify([key, this.get(key)]).length : 0;
  }
}
