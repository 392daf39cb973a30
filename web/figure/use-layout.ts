// How large a figure is drawn: in a page by its scene, and in the full window by the screen.
import { useMemo } from 'preact/hooks';

import { EXPORT_WIDTH, type Scene } from '../../wasm/figures/index.ts';
import { useStage } from '../ui/stage.ts';
import { useWidth } from '../ui/use-width.ts';
import { type Frame, LEAST_LEGIBLE, restingScale, type Size } from './camera.ts';

type LayOut = (width: number, height?: number) => Scene;

export interface Sizing {
  /** A function lays itself out for the width there is, as charts should. Memoize either kind. */
  scene: Scene | LayOut;
  /** In pixels. A taller scene is panned, and `minHeight` keeps the frame still as scenes change. */
  maxHeight?: number;
  minHeight?: number;
  /** While this stays the same, as through one run, the frame never shrinks nor the type grows. */
  steady?: unknown;
  /** The width under which the scene would leave something out, where that is more than a phone's. */
  narrowest?: number;
}

const WIDEST_LAYOUT = 780;
const USUAL_FONT_SIZE = 17;
const MOST_OF_WINDOW = 0.62;
const PHONE_WIDTH = 330;
/**
 * In the full window: a figure's scale beside the text's, and what it backs off by to fit. From
 * `abridged` down, it is better to leave something out.
 */
const HALL = { least: 0.7, abridged: 0.9, most: 1.5, notch: 0.95 };

/** The largest scale, from `most` down, at which the scene is whole in the frame. */
function filling(layOut: LayOut, { width, height }: Size, type: number, most: number) {
  for (let scale = most; ; scale *= HALL.notch) {
    const scene = layOut(width / scale, scale <= HALL.abridged * type ? height / scale : undefined);
    const whole = scene.width * scale <= width + 1 && scene.height * scale <= height;
    if (whole)
      return { scene: scene.taller?.(height / scale - scene.height - 1) ?? scene, natural: scale };
    if (scale > HALL.least * type) continue;
    // What must be panned across anyway may as well use the height.
    const panned = LEAST_LEGIBLE * scale * scene.width > width;
    const tall = Math.min(most, height / scene.height / LEAST_LEGIBLE);
    return { scene, natural: panned ? Math.max(scale, tall) : scale };
  }
}

export function useLayout(sizing: Sizing) {
  const { scene: source, maxHeight = 480, minHeight = 0, steady, narrowest = PHONE_WIDTH } = sizing;
  const presenting = !!useStage().hall;
  const [element, width, given] = useWidth(EXPORT_WIDTH);
  // Where the text around it is larger, so is the figure.
  const [em, fontSize] = useWidth(USUAL_FONT_SIZE);
  const type = Math.max(1, fontSize / USUAL_FONT_SIZE);
  const sofar = useMemo(
    () => ({ height: 0, natural: Infinity }),
    [steady ?? source, presenting, width, type, presenting && innerHeight],
  );

  const { scene, natural } = useMemo(() => {
    const layOut = (room: number, height?: number) =>
      typeof source === 'function'
        ? source(Math.min(room, presenting ? Infinity : WIDEST_LAYOUT), height)
        : source;
    if (!presenting) return { scene: layOut(width / type), natural: type };
    const most = Math.min(HALL.most * type, Math.max(1, width / narrowest));
    return filling(
      layOut,
      { width, height: given },
      type,
      Math.min(most, steady ? sofar.natural : most),
    );
  }, [source, sofar, presenting && given]);

  const magnified = (length: number) =>
    Math.max(length, Math.min(length * type, MOST_OF_WINDOW * innerHeight));
  const tallest = magnified(maxHeight);
  const resting = scene.height * restingScale(scene, { width, height: tallest, natural });
  sofar.height = Math.ceil(
    Math.max(sofar.height, magnified(minHeight), Math.min(tallest, resting)),
  );
  sofar.natural = natural;
  const frame: Frame = { width, height: presenting ? given : sofar.height, natural };
  return { element, em, scene, frame };
}
