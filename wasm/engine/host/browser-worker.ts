import { fromBase64 } from '../bytes.ts';
import { unpacked } from '../unpack.ts';
import { serve } from '../worker.ts';

const obey = serve((report) => postMessage(report));

/** Answers with the core's bytes, or with why there are none. */
const unpack = (packed: string) =>
  unpacked(fromBase64(packed)).then(
    (bytes) => postMessage(bytes, { transfer: [bytes.buffer] }),
    (error: unknown) => postMessage(String(error)),
  );

addEventListener('message', ({ data }) => (typeof data === 'string' ? unpack(data) : obey(data)));
