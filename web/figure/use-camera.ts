// Pan and zoom. The plain wheel and an upright swipe always belong to the page around the figure.
import { select } from 'd3-selection';
import { type D3ZoomEvent, zoom, zoomIdentity } from 'd3-zoom';
import type { RefObject } from 'preact';
import { useLayoutEffect, useMemo, useReducer, useRef } from 'preact/hooks';

import type { Item, Scene } from '../../wasm/figures/index.ts';
import {
  type Camera,
  constrained,
  restingScale,
  revealing,
  type Frame,
  wholeScale,
} from './camera.ts';
import { itemOf, itemsOf } from './items.ts';

const DRAG_AFTER_PIXELS = 4;
const MOST_ZOOM = 4;
// A mouse's notch is many times a trackpad's step.
const LONGEST_WHEEL_STEP = 40;
const WHEEL_TO_DOUBLE = 120;

interface Shot {
  scene: Scene;
  frame: Frame;
  selected: string | undefined;
  camera: Camera;
  /** Whether the reader chose the scale. */
  zoomed: boolean;
}

/** The camera after a change of scene: the selected item stays put if it can, and is in view. */
function follow(last: Shot | undefined, scene: Scene, frame: Frame, selected?: string): Camera {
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

const transformOf = ({ x, y, scale }: Camera) => zoomIdentity.translate(x, y).scale(scale);

const gestures = () =>
  zoom<HTMLElement, unknown>()
    .clickDistance(DRAG_AFTER_PIXELS)
    .filter((event: MouseEvent) =>
      event.type === 'wheel' ? event.ctrlKey || event.metaKey : !event.ctrlKey && !event.button,
    )
    .wheelDelta(
      ({ deltaY }) =>
        -Math.max(-LONGEST_WHEEL_STEP, Math.min(LONGEST_WHEEL_STEP, deltaY)) / WHEEL_TO_DOUBLE,
    );

/** d3-zoom takes every move of a finger, so it sees only pinches and what sets out sideways. */
function leaveUprightSwipes(frame: HTMLElement): void {
  let start: Touch;
  let sideways: boolean | undefined;
  const first = { capture: true, passive: true };
  const onStart = ({ touches }: TouchEvent) => {
    [start, sideways] = [touches[0], touches.length > 1 || undefined];
  };
  const onMove = (event: TouchEvent) => {
    const { clientX, clientY } = event.touches[0];
    const [across, down] = [Math.abs(clientX - start.clientX), Math.abs(clientY - start.clientY)];
    if (Math.max(across, down) > DRAG_AFTER_PIXELS) sideways ??= across > down;
    if (!sideways) event.stopImmediatePropagation();
  };
  frame.addEventListener('touchstart', onStart, first);
  frame.addEventListener('touchmove', onMove, first);
}

export function useCamera(
  element: RefObject<HTMLElement | null>,
  scene: Scene,
  frame: Frame,
  selected: string | undefined,
) {
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  const kept = useRef<Shot | undefined>(undefined);
  const behaviour = useMemo(gestures, []);
  const target = () => select(element.current!);

  const last = kept.current;
  const same =
    last?.scene === scene &&
    last.selected === selected &&
    last.frame.width === frame.width &&
    last.frame.natural === frame.natural;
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
  useLayoutEffect(() => {
    leaveUprightSwipes(element.current!);
    target().call(behaviour).on('dblclick.zoom', null);
  }, []);
  useLayoutEffect(() => {
    behaviour
      .scaleExtent([wholeScale(scene, frame), MOST_ZOOM * frame.natural])
      .constrain(({ x, y, k }) => transformOf(constrained({ x, y, scale: k }, scene, frame)))
      .on('zoom', ({ transform: { x, y, k } }: D3ZoomEvent<HTMLElement, unknown>) => {
        shot.zoomed ||= k !== shot.camera.scale;
        move({ x, y, scale: k });
      });
    target().property('__zoom', transformOf(shot.camera));
  });

  const pan = (dx: number, dy: number) =>
    behaviour.translateBy(target(), dx / shot.camera.scale, dy / shot.camera.scale);
  const overflows = scene.width * shot.camera.scale > frame.width + 1;

  return {
    camera: shot.camera,
    /** Whether part of the scene is out of the frame. */
    cropped: overflows || scene.height * shot.camera.scale > frame.height + 1,
    pan,
    zoom: (factor: number) => behaviour.scaleBy(target(), factor),
    /** For a sideways wheel. At the end of its range, d3-zoom would let the page zoom instead. */
    onWheel(event: WheelEvent) {
      const zooming = event.ctrlKey || event.metaKey;
      const panning = !zooming && overflows && Math.abs(event.deltaX) > Math.abs(event.deltaY);
      if (panning) pan(-event.deltaX, 0);
      if (zooming || panning) event.preventDefault();
    },
    reveal: (item: Item) => move(revealing(shot.camera, item, frame)),
    /** Shows the whole scene, or if it is showing already goes back to the resting scale. */
    fit() {
      const whole = wholeScale(scene, frame);
      shot.zoomed = shot.camera.scale !== whole && whole < restingScale(scene, frame);
      move(shot.zoomed ? { x: 0, y: 0, scale: whole } : follow(undefined, scene, frame, selected));
    },
  };
}
