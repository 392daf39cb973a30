import { useRef } from 'preact/hooks';

import { targetOf } from '../../../wasm/figures/index.ts';

/** The step of the card under the pointer. The figure captures a drag, so the target is no help. */
function cardUnder({ currentTarget, clientX, clientY }: PointerEvent): number | undefined {
  const root = (currentTarget as Element).getRootNode() as ShadowRoot;
  const id = root.elementFromPoint(clientX, clientY)?.closest<SVGElement>('[data-id]')?.dataset.id;
  return id && targetOf(id).kind === 'card' ? targetOf(id).step : undefined;
}

/** Handlers for an element around the figure, which move a variable as its card is dragged. */
export function useCardDrag(
  order: readonly number[],
  move: (variable: number, toStep: number) => void,
) {
  const held = useRef<{ variable: number; step: number }>(undefined);
  return {
    onPointerDown(event: PointerEvent) {
      const step = cardUnder(event);
      held.current = step ? { variable: order[step - 1], step } : undefined;
    },
    onPointerMove(event: PointerEvent) {
      if (event.buttons === 0) held.current = undefined;
      const step = held.current && cardUnder(event);
      if (!held.current || !step || step === held.current.step) return;
      held.current.step = step;
      move(held.current.variable, step);
    },
  };
}
