// A plate without its picture, in pandoc's own terms, which every writer knows.
import { type Label, type Span, spansOf } from '../figures/index.ts';
import { div, type Node } from './ast.ts';
import { LINK_WORDS, type Plate } from './plate.ts';

function inlinesOf({ text, italic, bold, script }: Span): Node[] {
  const words = text.split(/(\s+)/).filter(Boolean);
  const styles = [
    italic && 'Emph',
    bold && 'Strong',
    script && (script === 'sub' ? 'Subscript' : 'Superscript'),
  ];
  return styles.reduce(
    (inner: Node[], t) => (t ? [{ t, c: inner }] : inner),
    words.map((word) =>
      word.trim() ? { t: 'Str', c: word } : { t: word.includes('\n') ? 'LineBreak' : 'Space' },
    ),
  );
}

export function inWords({ id, lead, formula, words, facts, caption, link }: Plate): Node {
  const labels: Label[] = [lead, formula, words, facts, caption && { text: caption, italic: true }];
  const paragraphs = labels.map((label) => spansOf(label).flatMap(inlinesOf));
  if (link)
    paragraphs.push([
      { t: 'Link', c: [['', [], []], inlinesOf({ text: LINK_WORDS }), [link.url, '']] },
    ]);
  const blocks = paragraphs.filter(({ length }) => length > 0).map((c) => ({ t: 'Para', c }));
  return div(id, [], [{ t: 'BlockQuote', c: blocks }]);
}
