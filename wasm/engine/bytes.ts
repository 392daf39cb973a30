import { PereborError } from './error.ts';

/** The same as `limits::kTextBytes` in the core. */
export const TEXT_LIMIT = 32 << 20;

export const tooLarge = () =>
  new PereborError('limit', `The text is larger than the limit of ${TEXT_LIMIT >> 20} MB.`);

export function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  // Not Uint8Array.from, whose callback would hold up the first answer.
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}

// A decompressor inflates a whole chunk at once, and a kilobyte can inflate to a megabyte.
const CHUNK = 4096;

type Decoder = (packed: ReadableStream<Uint8Array<ArrayBuffer>>) => ReadableStream<Uint8Array>;

/** Decompresses, and gives up as soon as the output passes the room that is left for text. */
export async function decompress(bytes: Uint8Array, decoder: Decoder, room = TEXT_LIMIT) {
  let offset = 0;
  const chunks = new ReadableStream<Uint8Array<ArrayBuffer>>({
    pull(controller) {
      if (offset < bytes.length) controller.enqueue(bytes.slice(offset, (offset += CHUNK)));
      else controller.close();
    },
  });
  const reader = decoder(chunks).getReader();
  const parts = [];
  let length = 0;
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    length += part.value.length;
    if (length > room) {
      await reader.cancel();
      throw tooLarge();
    }
    parts.push(part.value);
  }
  return joined(parts);
}

export const inflate = (bytes: Uint8Array, format: CompressionFormat): Promise<Uint8Array> =>
  decompress(bytes, (packed) => packed.pipeThrough(new DecompressionStream(format)));

export function joined(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  parts.reduce((at, part) => (whole.set(part, at), at + part.length), 0);
  return whole;
}
