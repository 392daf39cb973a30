import './figure.css';

import type { ComponentChildren } from 'preact';
import { useMemo, useState } from 'preact/hooks';

import { EXPORT_WIDTH, type Item, type Point, type Scene } from '../../wasm/figures/index.ts';
import { useWidth } from '../ui/use-width.ts';
import { restingScale } from './camera.ts';
import { drawing } from './drawing.tsx';
import { ExportMenu, type Export } from './export-menu.tsx';
import { itemOf, itemsOf, neighbour } from './items.ts';
import { useCamera } from './use-camera.ts';

export interface FigureProps {
  /** A function lays itself out for the width there is, as charts should. Memoize either kind. */
  scene: Scene | ((width: number) => Scene);
  /** Of the exported files, without the extension. */
  name: string;
  /** The id of the item to ring and keep in view. */
  selected?: string;
  /** An item was clicked, or Enter or Space was pressed on it. Without this, items are inert. */
  onActivate?: (id: string) => void;
  /** An arrow key moved the focus to an item. */
  onMove?: (id: string) => void;
  /** What to export, where that is not the scene on the page. */
  exported?: () => Scene;
  /** Formats to offer beside SVG, PNG, TikZ and DOT. */
  exports?: readonly Export[];
  /** In pixels. A taller scene is panned, and `minHeight` keeps the frame still as scenes change. */
  maxHeight?: number;
  minHeight?: number;
  /** Further controls, for the row under the figure. */
  children?: ComponentChildren;
}

const WIDEST_LAYOUT = 780;
const USUAL_FONT_SIZE = 17;
const MOST_OF_WINDOW = 0.62;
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
  const { scene: source, selected, onActivate, onMove, maxHeight = 480, minHeight = 0 } = props;
  const [element, width] = useWidth(EXPORT_WIDTH);
  // Where the text around it is larger, as on a projector, so is the figure.
  const [em, fontSize] = useWidth(USUAL_FONT_SIZE);
  const natural = Math.max(1, fontSize / USUAL_FONT_SIZE);
  const room = Math.min(width / natural, WIDEST_LAYOUT);
  const fluid = typeof source === 'function';
  const scene = useMemo(
    () => (typeof source === 'function' ? source(room) : source),
    [source, fluid && room],
  );
  const magnified = (length: number) =>
    Math.max(length, Math.min(length * natural, MOST_OF_WINDOW * innerHeight));
  const tallest = magnified(maxHeight);
  const resting = scene.height * restingScale(scene, { width, height: tallest, natural });
  const height = Math.ceil(Math.max(magnified(minHeight), Math.min(tallest, resting)));
  const { camera, cropped, onWheel, pan, zoom, reveal, fit } = useCamera(
    element,
    scene,
    { width, height, natural },
    selected,
  );

  const [focused, setFocused] = useState<string>();
  const stop =
    onActivate && (itemOf(scene, focused) ?? itemOf(scene, selected) ?? itemsOf(scene)[0])?.id;
  const shapes = useMemo(() => drawing(scene, selected, stop), [scene, selected, stop]);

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
  const tool = (label: string, text: string, onClick: () => void) => (
    <button type="button" class="button quiet" aria-label={label} title={label} onClick={onClick}>
      {text}
    </button>
  );

  return (
    <div class="figure" data-name={props.name}>
      <div
        ref={element}
        class={cropped ? 'figure-frame cropped' : 'figure-frame'}
        style={{ '--height': `${height}px` }}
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
      <div class="figure-tools">
        {props.children}
        <ExportMenu
          name={props.name}
          scene={
            props.exported ?? (() => (typeof source === 'function' ? source(EXPORT_WIDTH) : source))
          }
          dot={!!scene.dot}
          more={props.exports ?? []}
        />
        {(scene.dot || cropped || camera.scale !== natural) && (
          <span class="figure-zoom">
            {tool('Zoom out', '−', () => zoom(1 / ZOOM_STEP))}
            {tool('Zoom in', '+', () => zoom(ZOOM_STEP))}
            {tool('Fit the figure', 'Fit', fit)}
          </span>
        )}
      </div>
    </div>
  );
}
