import { useRef } from 'preact/hooks';

import type { Diagnostic } from '../../wasm/types/index.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { Button, plural } from '../ui/index.ts';
import { messageOf } from '../ui/outcome.tsx';
import type { TextArea } from './text-area.ts';

const MOST_LISTED = 5;

/** The text's errors and warnings, each with its place and its fix. */
export function Problems(props: { workspace: Workspace; area?: TextArea; readonly?: boolean }) {
  const { workspace, area, readonly } = props;
  // While the text is read again the old list stays, faded, so that nothing below it jumps.
  const listed = useRef<readonly Diagnostic[]>([]);
  const diagnostics = workspace.diagnostics.value;
  if (diagnostics) listed.current = workspace.text.value.trim() === '' ? [] : diagnostics;
  const unlisted = listed.current.length - MOST_LISTED;
  if (listed.current.length === 0) return null;

  return (
    <ul class={diagnostics ? 'problems' : 'problems stale'} inert={!diagnostics}>
      {listed.current.slice(0, MOST_LISTED).map((diagnostic, at) => {
        const { severity, message, line, column, to, fix } = diagnostic;
        const place = `line ${line}, column ${column}`;
        return (
          <li key={at} class={`notice ${severity}`}>
            <p>
              <strong>{severity === 'error' ? 'Error' : 'Warning'}</strong>
              {to > 0 && ' at '}
              {to > 0 && !area && place}
              {to > 0 && area && (
                <button type="button" class="place" onClick={() => area.select(diagnostic)}>
                  {place}
                </button>
              )}
              . {messageOf(message)}
            </p>
            {fix && area && !readonly && <Button onClick={() => area.fix(fix)}>{fix.label}</Button>}
          </li>
        );
      })}
      {unlisted > 0 && <li class="caption">And {plural(unlisted, 'other')}.</li>}
    </ul>
  );
}
