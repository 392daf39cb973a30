// What a place shows, as a file.
import { PereborError } from '../engine/index.ts';
import {
  arranged,
  EXPORT_WIDTH,
  plainText,
  type Scene,
  toSlides,
  toSvg,
  toTikz,
} from '../figures/index.ts';
import { FIGURE } from '../options/index.ts';
import { printed, type Sight } from '../panels/index.ts';
import type { Shown } from './place.ts';

export type FigureFormat = (typeof FIGURE.to.choices)[number];

/** All of a sight's pictures as one, without its words. Undefined if it has none. */
export const sceneOf = ({ pictures }: Sight, width = EXPORT_WIDTH): Scene | undefined =>
  pictures.length > 0 ? arranged(pictures, width) : undefined;

export async function fileOf(shown: Shown, to: FigureFormat): Promise<string> {
  const { pictures, sentence, slides, view, part } = shown;
  const scene = pictures.length === 1 ? printed(pictures[0]) : sceneOf(shown);
  if (!scene)
    throw new PereborError('input', `This link has nothing to draw. ${plainText(sentence)}`);
  const writers = {
    svg: () => toSvg(scene),
    tikz: () => toTikz(scene),
    dot: scene.dot,
    slides: slides && (async () => toSlides(await slides())),
  };
  const write = writers[to];
  if (write) return write();
  const what = part === view ? `the ${view} view` : `“${part}” in the ${view} view`;
  const suited = FIGURE.to.choices.filter((format) => writers[format]).join(', ');
  throw new PereborError(
    'usage',
    `The format ${to} does not suit ${what}. Choose one of ${suited}.`,
  );
}
