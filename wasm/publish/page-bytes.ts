// A page's bytes as text, and edits of that text as edits of the bytes, so that all others stay.
import { PereborError } from '../engine/index.ts';

/** Each end is just before a `<` or just after a `>`. */
export interface Edit {
  from: number;
  to: number;
  html: string;
}

export interface PageText {
  text: string;
  /** The bytes after edits that are in order and do not overlap. */
  edited(edits: readonly Edit[]): Uint8Array;
}

const BRACKETS = [60, 62];

function declaredIn(bytes: Uint8Array): string | undefined {
  const head = new TextDecoder('latin1').decode(bytes.subarray(0, 4096));
  const [, label] =
    /<meta\s[^>]*charset\s*=\s*["']?([\w-]+)/i.exec(head.replace(/<!--.*?-->/gs, '')) ?? [];
  try {
    return label && new TextDecoder(label).encoding.replace(/^utf-16.*/, 'utf-8');
  } catch {
    return undefined;
  }
}

/** As perebor.js does, it takes what is valid UTF-8 for that, whatever the page declares. */
function decoded(bytes: Uint8Array, encoding = 'windows-1252'): string {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder(encoding).decode(bytes);
  }
}

/** ASCII means the same in every encoding. */
const inAscii = (html: string) =>
  html.replace(/[^\0-\x7f]/gu, (character) => `&#${character.codePointAt(0)};`);

function utf16(html: string, littleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(2 * html.length));
  for (let at = 0; at < html.length; at++)
    view.setUint16(2 * at, html.charCodeAt(at), littleEndian);
  return new Uint8Array(view.buffer);
}

/** From places in the text, in rising order, to places in the bytes, by counting the brackets. */
function bytePlaces(text: string, bytes: Uint8Array): (place: number) => number {
  let [seen, byte] = [0, 0];
  const toBracket = () => {
    while (byte < bytes.length && !BRACKETS.includes(bytes[byte])) byte++;
  };
  return (place) => {
    for (; seen < place; seen++) {
      if (!BRACKETS.includes(text.charCodeAt(seen))) continue;
      toBracket();
      byte++;
    }
    if (text[place - 1] !== '>') toBracket();
    return byte;
  };
}

export function pageText(bytes: Uint8Array): PageText {
  const mark = (bytes[0] << 8) | bytes[1];
  const wide = { 0xfffe: 'utf-16le', 0xfeff: 'utf-16be' }[mark];
  const encoding = wide ?? (mark === 0xefbb ? 'utf-8' : declaredIn(bytes));
  // Its characters are made of ASCII's bytes, brackets among them.
  if (encoding === 'iso-2022-jp')
    throw new PereborError('input', 'A page in ISO-2022-JP cannot be rendered. Save it as UTF-8.');
  const text = wide ? new TextDecoder(wide).decode(bytes) : decoded(bytes, encoding);
  const encode = (html: string) =>
    wide
      ? utf16(html, wide === 'utf-16le')
      : new TextEncoder().encode(encoding === 'utf-8' ? html : inAscii(html));

  function edited(edits: readonly Edit[]): Uint8Array {
    const placeOf = wide ? (place: number) => 2 * place + 2 : bytePlaces(text, bytes);
    const parts: Uint8Array[] = [];
    let kept = 0;
    for (const { from, to, html } of edits) {
      parts.push(bytes.subarray(kept, placeOf(from)), encode(html));
      kept = placeOf(to);
    }
    parts.push(bytes.subarray(kept));
    const whole = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
    parts.reduce((at, part) => (whole.set(part, at), at + part.length), 0);
    return whole;
  }
  return { text, edited };
}
