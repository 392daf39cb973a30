import wasm from 'perebor:wasm';
import source from 'perebor:worker';
import type { Host } from '../protocol.ts';

let workerUrl: string | undefined;
/** The worker that unpacked the core, until it takes its first run. */
let spare: Worker | undefined;

function workerFor<Message>(onMessage: (data: Message) => void, onCrash: (cause: string) => void) {
  // A worker from a blob starts on any origin, and on file:// too.
  workerUrl ??= URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
  const worker = spare ?? new Worker(workerUrl);
  spare = undefined;
  worker.onmessage = (event) => onMessage(event.data);
  worker.onerror = (event) => {
    event.preventDefault();
    onCrash(event.message || 'the page’s content security policy must allow worker-src blob:');
  };
  return worker;
}

/** In a worker, which has the decoder anyway, so that the page is drawn meanwhile. */
const unpack = (packed: string) =>
  new Promise<BufferSource>((resolve, reject) => {
    const worker = workerFor<BufferSource | string>((answer) => {
      spare = worker;
      if (typeof answer === 'string') reject(answer);
      else resolve(answer);
    }, reject);
    worker.postMessage(packed);
  });

async function load(): Promise<BufferSource> {
  if ('packed' in wasm) return unpack(wasm.packed);
  // Not compileStreaming, which depends on a media type that many hosts get wrong.
  const response = await fetch(wasm.url);
  if (!response.ok) throw new Error(`${wasm.url} gave status ${response.status}`);
  return response.arrayBuffer();
}

export const host: Host = {
  processors: globalThis.navigator?.hardwareConcurrency ?? 2,

  compile: async () => WebAssembly.compile(await load()),

  spawn(onReport, onCrash) {
    const worker = workerFor(onReport, onCrash);
    return {
      post: (order) => worker.postMessage(order),
      hold() {},
      terminate: () => worker.terminate(),
    };
  },
};
