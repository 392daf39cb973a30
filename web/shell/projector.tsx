import './projector.css';

import { useEffect, useRef, useState } from 'preact/hooks';

import { Icon } from '../ui/icon.tsx';
import { Button } from '../ui/index.ts';

/**
 * Fills the window with the view, in large type. It takes the whole screen too where the browser
 * allows it, which also lifts an embed out of whatever its host has put around it.
 */
export function ProjectorButton() {
  const [on, setOn] = useState(false);
  const root = useRef<HTMLElement>(null);

  useEffect(() => {
    const frame = root.current;
    if (!on || !frame) return;
    const owner = frame.getRootNode() as ShadowRoot;
    const onScreen = () => owner.fullscreenElement !== frame && setOn(false);
    const onKey = (event: KeyboardEvent) =>
      event.key === 'Escape' && !event.defaultPrevented && setOn(false);
    frame.dataset.projector = '';
    frame.addEventListener('fullscreenchange', onScreen);
    addEventListener('keydown', onKey);
    return () => {
      delete frame.dataset.projector;
      frame.removeEventListener('fullscreenchange', onScreen);
      removeEventListener('keydown', onKey);
      if (owner.fullscreenElement === frame) void document.exitFullscreen();
    };
  }, [on]);

  const toggle = (event: Event) => {
    root.current = (event.currentTarget as Element).closest<HTMLElement>('.root');
    // Safari allows the request only during the click itself.
    if (!on) root.current?.requestFullscreen?.().catch(() => {});
    setOn(!on);
  };
  return (
    <Button kind="quiet" data-projector-button onClick={toggle}>
      <Icon name={on ? 'close' : 'expand'} />
      <span>{on ? 'Leave full window' : 'Full window'}</span>
    </Button>
  );
}
