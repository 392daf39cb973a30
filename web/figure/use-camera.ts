// Pan and zoom. The plain wheel and an upright swipe always belong to the page around the figure.
import { useReducer, useRef } from 'preact/hooks';

import type { Item, Scene } from '../../wasm/figures/index.ts';
import {
  type Camera,
  constrained,
  restingScale,
  revealing,
  type Size,
  wholeScale,
  zoomed,
} from './camera.ts';
import { itemOf, itemsOf } from './items.ts';

const DRAG_AFTER_PIXELS = 4;

interface Shot {
  scene: Scene;
  frame: Size;
  selected: string | undefined;
  camera: Camera;
  /** Whether the reader chose the scale. */
  zoomed: boolean;
}

/** The camera after a change of scene: the selected item stays put if it can, and is in view. */
function follow(last: Shot | undefined, scene: Scene, frame: Size, selected?: string): Camera {
  const scale = last?.zoomed ? last.camera.scale : restingScale(scene, frame);
  const item = itemOf(scene, selected) ?? itemsOf(scene)[0];
  if (!item) return { x: last?.camera.x ?? 0, y: last?.camera.y ?? 0, scale };
  const before = last?.frame.width === frame.width ? itemOf(last.scene, item.id) : undefined;
  const [x, y] =
    last && before
      ? [last.camera.x + before.x * last.camera.scale, last.camera.y + before.y * last.camera.scale]
      : [frame.width / 2, frame.height / 2];
  const camera = { x: x - item.x * scale, y: y - item.y * scale, scale };
  return item.id === selected ? revealing(camera, item, frame) : camera;
}

export function useCamera(scene: Scene, frame: Size, selected: string | undefined) {
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  const kept = useRef<Shot | undefined>(undefined);
  const pointers = useRef(new Map<number, PointerEvent>()).current;
  const travel = useRef(0);

  const last = kept.current;
  const same =
    last?.scene === scene && last.selected === selected && last.frame.width === frame.width;
  const shot: Shot = {
    scene,
    frame,
    selected,
    camera: constrained(same ? last.camera : follow(last, scene, frame, selected), scene, frame),
    zoomed: last?.zoomed ?? false,
  };
  kept.current = shot;

  const move = (camera: Camera) => {
    shot.camera = constrained(camera, scene, frame);
    redraw(undefined);
  };
  const pan = (dx: number, dy: number) =>
    move({ ...shot.camera, x: shot.camera.x + dx, y: shot.camera.y + dy });
  const zoom = (factor: number, x = frame.width / 2, y = frame.height / 2) => {
    shot.zoomed = true;
    move(zoomed(shot.camera, factor, x, y, wholeScale(scene, frame)));
  };
  const zoomAt = (factor: number, event: MouseEvent, at: MouseEvent) => {
    const { left, top } = (event.currentTarget as Element).getBoundingClientRect();
    zoom(factor, at.clientX - left, at.clientY - top);
  };
  const lift = (event: PointerEvent) => pointers.delete(event.pointerId);
  const overflows = scene.width * shot.camera.scale > frame.width + 1;

  const handlers = {
    onPointerDown(event: PointerEvent) {
      if (event.button !== 0) return;
      if (event.isPrimary) pointers.clear();
      pointers.set(event.pointerId, event);
      travel.current = 0;
    },
    onPointerMove(event: PointerEvent) {
      const from = pointers.get(event.pointerId);
      if (!from || event.buttons === 0) return;
      pointers.set(event.pointerId, event);
      const [dx, dy] = [event.clientX - from.clientX, event.clientY - from.clientY];
      travel.current += Math.hypot(dx, dy);
      if (travel.current < DRAG_AFTER_PIXELS) return;
      // Only now, since a captured pointer's click no longer reaches the item under it.
      (event.currentTarget as Element).setPointerCapture(event.pointerId);
      const other = [...pointers.values()].find(({ pointerId }) => pointerId !== event.pointerId);
      if (!other) return pan(dx, dy);
      const apart = (at: PointerEvent) =>
        Math.hypot(at.clientX - other.clientX, at.clientY - other.clientY) || 1;
      zoomAt(apart(event) / apart(from), event, other);
    },
    onPointerUp: lift,
    onPointerCancel: lift,
    onWheel(event: WheelEvent) {
      if (event.ctrlKey || event.metaKey) {
        zoomAt(2 ** (-Math.max(-40, Math.min(40, event.deltaY)) / 120), event, event);
      } else if (overflows && Math.abs(event.deltaX) > Math.abs(event.deltaY)) {
        pan(-event.deltaX, 0);
      } else {
        return;
      }
      event.preventDefault();
    },
  };

  return {
    camera: shot.camera,
    /** Whether part of the scene is out of the frame. */
    cropped: overflows || scene.height * shot.camera.scale > frame.height + 1,
    handlers,
    pan,
    zoom,
    reveal: (item: Item) => move(revealing(shot.camera, item, frame)),
    /** Shows the whole scene, or if it is showing already goes back to the resting scale. */
    fit() {
      const whole = wholeScale(scene, frame);
      shot.zoomed = shot.camera.scale !== whole && whole < restingScale(scene, frame);
      move(shot.zoomed ? { x: 0, y: 0, scale: whole } : follow(undefined, scene, frame, selected));
    },
  };
}
