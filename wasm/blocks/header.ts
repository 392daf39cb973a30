// The lines of a block's header. They are as much of YAML as attributes need, but every value is
// text, so that `bits: 0110` keeps its zero and a caption may hold a colon.

/** A remark on a line of a block, counted from 1. */
export interface Fault {
  line: number;
  message: string;
}

export interface Entry {
  key: string;
  value: string;
  line: number;
}

/** In these a # is a character, as in #SAT, and brackets make no list. */
const PROSE = ['caption'];
const ENTRY = /^(["']?)([\w-]+)\1\s*(?::\s*(.*)|(?:\s#.*)?)$/;
const QUOTED = /^(?:"((?:[^"\\]|\\.)*)"|'((?:[^']|'')*)')(?:\s+#.*)?$/;
const UNCLOSED = /^(?:"[^"]*|'[^']*)$/;
const FOLDED = /^[>|][-+]?$/;

// Other escapes are left alone, since a backslash is more likely TeX's.
const unescaped = (text: string) =>
  text.replace(/\\(?:(["\\])|u([\da-f]{4}))/gi, (_, itself?: string, code?: string) =>
    itself ? itself : String.fromCharCode(parseInt(code!, 16)),
  );

function unquoted(text: string): string | undefined {
  const [all, double, single] = QUOTED.exec(text) ?? [];
  if (all === undefined) return undefined;
  return double === undefined ? single.replaceAll("''", "'") : unescaped(double);
}

const listOf = (items: string[]) =>
  items.map((item) => unquoted(item.trim()) ?? item.trim()).join(',');

/** From the rest of a key's line and the lines that continue it. Undefined if a quote is open. */
function valueOf(key: string, lines: string[]): string | undefined {
  if (FOLDED.test(lines[0])) return lines.slice(1).join(' ');
  const whole = lines.join(' ').trim();
  const quoted = unquoted(whole);
  if (quoted !== undefined || UNCLOSED.test(whole)) return quoted;
  if (PROSE.includes(key)) return whole;
  const bare = lines.map((line) => line.replace(/(^|\s+)#.*/, '')).filter(Boolean);
  if (bare.every((line) => line.startsWith('- '))) return listOf(bare.map((line) => line.slice(2)));
  const [, items] = /^[[{](.*)[\]}]$/.exec(bare.join(' ')) ?? [];
  return items === undefined ? bare.join(' ') : listOf(items.split(','));
}

/** `first` is the number of the first line. */
export function readHeader(lines: string[], first: number): { entries: Entry[]; faults: Fault[] } {
  const written: { key: string; parts: string[]; line: number; indent: number }[] = [];
  const faults: Fault[] = [];
  for (const [at, whole] of lines.entries()) {
    const [text, indent, line] = [whole.trim(), whole.search(/\S/), first + at];
    const last = written.at(-1);
    const [, , key, rest = ''] = ENTRY.exec(text) ?? [];
    const deeper = last && indent > last.indent;
    // A key that is indented by mistake must not vanish into the value above it.
    const stray = last?.parts[0] && !FOLDED.test(last.parts[0]) && /^[a-z-]+:\s/.test(text);
    if (last && ((deeper && !stray) || text.startsWith('- '))) last.parts.push(text);
    else if (text === '' || text.startsWith('#')) continue;
    else if (key) written.push({ key, parts: [rest], line, indent });
    else faults.push({ line, message: `Write “${text.slice(0, 40)}” as key: value.` });
  }
  const entries: Entry[] = [];
  for (const { key, parts, line } of written) {
    const value = valueOf(key, parts);
    if (value === undefined)
      faults.push({ line, message: `The quote after ${key} is not closed.` });
    else if (entries.some((entry) => entry.key === key))
      faults.push({ line, message: `The option ${key} is given twice.` });
    else entries.push({ key, value, line });
  }
  return { entries, faults };
}

/** A line that this file and any YAML parser both read as that value, with its lines joined. */
export function writeEntry(key: string, text: string): string {
  const value = text.replace(/\s*[\r\n\u2028\u2029]\s*/g, ' ');
  const plain = /^[\p{L}\p{N}(]/u.test(value) && !/:\s|\s#|[\s:]$/.test(value);
  return `${key}: ${plain ? value : `"${value.replace(/["\\]/g, '\\$&')}"`}`;
}
