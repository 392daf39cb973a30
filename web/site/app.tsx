import './site.css';

import { useRef, useState } from 'preact/hooks';

import { openFile } from '../shell/files.ts';
import { formOf } from '../workspace/form.ts';
import { Playground } from '../shell/playground.tsx';
import type { Workspace } from '../workspace/workspace.ts';
import { Icon } from '../ui/icon.tsx';
import { Button } from '../ui/index.ts';
import { StageContext } from '../ui/stage.ts';
import { Dialog } from './dialog.tsx';
import { DraftList } from './draft-list.tsx';
import { EmbedDialog } from './embed-dialog.tsx';
import { Gallery } from './gallery.tsx';
import { Generate } from './generate.tsx';
import { Help } from './help.tsx';
import type { Session } from './session.ts';
import { Share } from './share.tsx';
import { toggleTheme } from './theme.ts';

const DIALOGS = {
  Examples: { Content: Gallery, wide: true },
  Generate: { Content: Generate, wide: false },
  Drafts: { Content: DraftList, wide: false },
  Share: { Content: Share, wide: false },
  Embed: { Content: EmbedDialog, wide: true },
  Help: { Content: Help, wide: true },
};
type DialogName = keyof typeof DIALOGS;

const FULL_FORM = formOf(() => undefined);

/** The full page: a playground under the menu. */
export function App({ workspace, session }: { workspace: Workspace; session: Session }) {
  const [shown, show] = useState<DialogName>();
  const picker = useRef<HTMLInputElement>(null);
  const opener = (name: DialogName) => (
    <Button kind="quiet" aria-haspopup="dialog" onClick={() => show(name)}>
      {name}
    </Button>
  );
  const dialog = shown && DIALOGS[shown];

  return (
    <div class="root site">
      <header class="masthead">
        <h1>Perebor</h1>
        <nav aria-label="Texts">
          {opener('Examples')}
          {opener('Generate')}
          <Button kind="quiet" onClick={() => picker.current?.click()}>
            Open
          </Button>
          {opener('Drafts')}
          <input
            ref={picker}
            type="file"
            hidden
            onChange={({ currentTarget: input }) => {
              if (input.files?.[0]) openFile(workspace, input.files[0]);
              input.value = ''; // so that the same file can be opened again
            }}
          />
        </nav>
        <nav aria-label="Site">
          {opener('Share')}
          {opener('Embed')}
          <a class="button quiet" href="notes.html">
            Notes
          </a>
          {opener('Help')}
          <Button kind="quiet" aria-label="Switch between light and dark" onClick={toggleTheme}>
            <Icon name="theme" />
          </Button>
        </nav>
        <p class="tagline">
          Algorithms that provably beat brute force on satisfiability, to watch and to try.{' '}
          <a href="notes.html">Start with a short course</a>
        </p>
      </header>
      <main>
        <Playground workspace={workspace} form={FULL_FORM} page />
      </main>
      {dialog && (
        <StageContext.Provider value={workspace.stage(FULL_FORM, false)}>
          <Dialog key={shown} title={shown} wide={dialog.wide} onClosed={() => show(undefined)}>
            {(close) => <dialog.Content workspace={workspace} session={session} close={close} />}
          </Dialog>
        </StageContext.Provider>
      )}
    </div>
  );
}
