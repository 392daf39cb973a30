import { readFile } from 'node:fs/promises';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import source from 'perebor:worker';
import type { Host } from '../protocol.ts';

export const host: Host = {
  processors: availableParallelism(),

  compile: async () => WebAssembly.compile(await readFile(new URL('core.wasm', import.meta.url))),

  spawn(onReport, onCrash) {
    // The parent's flags, such as --input-type and --test, are not meant for the worker.
    const worker = new Worker(source, { eval: true, execArgv: [] });
    worker.on('message', onReport);
    worker.on('error', (error) => onCrash(error.message));
    return {
      post: (order) => worker.postMessage(order),
      hold: (held) => (held ? worker.ref() : worker.unref()),
      terminate: () => void worker.terminate(),
    };
  },
};
