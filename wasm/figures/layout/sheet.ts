// Several scenes, and running text, as one scene.
import { digraph } from '../formats/dot.ts';
import { moved } from '../scene/extent.ts';
import { type Label, widthOf, wrapped } from '../scene/label.ts';
import { type Color, marksOf, type Scene, TEXT_SIZE } from '../scene/scene.ts';

const LINE = 1.45;
const GAP = { across: 24, down: 14 };
const MARGIN = 4;
/** Two scenes stay side by side if shrinking them to the width leaves this much of their size. */
const LEAST_SCALE = 0.75;
/** And if the lower one has this much of the other's height. */
const LEAST_HEIGHT = 0.4;

/** Lines of text, as wide as the longest. */
export function paragraph(words: Label, width: number, color?: Color, size = TEXT_SIZE): Scene {
  const lines = wrapped(words, size, width - 2 * MARGIN);
  const across = Math.max(...lines.map((line) => widthOf(line, size))) + 2 * MARGIN;
  // Widths are estimates, so only a middle anchor keeps one line centred in every face.
  const place = lines.length > 1 ? ({ x: MARGIN, anchor: 'start' } as const) : { x: across / 2 };
  const text = { kind: 'text', ...place, color, size } as const;
  return {
    title: '',
    width: across,
    height: lines.length * LINE * size,
    shapes: lines.map((label, at) => ({ ...text, y: (at + 0.5) * LINE * size, label })),
  };
}

const widthOfRow = (row: readonly Scene[]) =>
  row.reduce((sum, { width }) => sum + width + GAP.across, -GAP.across);

/** The rows from the top down, each centred. */
export function sheet(title: string, rows: readonly (readonly Scene[])[], gap = GAP.down): Scene {
  const width = Math.max(...rows.map(widthOfRow));
  let top = 0;
  const shapes = rows.flatMap((row) => {
    const y = top;
    let left = (width - widthOfRow(row)) / 2;
    top += Math.max(...row.map(({ height }) => height)) + gap;
    return row.flatMap((scene) => {
      const x = left;
      left += scene.width + GAP.across;
      return marksOf(scene).map((mark) => moved(mark, x, y));
    });
  });
  return { title, width, height: top - gap, shapes };
}

/** The scene under a line of words. */
export function headed(heading: Label, scene: Scene, width: number): Scene {
  const rows = [[paragraph(heading, Math.max(width, scene.width))], [scene]];
  return { ...scene, ...sheet(scene.title, rows, MARGIN) };
}

/** Fills rows of this width from the left. */
export function inRows(scenes: readonly Scene[], width: number): Scene[][] {
  const rows: Scene[][] = [];
  for (const scene of scenes) {
    const row = rows.at(-1);
    if (row && widthOfRow([...row, scene]) <= width) row.push(scene);
    else rows.push([scene]);
  }
  return rows;
}

export interface Part {
  scene: (width: number) => Scene;
  /** What tells it from the others, where it stands among several. */
  heading?: Label;
}

/** One or more figures as one: in pairs where they fit, and else one under the other. */
export function arranged(parts: readonly Part[], width: number): Scene {
  if (parts.length === 1) return parts[0].scene(width);
  const at = ({ scene, heading }: Part, room: number) =>
    heading ? headed(heading, scene(room), room) : scene(room);
  const rows: Scene[][] = [];
  for (let next = 0; next < parts.length; next += rows.at(-1)!.length) {
    const pair = parts.slice(next, next + 2).map((part) => at(part, (width - GAP.across) / 2));
    const [low, high] = pair.map(({ height }) => height).sort((a, b) => a - b);
    const fits =
      pair.length === 2 && low >= LEAST_HEIGHT * high && LEAST_SCALE * widthOfRow(pair) <= width;
    rows.push(fits ? pair : [at(parts[next], width)]);
  }
  const all = rows.flat();
  const title = all.map((scene) => scene.title).join('. ');
  const dot = () =>
    digraph(
      all.map((scene, cluster) => scene.dot!(cluster)),
      title,
    );
  return { ...sheet(title, rows), ...(all.every((scene) => scene.dot) && { dot }) };
}
