import { useState } from 'preact/hooks';

import { Button, Caption } from '../ui/index.ts';
import type { DialogProps } from './dialog.tsx';
import { listDrafts, removeDraft } from './drafts.ts';

export function DraftList({ session, close }: DialogProps) {
  const [drafts, setDrafts] = useState(listDrafts);
  return (
    <>
      <Caption>
        This browser keeps the last twenty texts that you edited or opened from a file. It may clear
        them: Safari can after a week without a visit.
        {drafts.length === 0 && ' There are none yet.'}
      </Caption>
      <ul class="drafts">
        {drafts.map(({ id, saved, text }) => {
          const when = new Date(saved).toLocaleString([], {
            dateStyle: 'medium',
            timeStyle: 'short',
          });
          const open = () => {
            session.openDraft(id);
            close();
          };
          const remove = () => {
            removeDraft(id);
            setDrafts(listDrafts());
          };
          return (
            <li key={id}>
              <button type="button" class="entry" onClick={open}>
                <code>{text.slice(0, 160).trim() || '(empty)'}</code>{' '}
                <span class="caption">{when}</span>
              </button>
              <Button kind="quiet" aria-label={`Delete the draft of ${when}`} onClick={remove}>
                Delete
              </Button>
            </li>
          );
        })}
      </ul>
    </>
  );
}
