// A still as HTML that needs no script and no style sheet. It is all spans and SVG, which may stand
// in a paragraph, and which a host's styles for figures, tables and code leave alone. It is XML
// too, as pandoc's pages are, which WebKit may read as that from a disk.
import { STILL_SLOT } from '../blocks/index.ts';
import {
  type Color,
  type Label,
  PALETTE,
  type Phrase,
  rounded,
  type Span,
} from '../figures/index.ts';

const SERIF = "'STIX Two Text',Cambria,'Times New Roman','STIX Two Math','Cambria Math',serif";

// Every colour follows from that of the host's text, which is the one thing that every dark theme
// sets. A browser that cannot derive the paper from it draws none.
const tinted = (hue: string) => `color-mix(in srgb,${hue} 62%,currentColor)`;
const faded = (share: number) => `color-mix(in srgb,currentColor ${share}%,transparent)`;
const washed = (role: Color, share = 12) =>
  `color-mix(in srgb,var(--p-${role}) ${share}%,var(--p-paper))`;
const COLORS: Record<Color, string> = {
  ink: 'currentColor',
  paper: 'var(--perebor-background,lch(from currentColor clamp(9.3,(50 - l)*99,99) 1.5 95))',
  muted: `var(--perebor-muted,${faded(72)})`,
  rule: `var(--perebor-rule,${faded(19)})`,
  wash: washed('ink', 5),
  accent: `var(--perebor-accent,${tinted('#2b78e4')})`,
  true: `var(--perebor-true,${tinted('#0c9c68')})`,
  false: `var(--perebor-false,${tinted('#fa4836')})`,
  forced: `var(--perebor-forced,${tinted('#9d5bf2')})`,
  guessed: `var(--perebor-guessed,${tinted('#d67c00')})`,
  'accent-wash': washed('accent'),
  'true-wash': washed('true'),
  'false-wash': washed('false'),
  'forced-wash': washed('forced'),
  'guessed-wash': washed('guessed'),
  'series-1': 'var(--p-accent)',
  'series-2': tinted('#00a8c6'),
  'series-3': tinted('#f040b4'),
  'series-4': tinted('#a09a10'),
  'series-5': 'var(--p-muted)',
};
const INKS: Partial<Record<string, string>> = {
  light: '#211f1c',
  dark: '#e9e5dc',
  auto: 'light-dark(#211f1c,#e9e5dc)',
};

/** Also what a second pass through Markdown or a template would act on. */
export const escaped = (text: string) =>
  text
    .replace(/(?![\t\n])[\p{Cc}\p{Cs}]/gu, '\ufffd')
    .replace(/[&<>"\n`]|(?<=\{)[{%#]/g, (character) => `&#${character.charCodeAt(0)};`);

export type Written = Readonly<Record<string, string | number | undefined>>;

export function element(tag: string, attributes: Written, html = ''): string {
  const written = Object.entries(attributes).map(([name, value]) => {
    if (value === undefined) return '';
    return ` ${name}="${typeof value === 'number' ? rounded(value) : escaped(value)}"`;
  });
  return `<${tag}${written.join('')}>${html}</${tag}>`;
}

export const styled = (style: string, html: string) => element('span', { style }, html);
export const block = (style: string, html: string) =>
  html && styled(`display:block;${style}`, html);

// The plain colour is for a host whose policy forbids the style attribute.
export const paint = (color: Color) => `var(--p-${color},${PALETTE[color]})`;

function span({ text, italic, bold, script }: Span): string {
  const tags = [italic && 'i', bold && 'b'].filter((tag) => typeof tag === 'string');
  const html = tags.reduce((inner, tag) => element(tag, {}, inner), escaped(text));
  return script ? element(script, { style: 'font-size:.72em;line-height:0' }, html) : html;
}

const PHRASES: Partial<Record<Phrase['as'], string>> = {
  math: 'white-space:nowrap',
  code: 'font:.82em/1.5 monospace;white-space:pre-wrap',
  muted: `color:${paint('muted')}`,
  value: 'font-size:1.7em;line-height:1.2',
  true: `color:${paint('true')};font-weight:700`,
  false: `color:${paint('false')}`,
};

export function prose(label: Label = ''): string {
  if (typeof label === 'string') return escaped(label);
  if ('words' in label) {
    const style = PHRASES[label.as];
    return style ? styled(style, prose(label.words)) : prose(label.words);
  }
  return 'text' in label ? span(label) : label.map((part) => prose(part)).join('');
}

/** The variables that the HTML uses, with those that they use. */
function colorsOf(html: string): string {
  const used = new Set(['paper', 'rule']);
  const note = (text: string) => {
    for (const [, color] of text.matchAll(/var\(--p-([\w-]+)/g)) used.add(color);
  };
  note(html);
  for (const color of used) note(COLORS[color as Color] ?? '');
  const known = [...used].filter((color): color is Color => Object.hasOwn(COLORS, color));
  return known.map((color) => `--p-${color}:${COLORS[color]};`).join('');
}

/** The child of an element that stands for it, with `parts` one below the other. */
export function cardOf(parts: string, spacing: string, theme: string): string {
  const card = [
    `display:grid;grid-template-columns:minmax(0,1fr);${spacing}`,
    `${colorsOf(parts)}background:var(--p-paper);border:1px solid var(--p-rule);border-radius:4px`,
    `color:var(--perebor-text,${INKS[theme] ?? 'currentColor'})`,
    ...(theme === 'auto' ? ['color-scheme:light dark'] : []),
    `font:var(--perebor-font-size,17px)/1.5 var(--perebor-font,${SERIF})`,
    'text-align:left;text-indent:0;text-transform:none;white-space:normal;overflow-wrap:anywhere',
    'hyphens:manual;direction:ltr;-webkit-print-color-adjust:exact;print-color-adjust:exact',
  ];
  const outer = {
    slot: STILL_SLOT,
    class: 'mathjax_ignore tex2jax_ignore',
    style: 'display:block;margin:min(1em,20px) 0;break-inside:avoid',
  };
  return element('span', outer, styled(card.join(';'), parts));
}
