import type { Item, Point, Scene, Shape } from '../../wasm/figures/index.ts';

export const itemsOf = (scene: Scene): Item[] =>
  scene.shapes.filter((shape) => shape.kind === 'item');

export const itemOf = (scene: Scene, id: string | undefined): Item | undefined =>
  itemsOf(scene).find((item) => item.id === id);

/** Where an arrow key leads: up and down along a tree's edges, else to the nearest item that way. */
export function neighbour(scene: Scene, from: Item, [dx, dy]: Point): Item | undefined {
  const items = itemsOf(scene);
  if (items.some(({ parent }) => parent !== undefined)) {
    if (dy < 0) return itemOf(scene, from.parent);
    if (dy > 0) return items.find(({ parent }) => parent === from.id);
  }
  const ahead = (item: Item) => (item.x - from.x) * dx + (item.y - from.y) * dy;
  const aside = (item: Item) => Math.abs((item.x - from.x) * dy + (item.y - from.y) * dx);
  return items
    .filter((item) => ahead(item) > 1)
    .sort((a, b) => aside(a) - aside(b) || ahead(a) - ahead(b))[0];
}

/** The scene with plain marks in the place of each item that `pressed` knows nothing of. */
export const withOnly = (scene: Scene, pressed: (id: string) => boolean | undefined): Scene => ({
  ...scene,
  shapes: scene.shapes.flatMap((shape): readonly Shape[] =>
    shape.kind === 'item' && pressed(shape.id) === undefined ? shape.marks : [shape],
  ),
});
