/** A formula or an instance: its text, or the bytes of a file in any encoding, gzipped or not. */
export type Input = string | Uint8Array | ArrayBuffer;

/** Replaces the text in [from, to) by `insert`. */
export interface Fix {
  label: string;
  from: number;
  to: number;
  insert: string;
}

/** Lines and columns start at 1. `from` and `to` index the text as a JavaScript string. */
export interface Diagnostic {
  severity: 'error' | 'warning';
  message: string;
  line: number;
  column: number;
  from: number;
  to: number;
  fix?: Fix;
  /** Set on a warning that the author may have meant something with another answer. */
  doubt?: boolean;
}

export interface Warned {
  warnings: Diagnostic[];
}

export interface Timed {
  /** The time that the run took, reading included, without that of starting a worker. */
  milliseconds: number;
}

export interface Progress {
  /** The share of the search that is done, from 0 to 1, or null where that is unknown. */
  share: number | null;
  nodes: number;
  leaves: number;
  tries: number;
}

/** The options that every function takes. */
export interface Control {
  /** Stops the run, which then rejects with the signal's reason. */
  signal?: AbortSignal;
  /** Called up to 20 times a second during a long run. */
  onProgress?: (progress: Progress) => void;
  /** In milliseconds from the call. */
  timeout?: number;
}
