import type { ComponentChildren } from 'preact';

import type { Fact } from '../../wasm/panels/index.ts';
import { Prose } from './prose.tsx';
import { useStage } from './stage.ts';

interface Parent {
  children: ComponentChildren;
}

/**
 * A titled part of a view. The figure-only form keeps it only if it is `essential`,
 * and the full window leaves it out if it is `minor`.
 */
export function Section(
  props: Parent & { title: ComponentChildren; essential?: boolean; minor?: boolean },
) {
  const { compact, hall } = useStage();
  if ((compact && !props.essential) || (hall && props.minor)) return null;
  return (
    <section class="section">
      <h2>{props.title}</h2>
      {props.children}
    </section>
  );
}

/** The small print that says how to read a figure. The full window has no room for it. */
export function Caption({ children }: Parent) {
  return useStage().hall ? null : <p class="caption">{children}</p>;
}

/** Named values in a line: n 3 · size 4. An item that is `false` is left out. */
export function Facts(props: {
  items: readonly (readonly [name: ComponentChildren, value: ComponentChildren] | false)[];
}) {
  return (
    <dl class="facts">
      {props.items.map(
        (item, at) =>
          item && (
            <div key={at}>
              <dt>{item[0]}</dt>
              <dd>{item[1]}</dd>
            </div>
          ),
      )}
    </dl>
  );
}

/** A sight's facts. */
export const SightFacts = ({ of: facts = [] }: { of: readonly Fact[] | undefined }) => (
  <Facts items={facts.map(([name, value]) => [<Prose>{name}</Prose>, <Prose>{value}</Prose>])} />
);

/** Holds a wide table or a long list, and scrolls by keyboard too. */
export function Scroller({ label, children }: Parent & { label: string }) {
  return (
    <div class="scroller" role="group" aria-label={label} tabIndex={0}>
      {children}
    </div>
  );
}

export function Notice(
  props: Parent & { kind?: 'info' | 'warning' | 'error'; actions?: ComponentChildren },
) {
  const { kind = 'info', actions } = props;
  return (
    <div class={`notice ${kind}`} role={kind === 'error' ? 'alert' : undefined}>
      <p>
        {kind !== 'info' && <strong>{kind === 'error' ? 'Error. ' : 'Warning. '}</strong>}
        {props.children}
      </p>
      {actions && <span class="actions">{actions}</span>}
    </div>
  );
}
