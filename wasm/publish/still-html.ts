// A figure's still, and its element, as HTML.
import type { Attributes, Kind } from '../blocks/index.ts';
import { drawMark, marksOf, type Pen, type Scene } from '../figures/index.ts';
import { block, cardOf, element, escaped, paint, prose, styled, type Written } from './card.ts';
import type { Shown } from './place.ts';
import { sceneOf } from './figure.ts';
import { sheetHtml } from './sheet.ts';
import { isWritten, repeatsAnswer, type Still } from './still.ts';

/** The room for a picture in a column of text and on a phone, and where one gives way. */
const WIDTHS = { wide: 640, narrow: 300, parting: 480 };

const pen: Pen<string> = {
  element: (tag, attributes, content = []) =>
    element(tag, attributes, typeof content === 'string' ? escaped(content) : content.join('')),
  paint,
};

const drawing = (scene: Scene) => marksOf(scene).map((mark) => drawMark(mark, pen));

function svg(scene: Scene, room: string, name: Written): string {
  const [width, height] = [Math.ceil(scene.width), Math.ceil(scene.height)];
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    viewBox: `0 0 ${width} ${height}`,
    width,
    height,
    ...name,
    fill: 'none',
    'stroke-linecap': 'round',
    'stroke-linejoin': 'round',
    style: `display:block;margin:auto;height:auto;max-height:22cm;max-width:${room}`,
  };
  return element('svg', attributes, drawing(scene).join(''));
}

/** One that has another layout for a phone is drawn twice, and the wrong one has no room. */
function picture(shown?: Shown): string {
  const [wide, narrow] = [WIDTHS.wide, WIDTHS.narrow].map(
    (width) => shown && sceneOf(shown, width),
  );
  if (!wide || !narrow) return '';
  const name = { role: 'img', 'aria-label': wide.title };
  if (narrow.width > 0.85 * wide.width) return svg(wide, '100%', name);
  const room = (excess: string) => `clamp(0px,(${excess})*9999,100%)`;
  return (
    svg(wide, room(`100% - ${WIDTHS.parting}px`), name) +
    svg(narrow, room(`${WIDTHS.parting + 0.05}px - 100%`), { 'aria-hidden': 'true' })
  );
}

/** The child of the element that shows the still. */
export function stillHtml({ caption, formula, question, shown, sheet }: Still, theme = ''): string {
  if (sheet) return sheetHtml(sheet, theme);
  const facts = (shown?.facts ?? []).map(([name, value]) =>
    styled('display:inline-block;margin-right:1.4em', prose([name, ': ', value])),
  );
  const parts = [
    block(isWritten(formula) ? '' : 'text-align:center', prose(formula)),
    block('font-style:italic', prose(caption)),
    block('', prose(question)),
    block(
      '',
      block('', prose(shown && !repeatsAnswer(shown) ? shown.answer : '')) + prose(shown?.sentence),
    ),
    block('', picture(shown)),
    block(`font-size:.88em;color:${paint('muted')}`, facts.join(' ')),
  ].join('');
  return cardOf(parts, 'gap:14px;padding:16px 16px 40px', theme);
}

/** The whole element, on one line. With `src` among the attributes, `formula` is empty. */
export function figureHtml(
  kind: Kind,
  formula: string,
  attributes: Attributes,
  still: Still,
): string {
  const all = { ...attributes, ...(kind.hasFormula && !('src' in attributes) && { formula }) };
  return element(kind.tag, all, stillHtml(still, attributes.theme));
}
