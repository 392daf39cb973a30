import './editor.css';

import { useLayoutEffect, useRef, useState } from 'preact/hooks';

import { formatCount } from '../../wasm/numbers/index.ts';
import { Button, Notice } from '../ui/index.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { dialectOf } from './highlight.ts';
import { Problems } from './problems.tsx';
import { SYMBOLS } from './suggestions.ts';
import { PART, TextArea } from './text-area.ts';

const KEYS = [
  ...SYMBOLS,
  { symbol: '(', name: 'open bracket' },
  { symbol: ')', name: 'close bracket' },
];

export function Editor({ workspace, readonly }: { workspace: Workspace; readonly: boolean }) {
  const parent = useRef<HTMLDivElement>(null);
  const [area, setArea] = useState<TextArea>();
  const text = workspace.text.value;
  const diagnostics = workspace.diagnostics.value;
  const partial = area?.partial.value;
  const dialect = dialectOf(workspace.lastRead.value?.reading);

  useLayoutEffect(() => {
    const created = new TextArea(parent.current!, workspace);
    setArea(created);
    return () => created.destroy();
  }, [workspace]);
  useLayoutEffect(() => area?.show(text), [area, text]);
  useLayoutEffect(() => area?.setReadonly(readonly), [area, readonly]);
  useLayoutEffect(() => area?.setDialect(dialect), [area, dialect]);
  useLayoutEffect(() => area?.mark(diagnostics ?? []), [area, diagnostics, partial]);

  return (
    <>
      <div
        class="editor"
        data-readonly={readonly}
        onClick={(event) => event.target === event.currentTarget && area?.focus()}
      >
        <div ref={parent} />
        {!readonly && !partial && (
          <div class="symbols" role="group" aria-label="Insert a symbol">
            {KEYS.map(({ symbol, name }) => (
              <button
                key={name}
                type="button"
                aria-label={name}
                title={name}
                // Each has a plain spelling, so the keyboard need not pass through them.
                tabIndex={-1}
                // Keeps a phone's keyboard open.
                onMouseDown={(event) => event.preventDefault()}
                onClick={() => area?.type(symbol)}
              >
                {symbol}
              </button>
            ))}
          </div>
        )}
      </div>
      {partial && (
        <Notice
          actions={
            <>
              <Button onClick={() => area.show(text, true)}>
                {readonly ? 'Show it all' : 'Edit it all'}
              </Button>
              {!readonly && <Button onClick={() => workspace.open({ text: '' })}>Clear</Button>}
            </>
          }
        >
          The editor shows the first {formatCount(PART)} of {formatCount(text.length)} characters.
          Results are for the whole text.
        </Notice>
      )}
      <Problems workspace={workspace} area={area} />
    </>
  );
}
