// Figures for a browser: rendered, and live once the script is there.
import { existsSync } from 'node:fs';
import { dedent } from '../blocks/index.ts';
import { editsFor } from '../cli/index.ts';
import { figureHtml } from '../publish/index.ts';
import { type Document, htmlOf, type Node, nodesIn, raw } from './ast.ts';
import type { Figure, Say } from './figures.ts';

const SCRIPT = /<script\s[^>]*\bsrc\s*=[^>]*\bperebor\.js/i;

/** A code block as its element, or raw HTML with a still in each of its elements. */
export function liveHtml(node: Node, figures: Figure[], site?: string): string {
  const linked = figures.map(({ found, still }) => ({
    found: { ...found, attributes: { ...(site && { site }), ...found.attributes } },
    still,
  }));
  const source = htmlOf(node);
  if (source === undefined) {
    const [{ found, still }] = linked;
    return `<div>${figureHtml(dedent(found.formula), found.attributes, still)}</div>`;
  }
  return linked
    .flatMap(({ found, still }) => editsFor(found, still))
    .sort((one, other) => one.from - other.from)
    .reduceRight((text, { from, to, html }) => text.slice(0, from) + html + text.slice(to), source);
}

/** The tag that loads perebor.js, unless the document has one. */
export function scriptFor(document: Document, site: string | undefined, say: Say): Node[] {
  const texts = Array.from(nodesIn(document), (node) =>
    node.t === 'MetaString' ? String(node.c) : htmlOf(node),
  );
  if (texts.some((text = '') => SCRIPT.test(text))) return [];
  if (site === undefined && !existsSync('perebor.js')) {
    say(
      'warning',
      'The figures come to life only if perebor.js is beside the page. ' +
        'Run “perebor site perebor” there, and put “perebor-site: perebor” in the metadata.',
    );
  }
  const src = `${site ?? ''}perebor.js`.replace(/[&"<]/g, (mark) => `&#${mark.charCodeAt(0)};`);
  return [raw('html', `<script src="${src}" defer></script>`)];
}
