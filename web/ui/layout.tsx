import type { ComponentChildren } from 'preact';

import type { Fact } from '../../wasm/panels/index.ts';
import type { Example } from './example.ts';
import { Button } from './controls.tsx';
import { Prose } from './prose.tsx';
import { useStage } from './stage.ts';

interface Parent {
  children: ComponentChildren;
}

/** A titled part of a view. The figure-only form keeps it only if it is `essential`. */
export function Section(props: Parent & { title: ComponentChildren; essential?: boolean }) {
  if (useStage().compact && !props.essential) return null;
  return (
    <section class="section">
      <h2>{props.title}</h2>
      {props.children}
    </section>
  );
}

/** The sentence that says what a figure shows. */
export function Caption({ children }: Parent) {
  return <p class="caption">{children}</p>;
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

/** Says why a view has nothing to show for this text, and offers a way on. */
export function NotApplicable(
  props: Parent & { example?: Example | undefined; actions?: ComponentChildren },
) {
  const { example } = props;
  const { open, readonly } = useStage();
  return (
    <div class="not-applicable">
      <p>{props.children}</p>
      {!readonly && (
        <div class="actions">
          {props.actions}
          {example && (
            <Button
              onClick={() => {
                open(example);
              }}
            >
              Open an example: {example.title}
            </Button>
          )}
        </div>
      )}
    </div>
  );
}
