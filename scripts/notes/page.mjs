// web/static/notes.md as a page, with its figures as fenced blocks that are not yet rendered.
import { Marked } from 'marked';
import { captionHtml, mathHtml } from './math.mjs';

const FRONT_MATTER = /^---\n(.*?)\n---\n/s;
const HEADING = /^(.*?) \{#([\w-]+)\}$/;

const escaped = (text) => text.replace(/[&<]/g, (character) => `&#${character.charCodeAt(0)};`);

const math = {
  name: 'math',
  level: 'inline',
  start: (source) => source.indexOf('$'),
  tokenizer(source) {
    const [raw, dollars, tex] = /^(\$\$?)([^$]+)\1/.exec(source) ?? [];
    return raw && { type: 'math', raw, tex, display: dollars === '$$' };
  },
  renderer: ({ tex, display }) =>
    `<span class="${display ? 'math display' : 'math'}">${mathHtml(tex)}</span>`,
};

/** The caption leaves the block for a numbered one, which for an exercise comes first. */
function figure(text, { readBlock, writeBlock }) {
  const { attributes, formula, faults } = readBlock(text);
  const { id, caption = '', ...rest } = attributes;
  for (const { line, message } of faults)
    throw new Error(`notes.md: line ${line} of the block ${id ?? text.slice(0, 60)}: ${message}`);
  // A problem in words must go with its exercise into the full window and into links.
  const stays = rest.exercise === 'write';
  const inside = writeBlock(formula, stays ? { ...rest, caption } : rest)
    .split('\n')
    .slice(1, -1)
    .join('\n');
  const block = `<pre class="perebor"><code>${escaped(inside)}</code></pre>`;
  const words = `<figcaption>${stays ? 'Put the words into a formula.' : captionHtml(caption)}</figcaption>`;
  return 'exercise' in rest || 'hide-answer' in rest
    ? `<figure id="${id}" class="exercise">${words}${block}</figure>\n`
    : `<figure id="${id}">${block}${words}</figure>\n`;
}

/** `blocks` is the module wasm/blocks. */
export function notesPage(markdown, template, blocks) {
  const source = markdown.replaceAll('\r\n', '\n');
  const [front, lines] = FRONT_MATTER.exec(source);
  const sections = [];
  const renderer = {
    code: ({ text, lang }) => lang === 'perebor' && figure(text, blocks),
    heading({ text, depth }) {
      const [, title, id] = HEADING.exec(text) ?? [];
      if (!id) return false;
      const [, name] = /^\d+\. (.*)/.exec(title) ?? [];
      if (name) sections.push(`<li><a href="#${id}">${escaped(name)}</a></li>`);
      return `<h${depth} id="${id}">${escaped(title)}</h${depth}>\n`;
    },
  };
  const body = new Marked({ extensions: [math], renderer }).parse(source.slice(front.length));
  const contents = `<nav aria-label="Contents"><ol>${sections.join('')}</ol></nav>\n`;
  const fields = {
    ...Object.fromEntries(lines.split('\n').map((line) => escaped(line).split(/: (.*)/))),
    content: body.replace('<h2', () => `${contents}<h2`),
  };
  return template.replace(/\{(title|subtitle|content)\}/g, (_, name) => fields[name]);
}
