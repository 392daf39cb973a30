// The package's whole public interface.
export { PereborError, type ErrorKind } from '../engine/index.ts';
export { figure, type FigureOptions } from './figure.ts';
export * from './functions.ts';
export { link, type LinkOptions, type LinkResult } from './link.ts';
export { marginals, models, sample } from './models.ts';
export type {
  AnalyzeResult,
  ChanceOptions,
  ChanceResult,
  Control,
  ConvertOptions,
  CountAlgorithm,
  CountOptions,
  CountResult,
  Diagnostic,
  FamilyName,
  Fix,
  GenerateOptions,
  Input,
  Marginal,
  MarginalsOptions,
  MarginalsResult,
  ModelsOptions,
  ModelsResult,
  Progress,
  QbfOptions,
  QbfResult,
  SampleOptions,
  ShrinkageOptions,
  ShrinkageResult,
  SolveAlgorithm,
  SolveOptions,
  SolveResult,
  TraceOptions,
  TraceResult,
  TraceStep,
  TreeAlgorithm,
  TreeNode,
  TreeOptions,
  TreeResult,
} from '../types/index.ts';
