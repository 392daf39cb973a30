import type { ComponentChildren } from 'preact';

import { EXPORT_WIDTH, type Label, marksOf } from '../../wasm/figures/index.ts';
import { partOf, showing, subjectOf } from '../../wasm/panels/index.ts';
import { firstSightOf } from '../examples/first-sights.ts';
import { drawing } from '../figure/drawing.tsx';
import type { Example } from '../ui/example.ts';
import { Button, Prose, useRun } from '../ui/index.ts';
import { useStage } from '../ui/stage.ts';
import type { ViewName, ViewProps } from '../ui/view.ts';

/** The example's figure, so that the reader sees the idea and keeps their own text. */
function Glimpse({ of: example }: { of: Example }) {
  const { status, result: scene } = useRun(
    async (control) => {
      const { text, view, state = {} } = example;
      const subject = await subjectOf(text, {}, state, control);
      const { pictures } = await showing(partOf(view, state).panel, subject, control);
      return pictures.at(0)?.scene(EXPORT_WIDTH);
    },
    [example],
  );
  return (
    <figure class="glimpse" aria-busy={status === 'running'}>
      {scene && (
        <>
          <svg
            viewBox={`0 0 ${scene.width} ${scene.height}`}
            width={scene.width}
            role="img"
            aria-label={scene.title}
          >
            {drawing({ ...scene, shapes: marksOf(scene) })}
          </svg>
          <figcaption class="caption">
            This is the example’s figure, and not your formula’s.
          </figcaption>
        </>
      )}
    </figure>
  );
}

/** Says why a part has nothing to show for this text, and offers a way on. */
export function NotApplicable(props: {
  why: Label;
  example?: Example;
  /** Further ways on. */
  children?: ComponentChildren;
}) {
  const { why, example } = props;
  const { open, readonly } = useStage();
  return (
    <div class="not-applicable">
      <p>
        <Prose>{why}</Prose>
      </p>
      {!readonly && (
        <div class="actions">
          {props.children}
          {example && (
            <Button onClick={() => open(example)}>Open an example: {example.title}</Button>
          )}
        </div>
      )}
      {!readonly && example && <Glimpse of={example} />}
    </div>
  );
}

/** For a panel's own `unfit`. Quantifiers are the usual reason, and then another view fits. */
export function Unfit({ view, of, why }: { view: ViewProps; of: ViewName; why: Label }) {
  if (!view.reading.quantified)
    return <NotApplicable why={why} example={firstSightOf(of, view.state)} />;
  return (
    <NotApplicable why={why}>
      <Button kind="primary" onClick={() => view.open({ view: 'qbf' })}>
        Decide it in the QBF view
      </Button>
    </NotApplicable>
  );
}
