import type { Diagnostic } from '../types/index.ts';

/** Whose fault it is: the text's, the options', a size limit's, the timeout's, or Perebor's. */
export type ErrorKind = 'input' | 'usage' | 'limit' | 'timeout' | 'internal';

const remark = (severity: Diagnostic['severity'], message: string): Diagnostic => ({
  severity,
  message,
  line: 1,
  column: 1,
  from: 0,
  to: 0,
});

/** A warning about the call as a whole. */
export const warning = (message: string): Diagnostic => remark('warning', message);

export class PereborError extends Error {
  override readonly name = 'PereborError';
  readonly kind: ErrorKind;
  /** Never empty. A remark on the input as a whole stands at its start. */
  readonly diagnostics: Diagnostic[];

  constructor(kind: ErrorKind, message: string, diagnostics?: Diagnostic[]) {
    super(message);
    this.kind = kind;
    this.diagnostics = diagnostics ?? [remark('error', message)];
  }
}

export const timedOut = (milliseconds: number): PereborError =>
  new PereborError(
    'timeout',
    `The run did not finish within its timeout of ${milliseconds / 1000} s.`,
  );
