// The package's whole public interface.
export { PereborError, type ErrorKind } from './error.ts';
export * from './functions.ts';
export { link, type LinkOptions, type LinkResult } from './link.ts';
export type { Control, Diagnostic, Fix, Input, Progress } from './types/common.ts';
export type { CountAlgorithm, CountOptions, CountResult } from './types/counting.ts';
export type { FamilyName, GenerateOptions } from './types/families.ts';
export type {
  ChanceOptions,
  ChanceResult,
  SolveAlgorithm,
  SolveOptions,
  SolveResult,
  TraceOptions,
  TraceResult,
  TraceStep,
} from './types/ppsz.ts';
export type { QbfOptions, QbfResult } from './types/qbf.ts';
export type {
  AnalyzeResult,
  ShrinkageOptions,
  ShrinkageResult,
  TreeAlgorithm,
  TreeNode,
  TreeOptions,
  TreeResult,
} from './types/shrinkage.ts';
export type { ConvertOptions } from './types/text.ts';
