// What the document's metadata says to the filter.
import { DEFAULT_SECONDS } from '../cli/index.ts';
import { PereborError } from '../engine/index.ts';
import type { Document, Node } from './ast.ts';

export interface Settings {
  /** The folder of a copy of the site, with its last slash. */
  site?: string | undefined;
  /** For each figure, in milliseconds. */
  timeout: number;
}

const KEYS = ['perebor-site', 'perebor-timeout'];
const PUNCTUATION: Record<string, string> = { '–': '--', '—': '---', '…': '...', '’': "'" };
const MARKS: Partial<Record<string, string>> = { Subscript: '~', Superscript: '^' };

/** A value as it was typed, though pandoc has read it as Markdown. Undefined if that is lost. */
export function typed({ t, c }: Node): string | undefined {
  const parts = c as [unknown, string, [string]];
  if (t === 'MetaString') return c as string;
  if (t === 'Str') return (c as string).replace(/[–—…’]/g, (mark) => PUNCTUATION[mark]);
  if (t === 'Space') return ' ';
  if (t === 'Code') return parts[1];
  if (t === 'Link') return parts[2][0];
  if (!/^(MetaInlines|MetaBlocks|Para|Plain|Subscript|Superscript)$/.test(t)) return undefined;
  const [texts, mark = ''] = [(c as Node[]).map(typed), MARKS[t]];
  return texts.includes(undefined) ? undefined : mark + texts.join('') + mark;
}

/** Of the site whose folder, or one of whose pages, has this address. */
export const folderOf = (address: string): string =>
  address
    .replace(/[?#].*/s, '')
    .replace(/(^|\/)(\w+\.html?|perebor\.js)$/, '$1')
    .replace(/[^/]$/, '$&/');

export function settingsOf({ meta }: Document): Settings {
  const refuse = (message: string): never => {
    throw new PereborError('input', message);
  };
  for (const key of Object.keys(meta)) {
    if (key.startsWith('perebor-') && !KEYS.includes(key))
      refuse(`The metadata has ${key}, but the keys are ${KEYS.join(' and ')}.`);
  }
  const [site, seconds = String(DEFAULT_SECONDS)] = KEYS.map((key) => {
    if (!meta[key]) return undefined;
    return typed(meta[key])?.trim() ?? refuse(`Write ${key} as plain text, or as "\`text\`".`);
  });
  if (site && /^(?!https?:|file:)[^/?#]*:/i.test(site))
    refuse('perebor-site must be the address of a copy of the site.');
  if (!(Number(seconds) > 0)) refuse('perebor-timeout must be a number of seconds, such as 60.');
  return { site: site ? folderOf(site) : undefined, timeout: 1000 * Number(seconds) };
}
