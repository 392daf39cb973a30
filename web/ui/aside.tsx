import { type ComponentChildren, createPortal } from 'preact';
import { useLayoutEffect } from 'preact/hooks';

import { useStage } from './stage.ts';

/**
 * What explains a figure, such as its pseudocode. Where the page has two columns it stands under
 * the formula, so that it is seen together with the figure. Elsewhere it stays where it is written.
 * The editor shrinks to make room, unless the aside is `small`.
 */
export function Aside({ small, children }: { small?: boolean; children: ComponentChildren }) {
  const { margin, paused } = useStage();
  useLayoutEffect(() => (small ? undefined : margin?.occupy()), [margin, small]);
  if (!margin) return <div class="aside stack">{children}</div>;
  // Out there it is beyond the reach of what fades the view.
  return createPortal(
    <div class={paused ? 'aside stack stale' : 'aside stack'}>{children}</div>,
    margin.element,
  );
}
