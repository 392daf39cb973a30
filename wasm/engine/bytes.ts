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

/** Decompresses, and gives up as soon as the output passes the limit on text. */
export async function inflate(bytes: Uint8Array, format: CompressionFormat): Promise<Uint8Array> {
  let offset = 0;
  const chunks = new ReadableStream<BufferSource>({
    pull(controller) {
      if (offset < bytes.length) controller.enqueue(bytes.slice(offset, (offset += CHUNK)));
      else controller.close();
    },
  });
  const reader = chunks.pipeThrough(new DecompressionStream(format)).getReader();
  const parts = [];
  let length = 0;
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    length += part.value.length;
    if (length > TEXT_LIMIT) {
      await reader.cancel();
      throw tooLarge();
    }
    parts.push(part.value);
  }
  const whole = new Uint8Array(length);
  parts.reduce((at, part) => (whole.set(part, at), at + part.length), 0);
  return whole;
}

/** The bytes themselves, or their content if they are a gzip file. */
export async function gunzipped(bytes: Uint8Array): Promise<Uint8Array> {
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  try {
    return await inflate(bytes, 'gzip');
  } catch (error) {
    if (error instanceof PereborError) throw error;
    throw new PereborError('input', 'The gzip file is damaged or cut short.');
  }
}
