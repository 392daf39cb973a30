// The figures of a document: finding them, working them out, and saying what is wrong with them.
import { fileURLToPath, pathToFileURL } from 'node:url';
import { KINDS, readBlock, SHEET } from '../blocks/index.ts';
import { readNamed, stillFor } from '../cli/index.ts';
import { shortened } from '../figures/index.ts';
import { findInPage, type Found, type Still } from '../publish/index.ts';
import type { Diagnostic, Input } from '../types/index.ts';
import { type Document, htmlOf, is, type Node, nodesIn } from './ast.ts';
import { tagsIn } from './elements.ts';

export type Say = (severity: Diagnostic['severity'], message: string, details?: string[]) => void;

export interface Figure {
  /** The code block or the raw HTML that it is in. */
  node: Node;
  found: Found;
  still: Still;
  /** Its formula, or the bytes of its `src`. Undefined if that is not on this disk. */
  input: Input | undefined;
  /** The path of that file. */
  file: string | undefined;
  /** Puts the figure's name before the message. */
  say: Say;
}

function foundIn(node: Node): Found[] {
  if (is(node, 'CodeBlock')) {
    const [[id, classes, pairs], text] = node.c;
    const kind = KINDS.find(({ name }) => classes.includes(name));
    if (!kind) return [];
    const { attributes, faults, ...rest } = readBlock(text, kind);
    const misplaced = pairs.map(([key]) => ({
      message: `Put ${key} in the block’s header, between two lines of ---, and not on its fence.`,
    }));
    return [
      {
        kind,
        line: 1,
        attributes: { ...(id && { id }), ...attributes },
        ...rest,
        faults: [...misplaced, ...faults],
        block: { span: [0, text.length], wrapped: false },
      },
    ];
  }
  const html = htmlOf(node);
  const isWhole = node.t === 'RawBlock' && tagsIn(html).open <= 0;
  return isWhole && html?.includes('perebor') ? findInPage(html).found : [];
}

/** Whether it is what is left of a block whose fence pandoc has read as something else. */
function isMisread(node: Node): boolean {
  if (is(node, 'CodeBlock')) return node.c[0][1].includes('{perebor}');
  if (is(node, 'Code')) return /^(perebor ---|\{perebor\} )/.test(node.c[1]);
  return is(node, 'Str') && /^```\{?perebor/.test(node.c);
}

/** The warning for a node that was meant as a figure, and has none that we can read. */
function lostIn(node: Node): string | undefined {
  if (isMisread(node)) {
    return (
      'pandoc did not take one of the blocks for a figure. Name it perebor, without braces, and ' +
      'give its fences lines of their own, with a blank line before the first.'
    );
  }
  const html = htmlOf(node);
  if (tagsIn(html).started === 0) return undefined;
  return (
    `Cannot carry over ${shortened(html!.trim().replace(/\s+/g, ' '), 60)}, since Markdown has ` +
    'read its content, or it stands within other markup. Write it as a block named perebor.'
  );
}

const pathOf = (src: string, root: string) =>
  fileURLToPath(new URL(src.replace(/^\//, ''), pathToFileURL(`${src[0] === '/' ? root : '.'}/`)));

const quoted = (text: string) => `“${shortened(text.trim().replace(/\s+/g, ' '), 40)}”`;

// A filter is told neither the file nor the line, so this must be enough to search for.
function nameOf({ attributes: { id, caption, src }, formula }: Found, number: number): string {
  return `figure ${number} (${id ? `#${id}` : quoted(caption || src || formula)})`;
}

/** Those without an error, in order. `root` is the folder at which a `src` with a first / starts. */
export async function figuresOf(
  document: Document,
  { timeout, root }: { timeout: number; root: string },
  report: Say,
): Promise<Figure[]> {
  const figures: Figure[] = [];
  let number = 0;
  for (const node of nodesIn([document.meta, document.blocks])) {
    const all = foundIn(node);
    const lost = all.length === 0 && lostIn(node);
    if (lost) report('warning', lost);
    for (const found of all) {
      const name = found.kind === SHEET ? 'the sheet' : nameOf(found, ++number);
      const say: Say = (severity, message, details) =>
        report(severity, `${name}: ${message}`, details);
      let input: Input | undefined = found.formula;
      const read = async (src: string) => {
        const file = await readNamed(src, { path: 'document', root });
        input = 'unknown' in file ? undefined : file;
        return file;
      };
      const still = await stillFor(found, read, timeout, say);
      const { src } = found.attributes;
      const file = src && input !== undefined ? pathOf(src, root) : undefined;
      if (still) figures.push({ node, found, still, input, file, say });
    }
  }
  return figures;
}
