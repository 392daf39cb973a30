import { SCRIPT_SHIFT, SCRIPT_SIZE, spansOf } from '../scene/label.ts';
import {
  baselineOf,
  type Color,
  DASHES,
  type Mark,
  marksOf,
  PALETTE,
  rounded,
  type Scene,
  type Style,
  type Text,
  TEXT_SIZE,
} from '../scene/scene.ts';

export type Attributes = Record<string, string | number | undefined>;

/** How elements are made: as text for a file, or as virtual nodes for the page. */
export interface Pen<Node> {
  element(tag: string, attributes: Attributes, content?: string | Node[]): Node;
  paint(color: Color): string;
}

const FONTS =
  "'STIX Two Text', Cambria, 'Latin Modern Roman', 'Times New Roman', 'Liberation Serif', serif";

function styled<Node>({ fill, opacity, stroke, weight, dash }: Style, pen: Pen<Node>): Attributes {
  return {
    fill: fill ? pen.paint(fill) : 'none',
    'fill-opacity': opacity,
    stroke: stroke && pen.paint(stroke),
    'stroke-width': weight,
    'stroke-dasharray': dash && DASHES[dash].join(' '),
  };
}

function drawText<Node>(text: Text, pen: Pen<Node>): Node {
  const { x, y, size = TEXT_SIZE, color = 'ink', anchor = 'middle' } = text;
  // By dy, since Firefox and several converters ignore baseline-shift.
  let shift = 0;
  const spans = spansOf(text.label).map((span) => {
    const previous = shift;
    shift = span.script ? SCRIPT_SHIFT[span.script] * size : 0;
    const attributes = {
      dy: shift - previous || undefined,
      'font-size': span.script && size * SCRIPT_SIZE,
      'font-style': span.italic ? 'italic' : undefined,
      'font-weight': span.bold ? 'bold' : undefined,
    };
    return pen.element('tspan', attributes, span.text);
  });
  const attributes = {
    x,
    y: baselineOf(text),
    fill: pen.paint(color),
    'font-size': size,
    'text-anchor': anchor,
    transform: text.upright ? `rotate(-90 ${rounded(x)} ${rounded(y)})` : undefined,
  };
  return pen.element('text', attributes, spans);
}

export function drawMark<Node>(mark: Mark, pen: Pen<Node>): Node {
  if (mark.kind === 'text') return drawText(mark, pen);
  const style = styled(mark, pen);
  if (mark.kind === 'path') {
    const points = mark.points.map((point) => point.map(rounded).join(',')).join(' ');
    return pen.element(mark.closed ? 'polygon' : 'polyline', { points, ...style });
  }
  const { x, y, radius } = mark;
  return mark.kind === 'circle'
    ? pen.element('circle', { cx: x, cy: y, r: radius, ...style })
    : pen.element('rect', { x, y, width: mark.width, height: mark.height, rx: radius, ...style });
}

/** XML has no way to write control characters or halves of surrogate pairs. */
const escaped = (text: string) =>
  text
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '\ufffd')
    .replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

const filePen: Pen<string> = {
  element(tag, attributes, content = []) {
    const written = Object.entries(attributes)
      .filter(([, value]) => value !== undefined)
      .map(([name, value]) => ` ${name}="${typeof value === 'number' ? rounded(value) : value}"`);
    const inside = typeof content === 'string' ? escaped(content) : content.join('');
    return `<${tag}${written.join('')}${inside ? `>${inside}</${tag}>` : '/>'}`;
  },
  paint: (color) => PALETTE[color],
};

export function toSvg(scene: Scene): string {
  const [width, height] = [Math.ceil(scene.width), Math.ceil(scene.height)];
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    role: 'img',
    'font-family': FONTS,
    'stroke-linecap': 'round',
    'stroke-linejoin': 'round',
  };
  const lines = [
    filePen.element('title', {}, scene.title),
    filePen.element('rect', { width, height, fill: PALETTE.paper }),
    ...marksOf(scene).map((mark) => drawMark(mark, filePen)),
  ];
  return `${filePen.element('svg', attributes, [`\n${lines.join('\n')}\n`])}\n`;
}
