// How a part puts its settings into the frame's bar, from wherever it has their values at hand.
import { type ComponentChildren, createContext, createPortal } from 'preact';
import { useContext, useMemo, useState } from 'preact/hooks';

import type { ViewState } from '../../wasm/panels/index.ts';
import { Button, Controls } from '../ui/index.ts';
import { useStage } from '../ui/stage.ts';

interface Bar {
  fields: HTMLElement | null;
  opener: HTMLElement | null;
  options: HTMLElement | null;
  arrival: unknown;
  state: ViewState;
}

export const BarContext = createContext<Bar | undefined>(undefined);

/** The settings that a part is about. The figure-only form keeps them only if `essential`. */
export function Fields(props: { essential?: boolean; children: ComponentChildren }) {
  const { fields } = useContext(BarContext)!;
  if (useStage().compact) return <Controls {...props} />;
  return fields && createPortal(props.children, fields);
}

/**
 * The rare settings, behind one button. They start open if the reader arrives with any of `keys`.
 * A key that is set later, as by a drag in the figure, must not move the figure from under the hand.
 */
export function Options(props: { keys: readonly string[]; children: ComponentChildren }) {
  const { opener, options, arrival, state } = useContext(BarContext)!;
  const [, redraw] = useState({});
  const shown = useMemo(
    () => ({ open: props.keys.some((key) => state[key] !== undefined) }),
    [arrival],
  );
  const toggle = () => {
    shown.open = !shown.open;
    redraw({});
  };
  if (!opener || !options) return null;
  return (
    <>
      {createPortal(
        <Button kind="quiet" aria-expanded={shown.open} onClick={toggle}>
          Options
        </Button>,
        opener,
      )}
      {shown.open &&
        createPortal(
          <div class="controls" role="group" aria-label="Options">
            {props.children}
          </div>,
          options,
        )}
    </>
  );
}
