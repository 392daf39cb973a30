// A plate as LaTeX. It needs no macro from the preamble, which a flag of pandoc's may replace, and
// has no # and nothing verbatim, which a beamer frame would refuse.
import { type Label, PALETTE, picture, type Scene, toTex } from '../figures/index.ts';
import { isWritten } from '../publish/index.ts';
import { type Document, is, type Node, raw } from './ast.ts';
import { linesOf, LINK_WORDS, type Plate, tied, UNIT } from './plate.ts';

/** In points. A larger picture would be shrunk anyway, and might pass TeX's longest length. */
const LARGEST = 1000;

const NO_TIKZ =
  'TikZ is not loaded. With -H or a template of your own, put \\string\\usepackage{tikz} in that file';

export function loadTikz({ meta }: Document): void {
  const own = meta['header-includes'];
  const tikz: Node = { t: 'MetaBlocks', c: [raw('latex', '\\usepackage{tikz}')] };
  const before = own && is(own, 'MetaList') ? own.c : own ? [own] : [];
  meta['header-includes'] = { t: 'MetaList', c: [...before, tikz] };
}

const colored = (color: keyof typeof PALETTE, tex: string) =>
  `\\textcolor[HTML]{${PALETTE[color].slice(1).toUpperCase()}}{${tex}}`;

/** What toTex leaves to running text. */
const MARKS: Partial<Record<string, string>> = {
  '\u00a0': '\\nobreak\\ ',
  '\u200b': '\\allowbreak{}',
};

export function prose(label: Label): string {
  if (typeof label === 'string') return prose({ text: label });
  if ('text' in label) {
    const pieces = tied(label.text).split(/([\u00a0\u200b])/);
    return pieces.map((text, at) => (at % 2 ? MARKS[text] : toTex({ ...label, text }))).join('');
  }
  if (!('words' in label)) return label.map(prose).join('');
  if (label.as === 'code') return `\\texttt{${linesOf(label).map(prose).join('\\newline ')}}`;
  const tex = prose(label.words);
  if (label.as === 'math') return `\\mbox{${tex}}`;
  return label.as === 'value' ? `\\textbf{${tex}}` : tex;
}

/** The characters for which `toTex` has no command. */
export const unspelledIn = (tex: string): string[] => [...new Set(tex.match(/[^\0-~]/gu))];

function linkTo(url: string): string {
  const escaped = url
    .replace(/[\\{}^$|`]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`)
    .replace(/[#%&]/g, '\\$&');
  return `\\mbox{\\href{${escaped}}{${colored('accent', LINK_WORDS)}}}`;
}

/** A part of a plate, with the link if that comes after it. */
export function partOf(plate: Plate, name: 'lead' | 'words' | 'caption', style = ''): string {
  const link = plate.link?.after === name && linkTo(plate.link.url);
  return [plate[name] && `{${style}${prose(plate[name])}}`, link]
    .filter(Boolean)
    .join('\\hskip.7em plus.2em ');
}

/** A formula breaks only at its spaces. */
export const formulaOf = ({ formula }: Plate): string =>
  `{\\${isWritten(formula) ? 'raggedright' : 'centering'}\\hyphenpenalty=10000 ${prose(formula)}\\par}`;

const isLabel = (id: string) => /^[\w:.-]+$/.test(id);

export const anchorOf = ({ id }: Plate): string => (isLabel(id) ? `\\hypertarget{${id}}{}` : '');

const drawing = (scene: Scene): string =>
  `\\ifdefined\\tikzpicture\\else\\PackageError{perebor}{${NO_TIKZ}}{}\\fi\n` +
  picture(scene, Math.min(UNIT, LARGEST / Math.max(scene.width, scene.height)));

/** Shrinks the numbered box, which has no depth, to a height. */
export const lowered = (box: number, height: string): string =>
  `\\ifdim\\ht${box}>${height}\\relax\\setbox${box}\\hbox{\\resizebox{!}{${height}}{\\box${box}}}\\fi`;

/** Puts the scene in box 2, no larger than a width and than a height, which may be a sum. */
export const pictured = (scene: Scene, width: string, height: string): string[] => [
  `\\setbox2\\hbox{%\n${drawing(scene)}}`,
  `\\ifdim\\wd2>${width}\\setbox2\\hbox{\\resizebox{${width}}{!}{\\box2}}\\fi`,
  `\\edef\\pereborrest{\\the\\dimexpr${height}}\\ifdim\\pereborrest<40pt\\def\\pereborrest{40pt}\\fi`,
  lowered(2, '\\pereborrest'),
];

/** Paragraphs as a box that stands on its last line's descenders. */
export const boxed = (box: number, width: string, paragraphs: string[]): string =>
  `\\setbox${box}\\hbox{\\raisebox{\\depth}{\\parbox[b]{${width}}{\\emergencystretch=3em\n` +
  `${paragraphs.filter(Boolean).join('\\par\\smallskip\n')}}}}`;

/** Boxes one under another, centred, with a gap between them. */
export const stacked = (width: string, gap: string, boxes: number[]): string =>
  `\\vbox{\\offinterlineskip${boxes.map((box) => `\\hbox to${width}{\\hss\\box${box}\\hss}`).join(`\\kern${gap}`)}}`;

const RULE = `\\hbox{${colored('rule', '\\vrule width\\linewidth height.6pt')}}`;

/** Numbered as the class numbers its own figures. */
const captionOf = (plate: Plate) =>
  '\\expandafter\\def\\csname @captype\\endcsname{figure}\\let\\normalsize\\small\n' +
  '\\abovecaptionskip=2pt\\belowcaptionskip=0pt\n' +
  `\\caption[{\\detokenize{${prose(plate.caption)}}}]{${partOf(plate, 'caption')}}` +
  (isLabel(plate.id) ? `\\label{${plate.id}}` : '');

/** A picture that is a little too tall for the rest of the page shrinks, and leaves no gap. */
const SQUEEZED =
  '\\ifinner\\else\\edef\\pereborrest{\\the\\dimexpr\\pagegoal-\\pagetotal-\\ht0-\\ht4-56pt}\n' +
  `\\ifdim\\pereborrest>.75\\ht2 ${lowered(2, '\\pereborrest')}\\fi\\fi`;

/**
 * Never over two pages, and never afloat: a lecture leads up to each figure, and has so many that
 * they would drift out of their sections. A figure stands between two hairlines.
 */
export function onPage(plate: Plate, scene: Scene | undefined): string {
  const { lead, facts, caption } = plate;
  const head = lead ? [partOf(plate, 'lead'), `\\kern2pt${formulaOf(plate)}`] : [formulaOf(plate)];
  const foot = [
    partOf(plate, 'words'),
    facts && `{\\footnotesize\\raggedright${colored('muted', prose(facts))}\\par}`,
    caption && captionOf(plate),
  ];
  const boxes = [0, ...(scene ? [2] : []), ...(foot.some(Boolean) ? [4] : [])];
  const stack = stacked('\\linewidth', '8pt', boxes);
  const ruled = lead ? stack : `${RULE}\\kern8pt${stack}\\kern6pt${RULE}`;
  return [
    `\\par\\addvspace{\\medskipamount}\\begingroup${lead ? '' : '\\small'}`,
    boxed(0, '\\linewidth', head),
    boxed(4, '\\linewidth', foot),
    ...(scene
      ? [...pictured(scene, '\\linewidth', '.9\\textheight-\\ht0-\\ht4-40pt'), SQUEEZED]
      : []),
    // It hangs from its line, so that the number of a list's item stands at its top.
    `\\noindent\\raisebox{\\dimexpr${lead ? '.7em' : '2pt'}-\\height}{%`,
    `\\vbox{\\offinterlineskip\\hbox{${anchorOf(plate)}}${ruled}}}%`,
    '\\par\\endgroup\\addvspace{\\bigskipamount}',
  ].join('\n');
}
