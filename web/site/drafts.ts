// The reader's own texts, in localStorage. Later releases must read these records: docs/page.md.
import type { Link } from '../../wasm/link/index.ts';

const PREFIX = 'perebor:draft:';
const VERSION = 1;
const MOST_DRAFTS = 20;
// A browser gives a site about five million characters in all.
const LONGEST_TEXT = 2_000_000;

export interface Draft extends Link {
  id: string;
  /** In milliseconds since 1970. */
  saved: number;
  /** The work that the link does not show: that on other tasks and on the text before an edit. */
  memories?: unknown;
}

export function newDraftId(): string {
  return Date.now().toString(36) + Math.random().toString(36).slice(2, 6);
}

/** Newest first. Empty where the browser forbids storage. */
export function listDrafts(): Draft[] {
  try {
    return Object.keys(localStorage)
      .filter((key) => key.startsWith(PREFIX))
      .flatMap((key) => readDraft(key.slice(PREFIX.length)) ?? [])
      .sort((a, b) => b.saved - a.saved);
  } catch {
    return [];
  }
}

export function readDraft(id: string): Draft | undefined {
  try {
    const record = JSON.parse(localStorage.getItem(PREFIX + id) ?? '') as Record<string, unknown>;
    const { v, saved, text, view, state, memories } = record;
    if (v !== VERSION || typeof text !== 'string' || typeof view !== 'string') return undefined;
    return { id, saved: Number(saved), text, view, state: state as Link['state'], memories };
  } catch {
    return undefined;
  }
}

/** False if there is no room or no storage. Older drafts are never removed to make room. */
export function writeDraft({ id, saved, text, view, state, memories }: Draft): boolean {
  if (text.length > LONGEST_TEXT) return false;
  try {
    const record = { v: VERSION, saved, text, view, state, memories };
    localStorage.setItem(PREFIX + id, JSON.stringify(record));
    return true;
  } catch {
    return false;
  }
}

/** Removes the empty drafts and those past the twentieth, but never the one that is `kept`. */
export function pruneDrafts(kept: string): void {
  const others = listDrafts().filter(({ id }) => id !== kept);
  for (const [at, other] of others.entries()) {
    if (at + 1 >= MOST_DRAFTS || other.text.trim() === '') removeDraft(other.id);
  }
}

export function removeDraft(id: string): void {
  localStorage.removeItem(PREFIX + id);
}
