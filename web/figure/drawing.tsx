import { h, type VNode } from 'preact';

import { drawMark, type Item, type Pen, type Scene } from '../../wasm/figures/index.ts';

const pen: Pen<VNode> = {
  element: (tag, attributes, content) => h(tag, attributes, content) as VNode,
  paint: (color) => `var(--${color})`,
};

const HALO = 5;
const TOUCH_RADIUS = 22;

/** The ring that marks an item as selected, hovered or focused: around its first mark. */
function Halo({
  item: {
    x,
    y,
    marks: [first],
  },
  margin,
}: {
  item: Item;
  margin: number;
}) {
  const xs = first?.kind === 'path' ? first.points.map((point) => Math.abs(point[0] - x)) : [15];
  const box =
    first?.kind === 'box'
      ? first
      : { x: x - Math.max(...xs), y: y - 16, width: 2 * Math.max(...xs), height: 32, radius: 16 };
  return (
    <rect
      class="halo"
      x={box.x - margin}
      y={box.y - margin}
      width={box.width + 2 * margin}
      height={box.height + 2 * margin}
      rx={(box.radius ?? 0) + margin}
    />
  );
}

/** A scene's shapes. Items are buttons if there is a `tabStop`, which is the one that Tab reaches. */
export function drawing(
  scene: Scene,
  selected?: string,
  tabStop?: string,
  pressed?: (id: string) => boolean | undefined,
) {
  return scene.shapes.map((shape) => {
    if (shape.kind !== 'item') return drawMark(shape, pen);
    const marks = shape.marks.map((mark) => drawMark(mark, pen));
    const button = tabStop !== undefined && {
      role: 'button' as const,
      tabindex: shape.id === tabStop ? 0 : -1,
      'data-id': shape.id,
      'aria-expanded': shape.expanded,
      'aria-pressed': pressed?.(shape.id),
      'aria-current': shape.id === selected || undefined,
    };
    return (
      <g key={`#${shape.id}`} class={shape.id === selected ? 'item selected' : 'item'} {...button}>
        <title>{shape.description}</title>
        {button && !pressed && (
          <circle cx={shape.x} cy={shape.y} r={TOUCH_RADIUS} fill="transparent" />
        )}
        <Halo item={shape} margin={pressed ? 0 : HALO} />
        {marks}
      </g>
    );
  });
}
