// A plate as Typst. All text is in strings, where no character is markup.
import {
  baselineOf,
  type Color,
  type Label,
  marksOf,
  PALETTE,
  rounded,
  type Scene,
  SCRIPT_SHIFT,
  SCRIPT_SIZE,
  type Span,
  type Text,
  TEXT_SIZE,
  toSvg,
} from '../figures/index.ts';
import { isWritten } from '../publish/index.ts';
import { linesOf, LINK_WORDS, type Plate, tied, UNIT } from './plate.ts';

const ALIGNMENTS = { start: 'left', middle: 'center', end: 'right' };

// {{< would start a shortcode of Quarto's.
const string = (text: string) =>
  `"${text
    .replace(/["\\]/g, '\\$&')
    .replace(/\p{Cc}/gu, ' ')
    .replaceAll('{{<', '{{\\u{3c}')}"`;
const paint = (color: Color) => `rgb("${PALETTE[color]}")`;
const length = (pixels: number) => `${rounded(pixels * UNIT)}pt`;

function span({ text, italic, bold, script }: Span): string {
  let code = string(tied(text));
  if (italic) code = `emph(${code})`;
  if (bold) code = `strong(${code})`;
  if (!script) return `#${code};`;
  // A font's own small letters are only some of those that we need, and would not match the rest.
  const style = `typographic: false, size: ${SCRIPT_SIZE}em, baseline: ${SCRIPT_SHIFT[script]}em`;
  return `#${script === 'sub' ? 'sub' : 'super'}(${style}, ${code});`;
}

const PHRASES: Partial<Record<string, string>> = { math: 'box', value: 'strong' };

function prose(label: Label): string {
  if (typeof label === 'string') return label && span({ text: label });
  if ('text' in label) return span(label);
  if (!('words' in label)) return label.map(prose).join('');
  if (label.as === 'code')
    return linesOf(label)
      .map((line) => `#raw(${string(tied(line))});`)
      .join('#linebreak();');
  const style = PHRASES[label.as];
  const content = prose(label.words);
  return style ? `#${style}[${content}];` : content;
}

/** `at` of `drawing` sets it. */
function labelAt(text: Text): string {
  const { x, y, size = TEXT_SIZE, color = 'ink', anchor = 'middle', upright } = text;
  const place = upright ? [x + baselineOf(text) - y, y] : [x, baselineOf(text)];
  const style = [upright ? '-90deg' : '0deg', ALIGNMENTS[anchor], length(size), paint(color)];
  return `at(${[...place.map(length), ...style].join(', ')})[${prose(text.label)}]`;
}

/** Shrunk to the line and to the page. Typst sets the labels, so they are in the document's font. */
function drawing(scene: Scene): string {
  const marks = marksOf(scene);
  const svg = toSvg({ ...scene, shapes: marks.filter(({ kind }) => kind !== 'text') });
  const [width, height] = [scene.width, scene.height].map((side) => length(Math.ceil(side)));
  return [
    '#layout(room => {',
    'set text(top-edge: "baseline", bottom-edge: "baseline")',
    'let at(x, y, angle, side, size, fill, words) = place(top + left, dx: x, dy: y, rotate(angle,',
    '  box(width: 0pt, height: 0pt, place(top + side, box(width: 2000pt, align(side, text(size, fill, words)))))))',
    `let fit = 100% * calc.min(1, room.width / ${width}, 0.7 * room.height / ${height})`,
    `scale(fit, reflow: true, box(width: ${width}, height: ${height}, {`,
    `image(bytes(${string(svg)}), format: "svg", width: 100%, alt: ${string(scene.title)})`,
    ...marks.flatMap((mark) => (mark.kind === 'text' ? labelAt(mark) : [])),
    '}))})',
  ].join('\n');
}

/** `kind` is that of the figures that it is numbered among. */
export function inTypst(plate: Plate, scene: Scene | undefined, kind: string): string {
  const { id, lead, formula, facts, caption, link } = plate;
  const part = (name: 'lead' | 'words' | 'caption') =>
    link?.after === name
      ? `${prose(plate[name])} #box(link(${string(link.url)}, text(${paint('accent')})[${LINK_WORDS}]));`
      : prose(plate[name]);
  const lines = (side: string, content: string) =>
    content && `#block(width: 100%, align(${side})[${content}])`;
  const body = [
    lines('start', part('lead')),
    lines(
      isWritten(formula) ? 'start' : 'center',
      formula && `#set par(justify: false);${prose(formula)}`,
    ),
    scene && `#align(center)[${drawing(scene)}]`,
    lines('start', part('words')),
    lines(
      'start',
      facts && `#set par(justify: false);#text(0.9em, ${paint('muted')})[${prose(facts)}]`,
    ),
  ]
    .filter(Boolean)
    .join('\n');
  const label = id && `#label(${string(id)})`;
  const rules = lead ? '' : `, inset: (y: 0.9em), stroke: (y: 0.6pt + ${paint('rule')})`;
  return [
    `#block(width: 100%, breakable: false, above: 1.5em, below: 1.5em${rules})[`,
    `#set text(size: ${lead ? 1 : 0.9}em)`,
    '#set block(spacing: 0.9em)',
    // A text face has these too small, if at all. This one is built into Typst.
    '#show regex("[¬∧∨⊕→↔∀∃]"): set text(font: "New Computer Modern Math")',
    '#show figure.caption: it => box(align(start, it))',
    caption
      ? `#figure(kind: ${kind}, gap: 0.9em, caption: [${part('caption')}])[\n${body}\n]${label}`
      : `#metadata(none)${label}\n${body}`,
    ']',
  ].join('\n');
}
