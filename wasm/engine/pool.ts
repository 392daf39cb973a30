// Shares a few workers among any number of runs, so that no run waits for a long one.
//
// Two workers take the runs in turn. A run that lasts keeps its worker and another is started for
// the queue. When no more may be started, the newest long run gives way and starts again later,
// which is safe because a run is a pure function.
import { PereborError } from './error.ts';
import type { Host, Report, Task, Thread } from './protocol.ts';
import type { Control } from '../types/index.ts';

const SHORT_RUNS = 2;
const LONG_AFTER_MILLISECONDS = 200;
const LONGEST_TIMER = 2 ** 31 - 1;

interface Job {
  task: Task;
  onProgress: Control['onProgress'];
  resolve(result: object): void;
  reject(reason: unknown): void;
  /** Whether it has ever run for long. */
  long: boolean;
  aging?: ReturnType<typeof setTimeout>;
}

const cannotStart = (cause: unknown) =>
  new PereborError(
    'internal',
    `Perebor’s engine could not run: ${cause instanceof Error ? cause.message : cause}`,
  );

export class Pool {
  private readonly host: Host;
  private readonly mostWorkers: number;
  private core?: WebAssembly.Module;
  private compiling?: Promise<void>;
  private waiting: Job[] = [];
  private idle: Thread[] = [];
  /** In order of starting. */
  private readonly running = new Map<Thread, Job>();

  constructor(host: Host) {
    this.host = host;
    this.mostWorkers = Math.min(Math.max(host.processors, 4), 8);
  }

  /** Compiles the core, once. After a failure, such as a lost connection, it tries again. */
  prepare(): void {
    this.compiling ??= this.host.compile().then(
      (core) => {
        this.core = core;
        this.schedule();
      },
      (error) => {
        this.compiling = undefined;
        for (const job of this.waiting.splice(0)) job.reject(cannotStart(error));
      },
    );
  }

  run(task: Task, { signal, onProgress, timeout = Infinity }: Control): Promise<object> {
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      const abort = () => this.cancel(job, signal?.reason);
      const expire = () => {
        const message = `The run did not finish within its timeout of ${timeout / 1000} s.`;
        this.cancel(job, new PereborError('timeout', message));
      };
      const timer = timeout <= LONGEST_TIMER ? setTimeout(expire, timeout) : undefined;
      const finishing =
        <T>(settle: (value: T) => void) =>
        (value: T) => {
          clearTimeout(timer);
          signal?.removeEventListener('abort', abort);
          settle(value);
        };
      const job: Job = {
        task,
        onProgress,
        resolve: finishing(resolve),
        reject: finishing(reject),
        long: false,
      };
      signal?.addEventListener('abort', abort);
      this.waiting.push(job);
      this.prepare();
      this.schedule();
    });
  }

  private schedule(): void {
    while (this.core && this.waiting.length > 0) {
      const short = [...this.running.values()].filter((job) => !job.long).length;
      const job = this.waiting.find(({ long }) => !long) ?? this.waiting[0];
      if (short >= SHORT_RUNS) return;
      if (this.running.size >= this.mostWorkers) {
        if (job.long || short > 0) return;
        const [thread, newest] = [...this.running].at(-1)!;
        this.release(thread, true);
        this.waiting.push(newest);
      }
      this.waiting.splice(this.waiting.indexOf(job), 1);
      this.start(job, this.core);
    }
  }

  private start(job: Job, core: WebAssembly.Module): void {
    try {
      const thread = this.idle.pop() ?? this.spawn(core);
      this.running.set(thread, job);
      thread.hold(true);
      thread.post(job.task);
    } catch (error) {
      this.cancel(job, cannotStart(error));
    }
  }

  private spawn(core: WebAssembly.Module): Thread {
    const thread: Thread = this.host.spawn(
      (report) => this.receive(thread, report),
      (cause) => {
        this.idle = this.idle.filter((other) => other !== thread);
        const job = this.running.get(thread);
        if (job) this.cancel(job, cannotStart(cause));
      },
    );
    thread.post({ core });
    return thread;
  }

  private receive(thread: Thread, report: Report): void {
    const job = this.running.get(thread);
    if (!job) return; // sent just before the worker was terminated
    if (report.type === 'started') {
      job.aging = setTimeout(() => {
        job.long = true;
        this.schedule();
      }, LONG_AFTER_MILLISECONDS);
    } else if (report.type === 'progress') {
      try {
        job.onProgress?.(report.progress);
      } catch (error) {
        this.cancel(job, error);
      }
    } else {
      this.release(thread, report.spent);
      if (report.type === 'result') {
        job.resolve(report.result);
      } else {
        const { kind, message, diagnostics } = report.failure;
        job.reject(new PereborError(kind, message, diagnostics));
      }
      this.schedule();
    }
  }

  private release(thread: Thread, terminate: boolean): void {
    clearTimeout(this.running.get(thread)?.aging);
    this.running.delete(thread);
    if (terminate || this.idle.length >= SHORT_RUNS) {
      thread.terminate();
    } else {
      thread.hold(false);
      this.idle.push(thread);
    }
  }

  private cancel(job: Job, reason: unknown): void {
    this.waiting = this.waiting.filter((other) => other !== job);
    for (const [thread, other] of this.running) {
      if (other === job) this.release(thread, true);
    }
    job.reject(reason);
    // Later, so that runs aborted together do not each start a worker for the next of them.
    queueMicrotask(() => this.schedule());
  }
}
