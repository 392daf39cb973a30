import { formatCount } from '../../wasm/numbers/index.ts';
import { Button, Caption, CopyButton, download, Notice, Outcome, useRun } from '../ui/index.ts';
import type { DialogProps } from './dialog.tsx';
import { shortcutPage } from './snippets.ts';

/** Mail and chat programs cut or refuse a longer one. */
export const LONGEST_SAFE_LINK = 2000;
/** Browsers refuse a longer one. */
const LONGEST_LINK = 1_000_000;
/** Packing a longer text would hold up the page for seconds, and seldom make it fit. */
const LONGEST_PACKED_TEXT = 4_000_000;

const EXTENSIONS = {
  formula: 'txt',
  dimacs: 'cnf',
  qdimacs: 'qdimacs',
  qcir: 'qcir',
  dnf: 'dnf',
  aiger: 'aag',
  bench: 'bench',
};

/** Whether this copy of the site can be reached only from the reader's own computer. */
export function isLocal(): boolean {
  return /^(localhost|127\.[\d.]+|\[::1\]|)$/.test(location.hostname);
}

export function Share({ workspace }: DialogProps) {
  return (
    <>
      <CaptionField workspace={workspace} />
      <SharedLink workspace={workspace} />
    </>
  );
}

/** Sets the caption of the page itself, so that a link and a snippet both carry it. */
export function CaptionField({ workspace: { caption } }: Pick<DialogProps, 'workspace'>) {
  return (
    <label class="field caption-field">
      Caption
      <input
        type="text"
        placeholder="A line to show above the view"
        value={caption.shown.value}
        onInput={(event) => caption.set(event.currentTarget.value)}
      />
    </label>
  );
}

function SharedLink({ workspace }: Pick<DialogProps, 'workspace'>) {
  const link = workspace.link.value;
  const hopeless = link.text.length > LONGEST_PACKED_TEXT;
  const encoding = useRun(async () => !hopeless && workspace.address(), [link]);
  const format = workspace.lastRead.value?.reading.format ?? 'formula';
  const saveText = !workspace.concealed.value && (
    <Button onClick={() => download(`formula.${EXTENSIONS[format]}`, link.text)}>
      Download the text
    </Button>
  );

  return (
    <Outcome run={encoding} doing="Packing the text">
      {(url) =>
        !url || url.length > LONGEST_LINK ? (
          <Notice kind="warning" actions={saveText}>
            A link to this text would be too long for a browser. Send the text as a file: dropping
            it on this page opens it.
          </Notice>
        ) : (
          <>
            <p>This link restores the text and the view as you see them now.</p>
            <input
              type="text"
              aria-label="Link"
              readOnly
              value={url}
              onFocus={(event) => event.currentTarget.select()}
            />
            {url.length > LONGEST_SAFE_LINK && (
              <Notice
                kind="warning"
                actions={
                  <Button
                    onClick={() => download('perebor-link.html', shortcutPage(url), 'text/html')}
                  >
                    Download the link as a file
                  </Button>
                }
              >
                At {formatCount(url.length)} characters, this link is too long for mail or chat,
                which may cut it. Attach a file in its place.
              </Notice>
            )}
            <div class="actions">
              {saveText}
              <CopyButton text={url} primary>
                Copy the link
              </CopyButton>
            </div>
            <Caption>
              The text travels inside the link, and no server sees it.
              {isLocal() &&
                ' This copy of Perebor runs on your own computer, so others must put the address of their copy before the “#”.'}
            </Caption>
          </>
        )
      }
    </Outcome>
  );
}
