// The package's whole public interface.
export { PereborError, type ErrorKind } from '../engine/index.ts';
export * from './functions.ts';
export { link, type LinkOptions, type LinkResult } from './link.ts';
export type { Control, Diagnostic, Fix, Input, Progress } from '../types/index.ts';
export type { CountAlgorithm, CountOptions, CountResult } from '../types/index.ts';
export type { FamilyName, GenerateOptions } from '../types/index.ts';
export type {
  ChanceOptions,
  ChanceResult,
  SolveAlgorithm,
  SolveOptions,
  SolveResult,
  TraceOptions,
  TraceResult,
  TraceStep,
} from '../types/index.ts';
export type { QbfOptions, QbfResult } from '../types/index.ts';
export type {
  AnalyzeResult,
  ShrinkageOptions,
  ShrinkageResult,
  TreeAlgorithm,
  TreeNode,
  TreeOptions,
  TreeResult,
} from '../types/index.ts';
export type { ConvertOptions } from '../types/index.ts';
