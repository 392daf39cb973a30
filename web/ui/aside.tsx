import { type ComponentChildren, createPortal } from 'preact';
import { useLayoutEffect } from 'preact/hooks';

import { useStage } from './stage.ts';

/**
 * What explains a figure, such as its pseudocode. Where the page has two columns it stands under
 * the formula, so that it is seen together with the figure. Elsewhere it stays where it is written.
 * The editor shrinks to make room, unless the aside is `small`. The full window leaves out a `minor` one.
 */
export function Aside(props: { small?: boolean; minor?: boolean; children: ComponentChildren }) {
  const { small, minor, children } = props;
  const { hall, paused, ...stage } = useStage();
  // The full window gives a column only to what fills one.
  const margin = hall && (small || minor) ? undefined : stage.margin;
  useLayoutEffect(() => (small ? undefined : margin?.occupy()), [margin, small]);
  if (hall && minor) return null;
  if (!margin) return <div class="aside stack">{children}</div>;
  // Out there it is beyond the reach of what fades the view.
  return createPortal(
    <div class={paused ? 'aside stack stale' : 'aside stack'} data-small={small}>
      {children}
    </div>,
    margin.element,
  );
}
