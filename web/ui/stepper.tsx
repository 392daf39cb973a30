import type { ComponentChildren } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';

import { Button, Controls } from './controls.tsx';
import { Icon } from './icon.tsx';
import type { Stepping } from './panel.ts';

const STRIDES: Partial<Record<string, number>> = {
  ArrowRight: 1,
  PageDown: 1,
  ArrowLeft: -1,
  PageUp: -1,
  Home: -Infinity,
  End: Infinity,
};

/** Step, play, scrub and jump. Its keys work wherever the focus is in it. `children` follow it. */
export function Stepper(props: Stepping & { children?: ComponentChildren }) {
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

  // A step may have to be loaded, and a quick second press goes on from the one that was asked for.
  const asked = useRef(step);
  useLayoutEffect(() => void (asked.current = step), [step, last]);
  const go = (target: number) => {
    setPlaying(false);
    onChange((asked.current = Math.min(last, Math.max(0, target))));
  };
  const onKeyDown = (event: KeyboardEvent) => {
    const by = STRIDES[event.key];
    if (!by || event.altKey || event.metaKey || event.ctrlKey) return;
    event.preventDefault();
    go(asked.current + by);
  };
  // Not `disabled`, which would drop the focus on reaching an end.
  const jump = (label: string, icon: 'first' | 'back' | 'forward' | 'last', by: number) => (
    <Button
      aria-label={label}
      aria-disabled={step === (by < 0 ? 0 : last)}
      data-by={by}
      onClick={() => go(asked.current + by)}
    >
      <Icon name={icon} />
    </Button>
  );

  return (
    <Controls essential>
      <div class="stepper" role="group" aria-label="Steps" onKeyDown={onKeyDown}>
        <span class="stepper-buttons">
          {jump('First step', 'first', -Infinity)}
          {jump('Previous step', 'back', -1)}
          <Button
            aria-label={playing ? 'Pause' : 'Play'}
            onClick={() => {
              if (!playing && step >= last) onChange(0);
              setPlaying(!playing);
            }}
          >
            <Icon name={playing ? 'pause' : 'play'} />
          </Button>
          {jump('Next step', 'forward', 1)}
          {jump('Last step', 'last', Infinity)}
        </span>
        <input
          type="range"
          aria-label="Step"
          min={0}
          max={last}
          value={step}
          onInput={(event) => go(event.currentTarget.valueAsNumber)}
        />
        <span class="reading-out">
          {step} of {last}
        </span>
      </div>
      {props.children}
    </Controls>
  );
}
