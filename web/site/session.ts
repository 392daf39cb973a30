import { effect } from '@preact/signals';

import { decodeLink, type Link } from '../../wasm/link/index.ts';
import { SHARED_KEYS } from '../../wasm/options/index.ts';
import { addressOf } from '../../wasm/panels/index.ts';
import { welcome } from '../examples/counting.ts';
import type { Cause, Workspace } from '../workspace/workspace.ts';
import { messageOf } from '../ui/outcome.tsx';
import { keysOf } from '../views/index.ts';
import {
  type Draft,
  listDrafts,
  newDraftId,
  pruneDrafts,
  readDraft,
  writeDraft,
} from './drafts.ts';

const SAVING_PAUSE = 300;
/** A longer text is too slow to store at every key, or to keep in the address. */
const LONGEST_SHORT_TEXT = 100_000;

/** A link, with the work that it does not show. */
type Kept = Omit<Draft, 'id' | 'saved'>;

/** What an entry of the history holds beside its address. */
type Entry = { draft?: string; memories?: unknown; seen?: boolean } | null;

const firstVisit: Link = { ...welcome, state: { ...welcome.state, caption: welcome.lesson } };

/**
 * Keeps the address bar, the history and the drafts in step with the page's workspace.
 *
 * A text becomes a draft when the reader edits it or opens it from a file. Each text gets a draft
 * of its own, so nothing that is opened can overwrite another.
 */
export class Session {
  private readonly workspace: Workspace;
  private draft?: Pick<Draft, 'id' | 'saved'>;
  private unsaved?: Kept;
  private answers?: string;
  private timer?: ReturnType<typeof setTimeout>;
  private restoring = false;
  private warned = false;
  /** Counts changes, so that a slow link or address gives way to a later change. */
  private changes = 0;

  constructor(workspace: Workspace) {
    this.workspace = workspace;
    workspace.listeners.add({ onText: (cause) => this.textChanged(cause) });
    this.quietly(() => effect(() => this.changed(workspace.link.value)));
    addEventListener('popstate', () => void this.restore());
    addEventListener('beforeunload', () => this.saveDraft());
    document.addEventListener('visibilitychange', () => this.saveDraft());
  }

  /** Opens what the address and the history entry say, or else the latest draft. */
  async restore(): Promise<void> {
    this.saveDraft();
    const change = ++this.changes;
    const { draft: id, memories, seen = false } = (history.state as Entry) ?? {};
    const own = id === undefined ? undefined : readDraft(id);
    if (own) return this.show(own, own);

    const [latest] = listDrafts() as (Draft | undefined)[];
    let link: Link | undefined;
    let trouble: string | undefined;
    try {
      link = await decodeLink(location.hash);
    } catch (error) {
      trouble = messageOf(error);
    }
    if (change !== this.changes) return;
    this.show(link ? { ...link, memories } : (latest ?? firstVisit), link ? undefined : latest);
    this.workspace.seen.value ||= seen;
    // A link that was written by hand has the answer in the address bar.
    if (this.workspace.concealed.value) this.changed(this.workspace.link.value);

    const strangers = Object.keys(link?.state ?? {}).filter(
      (key) => ![...SHARED_KEYS, ...keysOf(this.workspace.view.value)].includes(key),
    );
    if (trouble) {
      this.workspace.complain(
        `${trouble} Here is ${latest ? 'your draft' : 'an example'} instead.`,
      );
    } else if (strangers.length > 0) {
      this.workspace.remark.value ??= {
        kind: 'warning',
        text:
          `This view has no option “${strangers[0].slice(0, 40)}”, so that part of the link was ` +
          'ignored. If it belongs to the formula, write the “&” before it as %26.',
      };
    } else if (link && latest?.text.trim() && latest.text !== link.text) {
      this.workspace.remark.value ??= {
        kind: 'info',
        text: 'This text came from a link. Your own draft is safe.',
        action: { label: 'Back to my draft', perform: () => this.openDraft(latest.id) },
      };
    }
  }

  openDraft(id: string): void {
    history.pushState({ draft: id }, '', bareAddress());
    void this.restore();
  }

  private show(kept: Kept, draft: Draft | undefined): void {
    this.quietly(() => this.workspace.openLink(kept, kept.memories));
    this.workspace.seen.value = !!draft;
    this.draft = draft;
  }

  private quietly(change: () => void): void {
    this.restoring = true;
    change();
    this.restoring = false;
  }

  private textChanged(cause: Cause): void {
    if (this.restoring || (cause === 'edit' && this.draft)) return;
    this.saveDraft();
    this.warned = false;
    this.draft = cause === 'open' ? undefined : { id: newDraftId(), saved: 0 };
    history.pushState({ draft: this.draft?.id }, '', bareAddress());
  }

  private changed(link: Link): void {
    const change = ++this.changes;
    clearTimeout(this.timer);
    const moved = link.state?.answers && link.state.answers !== this.answers;
    this.answers = link.state?.answers;
    if (this.restoring) return;
    const kept = (this.unsaved = { ...link, memories: this.workspace.states.memories });
    // At once, since a reloaded page may read the storage before the old one has said goodbye.
    if (link.text.length <= LONGEST_SHORT_TEXT) this.saveDraft();
    const save = () => {
      this.saveDraft();
      void this.updateAddress(kept, change);
    };
    // With no draft, the address is all that keeps a move through a reload.
    this.timer = setTimeout(save, moved && !this.draft ? 0 : SAVING_PAUSE);
  }

  private saveDraft(): void {
    const { unsaved, draft } = this;
    this.unsaved = undefined;
    if (!unsaved || !draft) return;
    // If another tab has written this draft meanwhile, both versions are kept.
    const stored = readDraft(draft.id);
    const id = stored && stored.saved !== draft.saved ? newDraftId() : draft.id;
    const saved = Date.now();
    if (writeDraft({ ...unsaved, id, saved })) {
      this.draft = { id, saved };
      if (!stored) pruneDrafts(id);
    } else if (!this.warned) {
      this.warned = true;
      this.workspace.remark.value ??= {
        kind: 'warning',
        text: 'This browser has no room to keep the text as a draft. Keep a copy of your own.',
      };
    }
  }

  private async updateAddress(link: Kept, change: number): Promise<void> {
    const long = link.text.length > LONGEST_SHORT_TEXT;
    const unlinked = this.draft ? bareAddress() : location.href;
    const address = long ? unlinked : await addressOf(link, bareAddress());
    // Without a stored draft, a reload must go by the address.
    const draft = this.warned ? undefined : this.draft?.id;
    const entry: Entry = { draft, memories: link.memories, seen: this.workspace.seen.peek() };
    if (change === this.changes) history.replaceState(entry, '', address);
  }
}

function bareAddress(): string {
  return location.href.replace(/#.*/s, '');
}
