import { useEffect, useState } from 'preact/hooks';

import { Button } from './controls.tsx';
import { Icon } from './icon.tsx';
import type { Stepping } from './panel.ts';

/** Step, play, scrub and jump. Arrow keys, Home and End work wherever the focus is in it. */
export function Stepper(props: Stepping) {
  const { step, last, go: onChange, milliseconds = 900, stride = 1 } = props;
  const [playing, setPlaying] = useState(false);

  useEffect(() => {
    if (step >= last) setPlaying(false);
    if (!playing || step >= last) return;
    const timer = setTimeout(onChange, milliseconds, Math.min(last, step + stride));
    return () => {
      clearTimeout(timer);
    };
  }, [playing, step, last, onChange, milliseconds, stride]);

  const go = (target: number) => {
    setPlaying(false);
    onChange(Math.min(last, Math.max(0, target)));
  };
  const onKeyDown = (event: KeyboardEvent) => {
    const target = { ArrowLeft: step - 1, ArrowRight: step + 1, Home: 0, End: last }[event.key];
    if (target === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    go(target);
  };
  // Not `disabled`, which would drop the focus on reaching an end.
  const jump = (label: string, icon: 'first' | 'back' | 'forward' | 'last', target: number) => (
    <Button
      aria-label={label}
      aria-disabled={target === step || target < 0 || target > last}
      onClick={() => {
        go(target);
      }}
    >
      <Icon name={icon} />
    </Button>
  );

  return (
    <div class="stepper" role="group" aria-label="Steps" onKeyDown={onKeyDown}>
      <span class="stepper-buttons">
        {jump('First step', 'first', 0)}
        {jump('Previous step', 'back', step - 1)}
        <Button
          aria-label={playing ? 'Pause' : 'Play'}
          onClick={() => {
            if (!playing && step >= last) onChange(0);
            setPlaying(!playing);
          }}
        >
          <Icon name={playing ? 'pause' : 'play'} />
        </Button>
        {jump('Next step', 'forward', step + 1)}
        {jump('Last step', 'last', last)}
      </span>
      <input
        type="range"
        aria-label="Step"
        min={0}
        max={last}
        value={step}
        onInput={(event) => {
          go(event.currentTarget.valueAsNumber);
        }}
      />
      <span class="reading-out">
        {step} of {last}
      </span>
    </div>
  );
}
