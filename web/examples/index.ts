import { countingExamples } from './counting.ts';
import { indexedExamples } from './indexed.ts';
import type { Example } from '../ui/example.ts';
import { ppszExamples } from './ppsz.ts';
import { qbfExamples } from './qbf.ts';
import { shrinkageExamples } from './shrinkage.ts';

export const examples: readonly Example[] = [
  ...countingExamples,
  ...shrinkageExamples,
  ...ppszExamples,
  ...qbfExamples,
  ...indexedExamples,
];
