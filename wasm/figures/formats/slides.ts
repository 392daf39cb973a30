// Scenes as beamer frames.
import { extentOf, moved, overlap, within } from '../scene/extent.ts';
import { bold, type Label, wrapped } from '../scene/label.ts';
import { type Item, type Mark, marksOf, type Point, type Scene } from '../scene/scene.ts';
import { texFile } from './tex.ts';
import { picture, POINTS_PER_PIXEL } from './tikz-picture.ts';

export interface Slide extends Scene {
  /** A sentence to stand over the scene. */
  caption?: Label;
  /** If every slide has one, scenes that are too large are cut around it instead of shrinking. */
  focus?: Point;
}

/**
 * What both a 4:3 and a 16:9 frame hold, in pixels, at the scale at which the smallest text of a
 * figure, 12 px, is 9 pt. Lay a slide out for this size, less `captionHeight`.
 */
export const SLIDE = { width: 456, height: 328 };

/** A numbered step of a run, with its focus on the item that it is about, or else at the top. */
export function stepSlide(scene: Scene, step: number, words: Label, id?: string): Slide {
  const item = scene.shapes.find(
    (shape): shape is Item => shape.kind === 'item' && shape.id === id,
  );
  const focus: Point = item ? [item.x, item.y] : [scene.width / 2, 0];
  return { ...scene, caption: [bold(`${step}. `), words], focus };
}

const CAPTION = { size: 14, line: 18, gap: 4 };

const linesOf = (caption: Label | undefined) =>
  caption ? wrapped(caption, CAPTION.size, SLIDE.width) : [];

/** The room that slides keep for the longest of their captions. */
export function captionHeight(captions: readonly (Label | undefined)[]): number {
  const lines = captions.reduce((most, caption) => Math.max(most, linesOf(caption).length), 0);
  return lines && lines * CAPTION.line + CAPTION.gap;
}

/** Where `length` starts in `room`: centred if it fits, or else with `focus` near the middle. */
const offset = (length: number, room: number, focus: number) =>
  length <= room ? (room - length) / 2 : Math.min(0, Math.max(room - length, room / 2 - focus));

/** One frame a slide, all at one scale and from one height, so that nothing jumps. */
export function toSlides(slides: readonly Slide[]): string {
  const top = captionHeight(slides.map(({ caption }) => caption));
  const width = slides.reduce((most, slide) => Math.max(most, slide.width), 1);
  const height = slides.reduce((most, slide) => Math.max(most, slide.height), 1);
  const cut = slides.every(({ focus }) => focus);
  const page = cut
    ? SLIDE
    : { width: Math.max(width, SLIDE.width), height: Math.max(top + height, SLIDE.height) };
  const scale = Math.min(SLIDE.width / page.width, SLIDE.height / page.height);
  const window = { left: 0, top, right: page.width, bottom: page.height };

  const frames = slides.map((slide) => {
    const [x, y] = slide.focus ?? [0, 0];
    const dx = offset(slide.width, page.width, x);
    const dy = top + Math.min(0, offset(slide.height, page.height - top, y));
    const marks = marksOf(slide)
      .map((mark) => moved(mark, dx, dy))
      .filter((mark) => (cut && mark.kind === 'text' ? within : overlap)(extentOf(mark), window));
    const shapes = linesOf(slide.caption).map((label, line): Mark => {
      const y = (line + 0.5) * CAPTION.line;
      return { kind: 'text', x: 0, y, label, size: CAPTION.size, anchor: 'start' };
    });
    const frame = { title: slide.title, ...page, shapes };
    const drawing = picture(frame, scale * POINTS_PER_PIXEL, { window, marks });
    // It is wider than the text, so it is centred over the margins.
    return `\\begin{frame}[plain]\\makebox[\\linewidth]{%\n${drawing}}\n\\end{frame}`;
  });
  const preamble = [
    '\\documentclass{beamer}\\usepackage{tikz}\\usefonttheme{serif}',
    '\\setbeamertemplate{navigation symbols}{}',
  ];
  return texFile(preamble, frames.join('\n'), 'beamer and tikz');
}
