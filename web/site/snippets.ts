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

export function scriptSnippet(text: string, attributes: Attributes): string {
  const written = Object.entries(attributes).map(([name, value]) =>
    value === '' ? ` ${name}` : ` ${name}="${escapeHtml(value)}"`,
  );
  // Markdown leaves a block alone if its tag stands on a line of its own, up to a blank line.
  const escaped = escapeHtml(text.trim());
  const content = /[\n*_~^`$\\[]/.test(escaped)
    ? `\n${escaped.replace(/\n(?=[ \t]*\n)/g, '&#10;')}\n`
    : escaped;
  return (
    '<script src="perebor.js" defer></script>\n' +
    `<perebor-playground${written.join('')}>${content}</perebor-playground>`
  );
}

export function iframeSnippet(url: string, height: number): string {
  return (
    `<iframe src="${escapeHtml(url)}" title="Perebor" loading="lazy" ` +
    `width="100%" height="${height}" style="border: 0"></iframe>`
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
