import type { ComponentChildren } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';

import type { Sight } from '../../wasm/panels/index.ts';
import type { Export } from '../figure/export-menu.tsx';
import { Figure, type FigureProps } from '../figure/index.tsx';
import { ProcedureBox } from '../teach/index.ts';
import {
  Aside,
  Caption,
  Prose,
  type ShownSight,
  SightFacts,
  Stepper,
  Warnings,
} from '../ui/index.ts';
import { useStage } from '../ui/stage.ts';

interface Props {
  sight: Sight & Partial<ShownSight>;
  /** Further ways through the steps, beside the stepper. */
  jumps?: ComponentChildren;
  /** A button that follows up the sentence. */
  sequel?: ComponentChildren;
  /** How the first picture responds. */
  figure?: Partial<FigureProps>;
  /** What to draw in the place of that figure. */
  picture?: ComponentChildren;
  /** A small picture that stands with the facts, beside the figure. */
  inset?: ComponentChildren;
  /** How to read the figure. The figure-only form leaves it out. */
  legend?: ComponentChildren;
  /** The figure-only form leaves out the facts and the procedure too. */
  lean?: boolean;
  /** A click in the figure changes the sentence, as a step does. */
  changing?: boolean;
  busy?: boolean;
  /** What follows the figure. */
  children?: ComponentChildren;
}

function useSquarish(): boolean {
  const media = useMemo(
    () => matchMedia('(orientation: landscape) and (max-aspect-ratio: 3/2)'),
    [],
  );
  const [, redraw] = useState({});
  useEffect(() => {
    media.onchange = redraw;
    return () => void (media.onchange = null);
  }, []);
  return media.matches;
}

/** The run as a beamer file, for a figure's exports. */
export const slidesExport = ({ slides }: Partial<ShownSight>): Export[] =>
  slides ? [{ label: 'Slides', file: 'slides.tex', content: slides }] : [];

/** A sight, in the order that all panels keep: answer, stepper, sentence, pseudocode, figure, facts. */
export function Plate(props: Props) {
  const { sight, inset, legend } = props;
  const { answer, sentence, pictures, stepping } = sight;
  const { compact, hall } = useStage();
  const { facts, procedure }: Partial<Sight> = compact && props.lean && !hall ? {} : sight;
  const played = !!stepping && stepping.last > 0;
  const exports = [...(props.figure?.exports ?? []), ...(played ? slidesExport(sight) : [])];
  const drawn = pictures.find(({ inHtml }) => !inHtml);
  const figure =
    props.picture ?? (drawn && <Figure {...drawn} {...props.figure} exports={exports} />);
  const tally = !!facts?.length && (
    <div class={inset ? 'tally inset' : 'tally'}>
      {inset}
      <SightFacts of={facts} />
    </div>
  );
  // In the full window the facts go under the pseudocode, which stands beside the figure, unless
  // that needs all the width of a squarish screen.
  const tallyAside = !!hall && !!procedure;
  const large = !!props.figure?.narrowest;
  const banded = useSquarish() && tallyAside && large;
  const line = large && !hall && procedure?.lines.find(({ id }) => id === procedure.current);
  const code = procedure && <ProcedureBox of={procedure} />;

  return (
    <div class={banded ? 'banded' : 'plate'} aria-busy={props.busy}>
      <Warnings of={sight.warnings} />
      {answer && (
        <p class="headline">
          <Prose>{answer}</Prose>
        </p>
      )}
      {played && <Stepper {...stepping}>{props.jumps}</Stepper>}
      {sentence && (
        <p
          class={sight.procedure || props.changing ? 'sentence step' : 'sentence'}
          aria-live={props.changing ? 'polite' : undefined}
        >
          <Prose>{sentence}</Prose> {props.sequel}
        </p>
      )}
      {line && (
        <p class="current-line" aria-hidden="true">
          <Prose>{line.code}</Prose>
        </p>
      )}
      {banded && code}
      {code && !banded && (
        <Aside>
          {code}
          {tallyAside && tally}
        </Aside>
      )}
      {(figure || tally) && (
        <div class={inset ? 'pictured with-inset' : 'pictured'}>
          {figure}
          {!tallyAside && tally}
        </div>
      )}
      <div class="plate-rest">
        {props.children}
        {legend && !compact && <Caption>{legend}</Caption>}
      </div>
    </div>
  );
}
