import './figure.css';

import type { ComponentChildren } from 'preact';
import { useMemo, useState } from 'preact/hooks';

import { EXPORT_WIDTH, type Item, type Point, type Scene } from '../../wasm/figures/index.ts';
import { drawing } from './drawing.tsx';
import type { Export } from './export-menu.tsx';
import { itemOf, itemsOf, neighbour, withOnly } from './items.ts';
import { FigureTools } from './tools.tsx';
import { useCamera } from './use-camera.ts';
import { type Sizing, useLayout } from './use-layout.ts';

export interface FigureProps extends Sizing {
  /** Of the exported files, without the extension. */
  name: string;
  /** The id of the item to ring and keep in view. */
  selected?: string;
  /** An item was clicked, or Enter or Space was pressed on it. Without this, items are inert. */
  onActivate?: (id: string) => void;
  /** Says whether an item is pressed, if it is one to press. Those for which it does not are inert. */
  pressed?: (id: string) => boolean | undefined;
  /** An arrow key moved the focus to an item. */
  onMove?: (id: string) => void;
  /** What to export, where that is not the scene on the page. */
  exported?: () => Scene;
  /** Formats to offer beside SVG, PNG, TikZ and DOT. */
  exports?: readonly Export[];
  /** Further controls, for the row under the figure. */
  children?: ComponentChildren;
}

const ZOOM_STEP = 1.3;
const PAN_STEP = 60;
const ARROWS: Partial<Record<string, Point>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** Draws a scene, with pan and zoom, items that can be clicked and walked by key, and exports. */
export function Figure(props: FigureProps) {
  const { scene: source, selected, onActivate, onMove, pressed } = props;
  const { element, em, scene: drawn, frame } = useLayout(props);
  const scene = useMemo(() => (pressed ? withOnly(drawn, pressed) : drawn), [drawn]);
  const { camera, cropped, onWheel, pan, zoom, reveal, fit } = useCamera(
    element,
    scene,
    frame,
    selected,
  );
  // The buttons come with the first use for them, and stay, since one of them may have the focus.
  const zoomable = useMemo(() => ({ ever: false }), [frame.width, frame.natural]);
  zoomable.ever ||= cropped || camera.scale !== frame.natural;

  const [focused, setFocused] = useState<string>();
  const stop =
    onActivate && (itemOf(scene, focused) ?? itemOf(scene, selected) ?? itemsOf(scene)[0])?.id;
  const shapes = useMemo(
    () => drawing(scene, selected, stop, pressed),
    [scene, selected, stop, pressed],
  );

  const itemAt = ({ target }: Event) =>
    itemOf(scene, (target as Element).closest<SVGElement>('[data-id]')?.dataset.id);
  function focus({ id }: Item) {
    const buttons = [...element.current!.querySelectorAll<SVGElement>('[data-id]')];
    buttons.find(({ dataset }) => dataset.id === id)?.focus({ preventScroll: true });
    onMove?.(id);
  }
  function onFocusIn(event: FocusEvent) {
    const item = itemAt(event);
    setFocused(item?.id);
    if (item && (event.target as Element).matches(':focus-visible')) reveal(item);
  }
  function onKeyDown(event: KeyboardEvent) {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const { key } = event;
    const [item, arrow] = [itemAt(event), ARROWS[key]];
    if (arrow && item && !event.shiftKey) {
      const next = neighbour(scene, item, arrow);
      if (next) focus(next);
      else if (key === 'ArrowDown' && item.expanded === false) onActivate?.(item.id);
    } else if (arrow && cropped) pan(-arrow[0] * PAN_STEP, -arrow[1] * PAN_STEP);
    else if (item && (key === 'Enter' || key === ' ')) onActivate?.(item.id);
    else if (key === '+' || key === '=') zoom(ZOOM_STEP);
    else if (key === '-') zoom(1 / ZOOM_STEP);
    else if (key === '0') fit();
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  return (
    <div class="figure" data-name={props.name}>
      <div
        ref={element}
        class={cropped ? 'figure-frame cropped' : 'figure-frame'}
        style={{ '--height': `${frame.height}px` }}
        role="group"
        aria-label={scene.title}
        tabIndex={stop === undefined && cropped ? 0 : undefined}
        onKeyDown={onKeyDown}
        onFocusIn={onFocusIn}
        onFocusOut={() => setFocused(undefined)}
        onClick={(event) => {
          const item = itemAt(event);
          if (item) onActivate?.(item.id);
        }}
        onWheel={onWheel}
      >
        <svg
          viewBox={`0 0 ${scene.width} ${scene.height}`}
          width={scene.width * camera.scale}
          height={scene.height * camera.scale}
          style={{ left: `${Math.round(camera.x)}px`, top: `${Math.round(camera.y)}px` }}
          role={stop === undefined ? 'img' : 'presentation'}
          aria-label={stop === undefined ? scene.title : undefined}
        >
          {shapes}
        </svg>
      </div>
      <div class="figure-em" ref={em} />
      <FigureTools
        exporting={{
          name: props.name,
          scene:
            props.exported ??
            (() => (typeof source === 'function' ? source(EXPORT_WIDTH) : source)),
          dot: !!scene.dot,
          more: props.exports,
        }}
        zoom={zoomable.ever && { out: () => zoom(1 / ZOOM_STEP), in: () => zoom(ZOOM_STEP), fit }}
      >
        {props.children}
      </FigureTools>
    </div>
  );
}
