// Compressed files, told by their first bytes.
import { XzReadableStream } from 'xz-decompress';
import { decompress, inflate, joined, TEXT_LIMIT } from './bytes.ts';
import { PereborError } from './error.ts';

const GZIP = [0x1f, 0x8b];
const XZ = [0xfd, 0x37, 0x7a, 0x58, 0x5a, 0];
const XZ_END = [0x59, 0x5a];
// XZ Embedded's codes for a dictionary that is too large, and a filter or check that it lacks.
const XZ_UNSUPPORTED = /error code [46]$/;
// Each has a decoder set up for it, which costs far more than its few bytes.
const MOST_XZ_STREAMS = 10_000;

const holds = (bytes: Uint8Array, at: number, mark: readonly number[]) =>
  mark.every((byte, offset) => bytes[at + offset] === byte);

/** A file may be several streams, each padded with zeros, and the decoder would stop after one. */
function xzStreams(bytes: Uint8Array): Uint8Array[] {
  const streams = [];
  let start = 0;
  // Streams and their padding are whole words of four bytes.
  for (let at = 4, end = 0; at <= bytes.length; at += 4) {
    if (bytes[at - 4] | bytes[at - 3] | bytes[at - 2] | bytes[at - 1]) end = at;
    if (!holds(bytes, end - 2, XZ_END) || (at < bytes.length && !holds(bytes, at, XZ))) continue;
    streams.push(bytes.subarray(start, end));
    start = at;
  }
  if (start < bytes.length) throw new Error('The last stream has no end.');
  if (streams.length <= MOST_XZ_STREAMS) return streams;
  throw new PereborError('limit', 'The xz file is past the limit of 10,000 streams.');
}

async function unxz(bytes: Uint8Array): Promise<Uint8Array> {
  const parts = [];
  let room = TEXT_LIMIT;
  for (const stream of xzStreams(bytes)) {
    const part = await decompress(stream, (packed) => new XzReadableStream(packed), room);
    room -= part.length;
    parts.push(part);
  }
  return joined(parts);
}

/** The bytes themselves, or their content if they are a gzip or xz file. */
export async function unpacked(bytes: Uint8Array): Promise<Uint8Array> {
  const isXz = holds(bytes, 0, XZ);
  if (!isXz && !holds(bytes, 0, GZIP)) return bytes;
  try {
    return await (isXz ? unxz(bytes) : inflate(bytes, 'gzip'));
  } catch (error) {
    if (error instanceof PereborError) throw error;
    throw new PereborError(
      'input',
      isXz && XZ_UNSUPPORTED.test(String(error))
        ? 'The xz file uses SHA-256, a filter or a dictionary above 64 MB. Unpack it first.'
        : `The ${isXz ? 'xz' : 'gzip'} file is damaged or cut short.`,
    );
  }
}
