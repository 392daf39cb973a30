import { effect } from '@preact/signals';

import { decodeLink, encodeLink, type Link } from '../../wasm/link/index.ts';
import { SHARED_KEYS } from '../../wasm/options/index.ts';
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
  private unsaved?: Link;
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
    const id = (history.state as { draft?: string } | null)?.draft;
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
    this.show(link ?? latest ?? firstVisit, link ? undefined : latest);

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

  private show(link: Link, draft: Draft | undefined): void {
    this.quietly(() => this.workspace.openLink(link));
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
    if (this.restoring) return;
    this.unsaved = link;
    // At once, since a reloaded page may read the storage before the old one has said goodbye.
    if (link.text.length <= LONGEST_SHORT_TEXT) this.saveDraft();
    this.timer = setTimeout(() => {
      this.saveDraft();
      void this.updateAddress(link, change);
    }, SAVING_PAUSE);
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

  private async updateAddress(link: Link, change: number): Promise<void> {
    const long = link.text.length > LONGEST_SHORT_TEXT;
    const unlinked = this.draft ? bareAddress() : location.href;
    const address = long ? unlinked : await encodeLink(link, bareAddress());
    // Without a stored draft, a reload must go by the address.
    const draft = this.warned ? undefined : this.draft?.id;
    if (change === this.changes) history.replaceState({ draft }, '', address);
  }
}

function bareAddress(): string {
  return location.href.replace(/#.*/s, '');
}
