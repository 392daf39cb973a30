import { useEffect, useState } from 'preact/hooks';

import { Button } from './controls.tsx';

/** A page on plain HTTP or in a frame may not have the clipboard. Then the text is shown. */
export function CopyButton(props: { text: string; primary?: boolean; children: string }) {
  const [outcome, setOutcome] = useState<'copied' | 'refused'>();
  useEffect(() => setOutcome(undefined), [props.text]);

  const copy = async () => {
    try {
      await navigator.clipboard.writeText(props.text);
      setOutcome('copied');
    } catch {
      setOutcome('refused');
    }
  };
  return (
    <>
      <Button kind={props.primary ? 'primary' : 'plain'} onClick={() => void copy()}>
        {props.children}
      </Button>
      <span class="caption" role="status">
        {outcome === 'copied' && 'Copied.'}
        {outcome === 'refused' && 'The browser refused. Copy it from here:'}
      </span>
      {outcome === 'refused' && (
        <textarea
          class="to-copy"
          aria-label="The text to copy"
          rows={1}
          readOnly
          value={props.text}
          onFocus={(event) => event.currentTarget.select()}
        />
      )}
    </>
  );
}
