import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

import type { Workspace } from '../workspace/workspace.ts';
import { Icon } from '../ui/icon.tsx';
import { Button } from '../ui/index.ts';
import type { Session } from './session.ts';

/** What the content of each dialog is given. */
export interface DialogProps {
  workspace: Workspace;
  session: Session;
  close: () => void;
}

export function Dialog(props: {
  title: string;
  wide: boolean;
  onClosed: () => void;
  children: (close: () => void) => ComponentChildren;
}) {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  // Through the element, which gives the focus back to the button that opened it.
  const close = () => dialog.current?.close();

  return (
    <dialog
      ref={dialog}
      class={props.wide ? 'dialog wide' : 'dialog'}
      aria-label={props.title}
      onClose={props.onClosed}
      onMouseDown={(event) => event.target === dialog.current && close()}
    >
      <div class="stack">
        <div class="dialog-head">
          <h2>{props.title}</h2>
          <Button kind="quiet" aria-label="Close" onClick={close}>
            <Icon name="close" />
          </Button>
        </div>
        {props.children(close)}
      </div>
    </dialog>
  );
}
