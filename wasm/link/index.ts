// The link format: docs/links.md. Every later release must open what this one writes.
import { fromBase64, inflate, PereborError } from '../engine/index.ts';

export * from './params.ts';

/** What a link holds. `state` is the view's options, such as `algorithm` or `step`. */
export interface Link {
  text: string;
  view?: string | undefined;
  state?: Readonly<Record<string, string>> | undefined;
}

/** That of `perebor serve`, whose page a link opens by default. */
export const DEFAULT_PORT = 8380;

const VERSION = 1;
const RESERVED_KEYS = new Set(['v', 'len', 'f', 'z', 'view']);
// What may be an option or an equivalence, such as b=c, x1=x2 or p=>q; k and v are real keys.
const FORMULA_LIKE = /^(?![kv]=\d+$)[A-Za-z]\d*=|^\w+=(?:[=>]|%3[DE])/;
const ASK_AGAIN = 'Ask for the link again, or for the formula as a file.';

/** The URL of the page at `base` with the link in its fragment. A `veiled` text is always packed. */
export async function encodeLink(
  { text, view, state = {} }: Link,
  base = '',
  veiled = false,
): Promise<string> {
  const bytes = new TextEncoder().encode(text);
  const plain = `f=${escapeValue(text)}`;
  const packed = `z=${toBase64Url(await deflate(bytes))}`;
  const fields = [`v=${VERSION}`, `len=${bytes.length}`];
  if (view) fields.push(`view=${escapeValue(view)}`);
  for (const [key, value] of Object.entries(state)) {
    if (RESERVED_KEYS.has(key))
      throw new PereborError('usage', `“${key}” cannot name an option of a view.`);
    fields.push(`${escapeValue(key)}=${escapeValue(value)}`);
  }
  // The text goes last and its length first, so that a link cut anywhere is seen to be cut.
  fields.push(veiled || packed.length < plain.length ? packed : plain);
  return `${base.replace(/#.*/s, '')}#${fields.join('&')}`;
}

/** Reads a URL or its fragment. Gives undefined if it is not one of our links at all. */
export async function decodeLink(url: string): Promise<Link | undefined> {
  const fields = splitFields(url.slice(url.indexOf('#') + 1));
  if (!['v', 'f', 'z'].some((key) => fields.has(key))) return undefined;
  checkVersion(fields.get('v'));

  const bytes = await readText(fields);
  const length = fields.get('len');
  if (length !== undefined && Number(length) !== bytes.length) {
    throw new PereborError(
      'input',
      `This link was cut short or changed: its text has ${bytes.length} bytes of the ` +
        `${length.slice(0, 12)} that it should have. ${ASK_AGAIN}`,
    );
  }
  const view = fields.get('view');
  const options = [...fields].filter(([key]) => !RESERVED_KEYS.has(key));
  return {
    text: decodeUtf8(bytes),
    view: view === undefined ? undefined : unescapeValue(view),
    state: Object.fromEntries(options.map(([key, value]) => [key, unescapeValue(value)])),
  };
}

// Not URLSearchParams, which reads "+" as a space: in a formula it means "or".
function splitFields(fragment: string): Map<string, string> {
  const fields = new Map<string, string>();
  let last = '';
  for (const field of fragment.split('&')) {
    const [, key, value] = /^([a-z][a-z\d-]*)=(.*)$/s.exec(field) ?? [];
    // A text written by hand may have a bare "&", and dropping the rest would change the formula.
    const inText = last === 'f' && !fields.has('len');
    if (inText && FORMULA_LIKE.test(field)) {
      throw new PereborError(
        'input',
        `This link could be read in two ways at “&${field.slice(0, 20)}”. If that is part of the ` +
          'formula, write its “&” as %26; if it is an option, put it before “f=”.',
      );
    }
    if (key !== undefined) fields.set((last = key), value);
    else if (last === 'f') fields.set('f', `${fields.get('f')}&${field}`);
  }
  return fields;
}

function checkVersion(version: string | undefined): void {
  if (version === undefined || version === String(VERSION)) return;
  if (!/^[1-9]\d{0,5}$/.test(version)) throw damaged();
  throw new PereborError(
    'input',
    `This link was made by a newer version of Perebor (link format ${version}; this copy reads ` +
      `format ${VERSION}). Reload to update, or open the link on a newer copy of the site.`,
  );
}

async function readText(fields: Map<string, string>): Promise<Uint8Array> {
  const plain = fields.get('f');
  const packed = fields.get('z');
  if (packed === undefined) {
    if (plain === undefined) {
      throw new PereborError(
        'input',
        `This link has no formula: it may have been cut short. ${ASK_AGAIN}`,
      );
    }
    return new TextEncoder().encode(unescapeValue(plain));
  }
  try {
    return await inflate(fromBase64Url(packed), 'deflate-raw');
  } catch (error) {
    throw error instanceof PereborError ? error : damaged();
  }
}

function damaged(): PereborError {
  return new PereborError('input', `This link is damaged or was cut short. ${ASK_AGAIN}`);
}

// Mail and Markdown end a link at some of the marks that encodeURIComponent leaves alone.
function escapeValue(value: string): string {
  const wellFormed = decodeUtf8(new TextEncoder().encode(value));
  return encodeURIComponent(wellFormed)
    .replace(/[!'()*~]|\.$/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`)
    .replaceAll('%2C', ',')
    .replace(/,$/, '%2C');
}

function decodeUtf8(bytes: Uint8Array): string {
  return new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
}

function unescapeValue(value: string): string {
  try {
    return decodeURIComponent(value);
  } catch {
    throw damaged();
  }
}

async function deflate(bytes: Uint8Array<ArrayBuffer>): Promise<Uint8Array> {
  const stream = new Blob([bytes]).stream().pipeThrough(new CompressionStream('deflate-raw'));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

function toBase64Url(bytes: Uint8Array): string {
  const SLICE = 3 << 12;
  let base64 = '';
  for (let at = 0; at < bytes.length; at += SLICE) {
    base64 += btoa(String.fromCharCode(...bytes.subarray(at, at + SLICE)));
  }
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function fromBase64Url(text: string): Uint8Array {
  return fromBase64(decodeURIComponent(text).replaceAll('-', '+').replaceAll('_', '/'));
}
