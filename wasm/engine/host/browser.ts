import wasm from 'perebor:wasm';
import source from 'perebor:worker';
import { XzReadableStream } from 'xz-decompress';
import { fromBase64 } from '../bytes.ts';
import type { Host } from '../protocol.ts';

async function load(): Promise<BufferSource> {
  if ('packed' in wasm) {
    const packed = new Response(fromBase64(wasm.packed)).body!;
    return new Response(new XzReadableStream(packed)).arrayBuffer();
  }
  // Not compileStreaming, which depends on a media type that many hosts get wrong.
  const response = await fetch(wasm.url);
  if (!response.ok) throw new Error(`${wasm.url} gave status ${response.status}`);
  return response.arrayBuffer();
}

let workerUrl: string | undefined;

export const host: Host = {
  processors: globalThis.navigator?.hardwareConcurrency ?? 2,

  compile: async () => WebAssembly.compile(await load()),

  spawn(onReport, onCrash) {
    // A worker from a blob starts on any origin, and on file:// too.
    workerUrl ??= URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
    const worker = new Worker(workerUrl);
    worker.onmessage = (event) => onReport(event.data);
    worker.onerror = (event) => {
      event.preventDefault();
      onCrash(event.message || 'the page’s content security policy must allow worker-src blob:');
    };
    return {
      post: (order) => worker.postMessage(order),
      hold() {},
      terminate: () => worker.terminate(),
    };
  },
};
