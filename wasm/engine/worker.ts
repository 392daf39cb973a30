// The worker's side: one instance of the core, and one task at a time.
import createCore, { type Core } from 'perebor:core';
import { PereborError } from './error.ts';
import type { Failure, Order, Report, Task } from './protocol.ts';
import { unpacked } from './unpack.ts';

// WebAssembly memory never shrinks, so the only way to give it back is to end the worker.
const MOST_IDLE_MEMORY = 128 << 20;

async function instantiate(module: WebAssembly.Module) {
  let instance: WebAssembly.Instance | undefined;
  const core = await new Promise<Core>((resolve, reject) => {
    createCore({
      locateFile: (name) => name,
      instantiateWasm(imports, receive) {
        WebAssembly.instantiate(module, imports).then((made) => receive((instance = made)), reject);
        return {};
      },
    }).then(resolve, reject);
  });
  // WebKit compiles the vector kernel at its first call, and later that would queue for seconds
  // behind the optimiser.
  core.call('count', encoded('a & b'), { algorithm: 'brute' }, () => {});
  // Its name is minified, and newer versions of Emscripten do not put its views on the module.
  const memory = Object.values(instance!.exports).find((one) => one instanceof WebAssembly.Memory)!;
  return { core, memory };
}

/** The core drops one byte order mark, and places in a string must count the string's own. */
const encoded = (text: string) =>
  new TextEncoder().encode(text.startsWith('\ufeff') ? `\ufeff${text}` : text);

function failureOf(error: unknown): Failure {
  if (error instanceof PereborError) return { kind: error.kind, message: error.message };
  const cause = error instanceof Error ? error.message : String(error);
  return /memory|alloc|\bOOM\b/i.test(cause)
    ? { kind: 'limit', message: 'The run needs more memory than there is; the limit is 1 GB.' }
    : { kind: 'internal', message: `Perebor failed on this input, which is a bug: ${cause}` };
}

/** Gives the function that takes the pool's orders. */
export function serve(send: (report: Report) => void): (order: Order) => void {
  let loading: ReturnType<typeof instantiate>;

  async function perform({ query, input, options, watched }: Task): Promise<Report> {
    const { core, memory } = await loading;
    send({ type: 'started' });
    const bytes = typeof input === 'string' ? encoded(input) : await unpacked(input);
    const start = performance.now();
    const result = core.call(query, bytes, watched ? { ...options, watched } : options, (news) =>
      send('partial' in news ? { type: 'partial', ...news } : { type: 'progress', progress: news }),
    );
    const milliseconds = Math.round((performance.now() - start) * 1000) / 1000;
    const spent = memory.buffer.byteLength > MOST_IDLE_MEMORY;
    return result.error
      ? { type: 'failure', failure: result.error, spent }
      : { type: 'result', result: { ...result, milliseconds }, spent };
  }

  return (order) => {
    if ('core' in order) {
      loading = instantiate(order.core);
      return;
    }
    perform(order)
      .then(send)
      // A trap leaves the instance's memory in an unknown state.
      .catch((error) => send({ type: 'failure', failure: failureOf(error), spent: true }));
  };
}
