// The formula that an author wrote in the element, whatever the host's tools made of it.

interface MathJaxHost {
  MathJax?: {
    startup?: { document?: { math: Iterable<{ math: string; typesetRoot: Element | null }> } };
  };
}

const TYPESET = '.katex, mjx-container, script[type^="math/tex"]';
const MATHJAX_2_OUTPUT = '[class*="MathJax"]:not(mjx-container)';
const LINES = 'p, div, pre, br';
const VERBATIM = `${LINES}, code, span, script, textarea`;

export function isTypeset(element: Element): boolean {
  return element.querySelector(`${TYPESET}, ${MATHJAX_2_OUTPUT}`) !== null;
}

/** Throws if markup has swallowed part of the text, as Markdown does to the stars of a*b*c. */
export function sourceText(element: Element): string {
  return dedent(asUtf8(element.getAttribute('formula') ?? textOfChildren(element)));
}

function textOfChildren(parent: Node): string {
  return Array.from(parent.childNodes, textOf).join('');
}

function textOf(node: Node): string {
  if (node instanceof Text) return node.data;
  if (!(node instanceof Element) || node.matches(MATHJAX_2_OUTPUT)) return '';
  const tex = node.matches(TYPESET) ? texOf(node) : undefined;
  if (tex !== undefined) return `$${tex}$`;
  if (node.matches(TYPESET) || !node.matches(VERBATIM)) {
    throw new Error(
      `The page turned part of this formula into <${node.localName}>, so it may not be what its ` +
        'author wrote. Give it in the formula attribute instead.',
    );
  }
  return textOfChildren(node) + (node.matches(LINES) ? '\n' : '');
}

// Each typesetter keeps the source somewhere.
function texOf(typeset: Element): string | undefined {
  if (typeset.matches('script')) return typeset.textContent;
  if (typeset.matches('.katex')) return typeset.querySelector('annotation')?.textContent;
  const items = (window as MathJaxHost).MathJax?.startup?.document?.math ?? [];
  return [...items].find(({ typesetRoot }) => typesetRoot === typeset)?.math;
}

// A page that declares no encoding is taken for Windows-1252, which garbles every ∧ and ¬.
function asUtf8(text: string): string {
  if (document.characterSet !== 'windows-1252') return text;
  const alphabet = new TextDecoder('windows-1252').decode(Uint8Array.from(Array(256).keys()));
  const bytes = Array.from(text, (character) => alphabet.indexOf(character));
  const decoded = new TextDecoder().decode(Uint8Array.from(bytes));
  return bytes.includes(-1) || decoded.includes('\ufffd') ? text : decoded;
}

function dedent(text: string): string {
  const lines = text.trimEnd().split('\n');
  const written = lines.filter((line) => line.trim() !== '');
  const indent = written.reduce((least, line) => Math.min(least, line.search(/\S/)), Infinity);
  return lines
    .map((line) => line.slice(indent))
    .join('\n')
    .replace(/^\s*\n/, '');
}
