// Shares a few workers among any number of runs, so that a short run never waits for long ones.
//
// Two workers take the runs in turn. A run that lasts keeps its worker and another is started for
// the queue. When no more may be started, the newest long run gives way to the newest call and
// starts again later, which is safe because a run is a pure function. If that call proves long too,
// the crowd that came with it is taken for a batch, and waits its turn in place of wasting work.
import { PereborError, timedOut } from './error.ts';
import type { Host, Report, RunControl, Task, Thread } from './protocol.ts';

const SHORT_RUNS = 2;
const LONG_AFTER_MILLISECONDS = 200;
/** Trying a few runs wastes little. More untried ones than this are a batch. */
const LARGEST_GROUP = 3;
/** If no long run ends in this time, none may ever, so each run of a batch gets its try. */
const STALLED_AFTER_MILLISECONDS = 10_000;
/** In its place once one has ended, which shows that the batch is only slow. */
const STALLED_AGAIN_AFTER_MILLISECONDS = 120_000;
export const LONGEST_TIMER = 2 ** 31 - 1;

/** In the order in which they get a free worker. Only a new run makes another give way. */
const STANDINGS = ['new', 'long', 'batched', 'background'] as const;
type Standing = (typeof STANDINGS)[number];

interface Job {
  task: Task;
  listeners: Pick<RunControl, 'onProgress' | 'onPartial'>;
  resolve(result: object): void;
  reject(reason: unknown): void;
  batchable?: boolean;
  standing: Standing;
  /** If a run gave way to it: the calls that were then untried. */
  crowd?: Set<Job>;
  aging?: ReturnType<typeof setTimeout>;
}

const mayBeShort = ({ standing }: Job) => standing === 'new' || standing === 'batched';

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
  private stalling?: ReturnType<typeof setTimeout>;
  private stalled = false;
  private patience = STALLED_AFTER_MILLISECONDS;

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

  run(task: Task, control: RunControl): Promise<object> {
    const { signal, timeout = Infinity, background, batchable, ...listeners } = control;
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      const abort = () => this.cancel(job, signal?.reason);
      const expire = () => this.cancel(job, timedOut(timeout));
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
        listeners,
        batchable,
        resolve: finishing(resolve),
        reject: finishing(reject),
        standing: background ? 'background' : 'new',
      };
      signal?.addEventListener('abort', abort);
      this.waiting.push(job);
      this.prepare();
      this.schedule();
    });
  }

  private waitingAs(standing: Standing): Job[] {
    return this.waiting.filter((job) => job.standing === standing);
  }

  private schedule(): void {
    while (this.core) {
      const job = this.next();
      if (!job) break;
      this.waiting.splice(this.waiting.indexOf(job), 1);
      this.start(job, this.core);
    }
    this.watchForStall();
  }

  /** The run to start now, if any, with room made for it. */
  private next(): Job | undefined {
    const short = [...this.running.values()].filter(mayBeShort).length;
    if (short >= SHORT_RUNS) return undefined;
    if (this.running.size < this.mostWorkers) {
      return STANDINGS.map((standing) => this.waitingAs(standing).at(0)).find(Boolean);
    }
    const job =
      this.waitingAs('new').at(-1) ?? (this.stalled ? this.waitingAs('batched').at(0) : undefined);
    if (!job || short > 0) return undefined;
    const runs = [...this.running];
    const [thread, yielding] =
      runs.findLast(([, { standing }]) => standing === 'background') ?? runs.at(-1)!;
    this.release(thread, true);
    this.waiting.push(yielding);
    job.crowd = new Set(this.waitingAs('new'));
    return job;
  }

  private aged(job: Job): void {
    job.standing = 'long';
    const untried = this.waitingAs('new').filter(
      (other) => other.batchable && job.crowd?.has(other),
    );
    if (untried.length > LARGEST_GROUP) {
      for (const other of untried) other.standing = 'batched';
    }
    this.schedule();
  }

  private watchForStall(): void {
    if (this.waitingAs('batched').length === 0) return this.forgetStall(STALLED_AFTER_MILLISECONDS);
    this.stalling ??= setTimeout(() => {
      this.stalled = true;
      this.schedule();
    }, this.patience);
  }

  private forgetStall(patience: number): void {
    this.patience = patience;
    clearTimeout(this.stalling);
    this.stalling = undefined;
    this.stalled = false;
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
      if (mayBeShort(job)) job.aging = setTimeout(() => this.aged(job), LONG_AFTER_MILLISECONDS);
    } else if (report.type === 'progress' || report.type === 'partial') {
      try {
        if (report.type === 'progress') job.listeners.onProgress?.(report.progress);
        else job.listeners.onPartial?.(report.partial);
      } catch (error) {
        this.cancel(job, error);
      }
    } else {
      this.release(thread, report.spent);
      if (job.standing === 'long') this.forgetStall(STALLED_AGAIN_AFTER_MILLISECONDS);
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
