import { useRef } from 'preact/hooks';

import { plural } from '../../wasm/numbers/index.ts';
import type { Diagnostic, Fix } from '../../wasm/types/index.ts';
import { Button } from '../ui/index.ts';
import { messageOf } from '../ui/outcome.tsx';
import { useStage } from '../ui/stage.ts';
import type { Workspace } from '../workspace/workspace.ts';
import type { TextArea } from './text-area.ts';

const MOST_LISTED = 5;

interface Props {
  workspace: Workspace;
  /** The editor, if it is at hand. */
  area?: TextArea;
}

/** The text's errors and warnings, but for its doubts, each with its place and its fix. */
export function Problems(props: Props) {
  return <DiagnosticList {...props} doubts={false} />;
}

/** The warnings that another answer may be meant, which stand beside the answer. */
export function Doubts(props: Props) {
  return <DiagnosticList {...props} doubts />;
}

function DiagnosticList({ workspace, area, doubts }: Props & { doubts: boolean }) {
  const { compact, readonly } = useStage();
  // A compact embed has no editor to lock, and its reader can still try the other reading.
  const fixable = !readonly || (compact && doubts);
  // While the text is read again the old list stays, faded, so that nothing below it jumps.
  const listed = useRef<readonly Diagnostic[]>([]);
  const diagnostics = workspace.diagnostics.value;
  if (diagnostics) {
    const blank = workspace.text.value.trim() === '';
    listed.current = diagnostics.filter(({ doubt = false }) => !blank && doubt === doubts);
  }
  const unlisted = listed.current.length - MOST_LISTED;
  if (listed.current.length === 0) return null;

  const apply = (fix: Fix, button: Element) => {
    if (area) return area.fix(fix);
    // The button is about to go, and would take the focus with it.
    const stage = button.closest('.playground')!.querySelector<HTMLElement>('.stage')!;
    stage.tabIndex = -1;
    stage.focus({ preventScroll: true });
    const text = workspace.text.peek();
    workspace.edit(text.slice(0, fix.from) + fix.insert + text.slice(fix.to));
  };

  return (
    <ul
      class={`problems ${doubts ? 'doubts' : ''} ${diagnostics ? '' : 'stale'}`}
      aria-label={doubts ? 'Doubts about the reading' : undefined}
      inert={!diagnostics}
    >
      {listed.current.slice(0, MOST_LISTED).map((diagnostic, at) => {
        const { severity, message, fix } = diagnostic;
        return (
          <li key={at} class={`notice ${severity}`}>
            <p>
              {doubts ? (
                <strong>Check the reading</strong>
              ) : (
                <Heading of={diagnostic} area={area} />
              )}
              . {messageOf(message)}
            </p>
            {fix && fixable && (
              <Button onClick={(event) => apply(fix, event.currentTarget)}>{fix.label}</Button>
            )}
          </li>
        );
      })}
      {unlisted > 0 && <li class="caption">And {plural(unlisted, 'other')}.</li>}
    </ul>
  );
}

function Heading({ of: diagnostic, area }: { of: Diagnostic; area?: TextArea }) {
  const { severity, line, column, to } = diagnostic;
  const place = `line ${line}, column ${column}`;
  return (
    <>
      <strong>{severity === 'error' ? 'Error' : 'Warning'}</strong>
      {to > 0 && ' at '}
      {to > 0 && !area && place}
      {to > 0 && area && (
        <button type="button" class="place" onClick={() => area.select(diagnostic)}>
          {place}
        </button>
      )}
    </>
  );
}
