import type { Diagnostic } from '../types/index.ts';

/** Whose fault it is: the text's, the options', a size limit's, the timeout's, or Perebor's. */
export type ErrorKind = 'input' | 'usage' | 'limit' | 'timeout' | 'internal';

export class PereborError extends Error {
  override readonly name = 'PereborError';
  readonly kind: ErrorKind;
  /** Never empty. A remark on the input as a whole stands at its start. */
  readonly diagnostics: Diagnostic[];

  constructor(kind: ErrorKind, message: string, diagnostics?: Diagnostic[]) {
    super(message);
    this.kind = kind;
    this.diagnostics = diagnostics ?? [
      { severity: 'error', message, line: 1, column: 1, from: 0, to: 0 },
    ];
  }
}
