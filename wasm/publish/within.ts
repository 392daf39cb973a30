import { LONGEST_TIMER, timedOut } from '../engine/index.ts';
import type { Control as PanelControl } from '../panels/index.ts';
import type { Control } from '../types/index.ts';

/**
 * Gives work of many queries one signal and one timeout for all of them. Whatever it still has
 * running when it ends or fails is stopped.
 */
export async function within<T>(
  { signal, timeout = Infinity, onProgress = () => {} }: Control,
  work: (control: PanelControl) => Promise<T>,
): Promise<T> {
  signal?.throwIfAborted();
  const own = new AbortController();
  const abort = () => own.abort(signal!.reason);
  const expire = () => own.abort(timedOut(timeout));
  const timer = timeout <= LONGEST_TIMER ? setTimeout(expire, timeout) : undefined;
  signal?.addEventListener('abort', abort);
  const control = { signal: own.signal, onProgress, batchable: true };
  try {
    return await work(control);
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', abort);
    own.abort();
  }
}
