import type { Example } from './example.ts';

export const shrinkageExamples: readonly Example[] = [];
