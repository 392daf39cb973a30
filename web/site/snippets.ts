// The HTML that the Share and Embed dialogs give out. The user's text is escaped in all of it.
import type { Link } from '../../wasm/link/index.ts';

/** By name. An empty value is a flag. */
export type Attributes = Readonly<Record<string, string>>;

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => ENTITIES[character]);
}

export function elementAttributes({ view = 'count', state }: Link, form: Attributes): Attributes {
  return { view, ...state, ...form };
}

/** What HTML, Markdown, MDX or a generator's templates would act on even inside a tag. */
const UNSAFE = new RegExp(
  [
    /["`\t]/,
    /&(?=#|[a-z][a-z\d])/, // an entity
    /<(?=[a-z/!?])/, // a tag
    /\{(?=[{%#])/, // a template
    /(?<=\n)(?![\p{L}(¬%]|~[^~]|-?\d+ |[|&∧∨] [\p{L}(~¬])(?:.|\n)/u, // a blank line, or a block's start
  ]
    .map(({ source }) => source)
    .join('|'),
  'giu',
);

const escapeAttribute = (text: string) =>
  text.replace(UNSAFE, (character) => ENTITIES[character] ?? `&#${character.codePointAt(0)};`);

/**
 * The formula goes in an attribute, which Markdown, MDX and typesetters all leave alone once the
 * div has told them that this is HTML.
 */
export function scriptSnippet(text: string, attributes: Attributes): string {
  const written = Object.entries(attributes).map(([name, value]) =>
    value === '' ? ` ${name}` : ` ${name}="${escapeAttribute(value)}"`,
  );
  const formula = escapeAttribute(text.includes('\n') ? `\n${text.trim()}\n` : text.trim());
  return (
    '<script src="perebor.js" defer></script>\n\n' +
    `<div><perebor-playground${written.join('')} formula="${formula}"></perebor-playground></div>`
  );
}

export function iframeSnippet(url: string, height: number): string {
  return (
    `<iframe src="${escapeHtml(url)}" title="Perebor" loading="lazy" ` +
    `allow="clipboard-write; fullscreen" width="100%" height="${height}" style="border: 0"></iframe>`
  );
}

/** A file that opens a link which is too long to send as one. */
export function shortcutPage(url: string): string {
  const address = escapeHtml(url);
  return (
    '<!doctype html>\n<meta charset="utf-8">\n<title>A link to Perebor</title>\n' +
    `<meta http-equiv="refresh" content="0; url=${address}">\n` +
    `<a href="${address}">Open in Perebor</a>\n`
  );
}
