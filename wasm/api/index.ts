export { PereborError, type ErrorKind } from './error.ts';
export type { Control, Diagnostic, Fix, Input, Progress } from './types/common.ts';
export * from './functions.ts';
