import { fromBase64 } from '../bytes.ts';
import { unpacked } from '../unpack.ts';
import { serve } from '../worker.ts';

const obey = serve((report) => postMessage(report));

/** Answers with the core's bytes, or with why there are none. */
const unpack = (packed: string) =>
  unpacked(fromBase64(packed)).then(
    (bytes) => postMessage(bytes, { transfer: [bytes.buffer] }),
    // The core is never damaged, but the decoder is WebAssembly too.
    () => postMessage('the page’s content security policy must allow wasm-unsafe-eval'),
  );

addEventListener('message', ({ data }) => (typeof data === 'string' ? unpack(data) : obey(data)));
