import { useEffect, useState } from 'preact/hooks';

import { Button } from './controls.tsx';

export function CopyButton(props: { text: string; primary?: boolean; children: string }) {
  const [outcome, setOutcome] = useState<string>();
  useEffect(() => setOutcome(undefined), [props.text]);

  const copy = async () => {
    try {
      await navigator.clipboard.writeText(props.text);
      setOutcome('Copied.');
    } catch {
      setOutcome('The browser refused: select the text and copy it.');
    }
  };
  return (
    <>
      <Button kind={props.primary ? 'primary' : 'plain'} onClick={() => void copy()}>
        {props.children}
      </Button>
      <span class="caption" role="status">
        {outcome}
      </span>
    </>
  );
}
