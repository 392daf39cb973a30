// The full window: a presenter's view of a playground, on the page or in an embed.
import './projector.css';

import { signal } from '@preact/signals';
import type { ComponentChildren, RefObject } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';

import { Icon } from '../ui/icon.tsx';
import { Button } from '../ui/index.ts';
import type { Hall } from '../ui/stage.ts';
import { present } from './presenting.ts';

/** The `.root` that fills the window, if any does. */
const projected = signal<HTMLElement | undefined>(undefined);

const leave = () => (projected.value = undefined);

/**
 * Fills the window with the view, in large type. It takes the whole screen too where the browser
 * allows it, which also lifts an embed out of whatever its host has put around it.
 */
export function ProjectorButton() {
  const enter = (event: Event) => {
    projected.value = (event.currentTarget as Element).closest<HTMLElement>('.root')!;
    // Safari allows the request only during the click itself.
    projected.value.requestFullscreen?.().catch(() => {});
  };
  return (
    <Button kind="quiet" data-projector-button onClick={enter}>
      <Icon name="expand" />
      <span>Full window</span>
    </Button>
  );
}

/** The places for a playground's controls, for as long as it fills the window. */
export function useHall(playground: RefObject<HTMLElement | null>): Hall | undefined {
  const root = projected.value?.contains(playground.current) ? projected.value : undefined;
  useLayoutEffect(() => root && present(root, leave), [root]);
  const slot = () => Object.assign(document.createElement('div'), { className: 'hall-slot' });
  return useMemo(() => root && { top: slot(), foot: slot() }, [root]);
}

/** The controls under the figure, and the settings that open over the formula. `children` lead those. */
export function HallControls({ hall, children }: { hall: Hall; children: ComponentChildren }) {
  const [open, setOpen] = useState(false);
  const holding = (slot: HTMLElement) => (holder: HTMLElement | null) => {
    if (holder && slot.parentNode !== holder) holder.append(slot);
  };
  return (
    <>
      <div class="hall-foot">
        <div class="hall-slot" ref={holding(hall.foot)} />
        <span class="hall-ways">
          <Button kind="quiet" aria-expanded={open} onClick={() => setOpen(!open)}>
            Settings
          </Button>
          <Button kind="quiet" onClick={leave}>
            <Icon name="close" />
            <span>Leave full window</span>
          </Button>
        </span>
      </div>
      <div class="hall-top" hidden={!open}>
        {children}
        <div class="hall-slot" ref={holding(hall.top)} />
      </div>
    </>
  );
}
