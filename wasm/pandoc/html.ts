// Figures for a browser: rendered, and live once the script is there.
import { existsSync, readFileSync } from 'node:fs';
import { dedent } from '../blocks/index.ts';
import { editsFor } from '../cli/index.ts';
import { run } from '../engine/index.ts';
import { figureHtml } from '../publish/index.ts';
import { type Document, htmlOf, type Node, nodesIn, raw } from './ast.ts';
import type { Figure, Say } from './figures.ts';

const SCRIPT = /<script\s[^>]*\bsrc\s*=[^>]*\bperebor\.js/i;

/** In characters. */
const LONGEST_INLINED = 200_000;

/** A block takes in a short file, which a page on a disk or in another folder could not fetch. */
export async function withFileInside(figure: Figure): Promise<Figure> {
  const { found, input, file } = figure;
  if (!file || !found.block || input === undefined) return figure;
  const { text } = await run('decode', input);
  // An attribute has no way to hold the bytes of a binary circuit.
  if (text.length > LONGEST_INLINED || /(?![\t\r\n])\p{Cc}/u.test(text)) return figure;
  const attributes = Object.entries(found.attributes).filter(([key]) => key !== 'src');
  const formula = text.replace(/\r\n?/g, '\n');
  const inside = { ...found, formula, attributes: Object.fromEntries(attributes) };
  return { ...figure, found: inside, file: undefined };
}

/** A code block as its element, or raw HTML with a still in each of its elements. */
export function liveHtml(node: Node, figures: Figure[], site?: string): string {
  const linked = figures.map(({ found, still }) => ({
    found: { ...found, attributes: { ...(site && !still.sheet && { site }), ...found.attributes } },
    still,
  }));
  const source = htmlOf(node);
  if (source === undefined) {
    const [{ found, still }] = linked;
    return `<div>${figureHtml(found.kind, dedent(found.formula), found.attributes, still)}</div>`;
  }
  return linked
    .flatMap(({ found, still }) => editsFor(found, still))
    .sort((one, other) => one.from - other.from)
    .reduceRight((text, { from, to, html }) => text.slice(0, from) + html + text.slice(to), source);
}

/** Whether Quarto will put the script into the page, which then has no playground beside it. */
export function quartoEmbeds(): boolean {
  const path = process.env.QUARTO_EXECUTE_INFO;
  if (!path || !existsSync(path)) return false;
  const options = JSON.parse(readFileSync(path, 'utf8')).format?.pandoc ?? {};
  return !!(options['embed-resources'] || options['self-contained']);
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
  return [raw('html', `<script src="${src}" defer=""></script>`)];
}
