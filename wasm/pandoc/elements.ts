// Markdown's readers cut an element of HTML into its tags. This puts ours together again.
import { KINDS } from '../blocks/index.ts';
import { htmlOf, is, isSpace, type Node, raw } from './ast.ts';

const TAG = RegExp(`<(/?)(?:${KINDS.map(({ tag }) => tag).join('|')})(?=[\\s/>])`, 'gi');
const COMMENT = /<!--.*?-->/gs;

/** How many of our elements the HTML starts, and how many it leaves open. */
export function tagsIn(html = ''): { started: number; open: number } {
  const tags = [...html.replace(COMMENT, '').matchAll(TAG)];
  const started = tags.filter(([, slash]) => !slash).length;
  return { started, open: 2 * started - tags.length };
}

/** A block, or an inline with the paragraph that it is in. */
interface Piece {
  node: Node;
  paragraph?: Node;
}

/** The element that starts at a piece, unless Markdown has been at its formula. */
function elementAt(pieces: Piece[], start: number): { html: string; end: number } | undefined {
  let html = htmlOf(pieces[start].node) ?? '';
  if (tagsIn(html).started === 0) return undefined;
  const hasFormula = /\s(formula|src)\s*=/i.test(html);
  let end = start + 1;
  for (; tagsIn(html).open > 0; end++) {
    if (end === pieces.length) return undefined;
    const { node, paragraph } = pieces[end];
    // Words beside a formula attribute are only for a browser that has no script.
    const isSpare = hasFormula && paragraph && paragraph === pieces[start].paragraph;
    const more = htmlOf(node) ?? (isSpace(node) ? '\n' : isSpare ? '' : undefined);
    if (more === undefined) return undefined;
    html += more;
  }
  return { html, end };
}

/** Makes each whole element one raw block, between what is left of its paragraph. */
export function withWholeElements(blocks: Node[]): Node[] {
  const pieces = blocks.flatMap((block): Piece[] =>
    (is(block, 'Para') || is(block, 'Plain')) && block.c.length > 0
      ? block.c.map((node) => ({ node, paragraph: block }))
      : [{ node: block }],
  );
  const result: Node[] = [];
  let rest: { paragraph: Node; inlines: Node[] } | undefined;
  for (let at = 0; at < pieces.length;) {
    const element = elementAt(pieces, at);
    const { node, paragraph }: Piece = element ? { node: raw('html', element.html) } : pieces[at];
    const followsElement = !rest && paragraph === pieces[at - 1]?.paragraph;
    at = element?.end ?? at + 1;
    if (!paragraph) {
      result.push(node);
      rest = undefined;
    } else if (rest?.paragraph === paragraph) {
      rest.inlines.push(node);
    } else if (!(followsElement && isSpace(node))) {
      rest = { paragraph, inlines: [node] };
      result.push({ t: paragraph.t, c: rest.inlines });
    }
  }
  return result;
}
