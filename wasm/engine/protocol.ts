// What the pool and its workers say to each other.
import type { ErrorKind } from './error.ts';
import type { Control, Diagnostic, Progress } from '../types/index.ts';

/** What the page may ask of a run, beyond what the public functions offer. */
export interface RunControl<Part = unknown> extends Control {
  /** Gets what the query publishes as it goes. A run that gave way publishes from the start again. */
  onPartial?: (partial: Part) => void;
  /** Starts after all others, and is the first to give way. */
  background?: boolean;
  /** May be taken for one of a batch, and then waits its turn. */
  batchable?: boolean;
}

export interface Task {
  query: string;
  input: string | Uint8Array;
  options: object;
  /** Whether anyone listens for partial results. */
  watched: boolean;
}

export interface Failure {
  kind: ErrorKind;
  message: string;
  diagnostics?: Diagnostic[];
}

/** A worker gets the compiled core first, and then one task at a time. */
export type Order = { core: WebAssembly.Module } | Task;

/** `spent` asks the pool to replace the worker. */
export type Report =
  | { type: 'started' }
  | { type: 'progress'; progress: Progress }
  | { type: 'partial'; partial: unknown }
  | { type: 'result'; result: object; spent: boolean }
  | { type: 'failure'; failure: Failure; spent: boolean };

export interface Thread {
  post(order: Order): void;
  /** Whether the thread keeps a Node process alive. */
  hold(held: boolean): void;
  terminate(): void;
}

/** What differs between Node and a browser. */
export interface Host {
  processors: number;
  compile(): Promise<WebAssembly.Module>;
  spawn(onReport: (report: Report) => void, onCrash: (message: string) => void): Thread;
}
