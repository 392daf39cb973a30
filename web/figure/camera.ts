// Where a scene lies in its frame.
import type { Item, Scene } from '../../wasm/figures/index.ts';

export interface Size {
  width: number;
  height: number;
}

/** `natural` is the scale of a scene that fits: 1, or more where the text around it is larger. */
export interface Frame extends Size {
  natural: number;
}

/** The scene's top left corner is at (x, y) in the frame. */
export interface Camera {
  x: number;
  y: number;
  scale: number;
}

export const LEAST_LEGIBLE = 0.75;
const REVEAL_MARGIN = 90;

export const wholeScale = (scene: Size, frame: Frame) =>
  Math.min(frame.natural, frame.width / scene.width, frame.height / scene.height);

/** The whole scene if it can then be read, and otherwise a part to pan from. */
export const restingScale = (scene: Scene, frame: Frame) =>
  Math.max(wholeScale(scene, frame), LEAST_LEGIBLE * frame.natural);

/** Keeps a scene covering its frame. A smaller one hangs from the middle of the top. */
export function constrained({ x, y, scale }: Camera, scene: Size, frame: Size): Camera {
  const [across, down] = [frame.width - scene.width * scale, frame.height - scene.height * scale];
  return {
    x: across >= 0 ? across / 2 : Math.min(0, Math.max(across, x)),
    y: Math.min(0, Math.max(down, y)),
    scale,
  };
}

/** The least move that shows an item with its surroundings. */
export function revealing({ x, y, scale }: Camera, item: Item, frame: Size): Camera {
  const shift = (at: number, length: number) => {
    const margin = Math.min(REVEAL_MARGIN, length / 2);
    return Math.min(length - margin, Math.max(margin, at)) - at;
  };
  return {
    x: x + shift(x + item.x * scale, frame.width),
    y: y + shift(y + item.y * scale, frame.height),
    scale,
  };
}
