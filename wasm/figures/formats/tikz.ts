// A scene as a LaTeX file.
import type { Scene } from '../scene/scene.ts';
import { texFile } from './tex.ts';
import { picture, POINTS_PER_PIXEL } from './tikz-picture.ts';

// TeX's lengths end at 16,383 pt, and a PDF's pages at 14,400.
const LARGEST_PAGE = 14_000;

/** In another document, it shrinks to the line's width, and to a slide's height less its title. */
const fitted = (drawing: string) =>
  [
    '\\begingroup\\setbox0\\hbox{%',
    `${drawing}}%`,
    '\\ifx\\pereborend\\relax',
    '  \\ifdim\\wd0>\\linewidth\\setbox0\\hbox{\\resizebox{\\linewidth}{!}{\\box0}}\\fi',
    '  \\ifdim\\ht0>.8\\textheight\\setbox0\\hbox{\\resizebox{!}{.8\\textheight}{\\box0}}\\fi',
    '\\fi\\leavevmode\\box0\\endgroup',
  ].join('\n');

export function toTikz(scene: Scene): string {
  const unit = Math.min(POINTS_PER_PIXEL, LARGEST_PAGE / Math.max(scene.width, scene.height));
  const [width, height] = [scene.width, scene.height].map((side) => Math.ceil(side * unit) + 1);
  const preamble = [
    '\\documentclass{article}\\usepackage{tikz}\\pagestyle{empty}',
    `\\usepackage[papersize={${width}pt,${height}pt}, margin=0pt]{geometry}`,
  ];
  return texFile(preamble, fitted(picture(scene, unit)), 'tikz');
}
