// The file that a student hands in. It holds their moves, and neither a formula nor a score.
import { PereborError, run } from '../engine/index.ts';
import type { Input } from '../types/index.ts';

const KIND = 'hand-in';
const VERSION = 1;
/** In bytes. Nobody makes so many moves, so a larger file is something else. */
export const LARGEST_HAND_IN = 4_000_000;

export interface HandIn {
  /** The sheet's name. */
  sheet: string;
  student: string;
  /** The value of the key `answers`, by the exercise's key. */
  work: Readonly<Partial<Record<string, string>>>;
}

/** A name as it is shown: on one line, with single spaces, and with no invisible marks but joiners. */
export const tidyName = (name: string): string =>
  name
    .replace(/(?!\u200c|\u200d)\p{Cf}/gu, '')
    .normalize('NFC')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();

/** What is the same for a name however it is typed. */
export const identityOf = (name: string): string => tidyName(name).toLowerCase();

/** Undoing and starting again are moves too, so later answers always begin with the earlier. */
export const continues = (later = '', earlier = ''): boolean =>
  !earlier || `${later},`.startsWith(`${earlier},`);

export function writeHandIn({ sheet, student, work }: HandIn): string {
  const begun = Object.fromEntries(Object.entries(work).filter(([, answers]) => answers));
  const file = { perebor: KIND, version: VERSION, sheet, student: tidyName(student), work: begun };
  return `${JSON.stringify(file, null, 2)}\n`;
}

/** A name that every system takes, and with an ending that every upload form does. */
export const fileNameOf = ({ sheet, student }: Omit<HandIn, 'work'>): string =>
  `${[...(`${sheet} ${student}`.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [KIND]).join('-')].slice(0, 60).join('')}.txt`;

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Takes the file in any encoding that an editor may have saved it in. Its error says "It …". */
export async function readHandIn(input: Input): Promise<HandIn> {
  const refusal = (message: string) => new PereborError('input', message);
  const size = typeof input === 'string' ? input.length : input.byteLength;
  const { text } =
    size > LARGEST_HAND_IN
      ? { text: '' }
      : await run('decode', input).catch((error: unknown) => {
          if (error instanceof PereborError && error.kind !== 'internal') return { text: '' };
          throw error;
        });
  const file = parsed(text);
  if (!/"perebor"\s*:\s*"hand-in"/.test(text))
    throw refusal(size === 0 ? 'It is empty.' : 'It is not a Perebor hand-in.');
  const damaged = refusal('It is damaged: it was cut short or edited.');
  if (!isRecord(file) || file.perebor !== KIND) throw damaged;
  const { version, sheet, student, work } = file;
  if (typeof version === 'number' && version > VERSION)
    throw refusal('It comes from a later version of Perebor.');
  if (version !== VERSION || typeof sheet !== 'string' || typeof student !== 'string')
    throw damaged;
  if (!isRecord(work) || Object.values(work).some((one) => typeof one !== 'string')) throw damaged;
  return { sheet, student: tidyName(student), work: work as HandIn['work'] };
}

/** Refuses the hand-in of another sheet. */
export function checkSheet({ sheet }: HandIn, name: string): void {
  if (sheet === name) return;
  const names = [sheet, name].map((one) => `“${tidyName(one).slice(0, 60)}”`);
  throw new PereborError('input', `It is for the sheet ${names[0]}, and this is ${names[1]}.`);
}
