import type { Example } from './example.ts';

export const countingExamples: readonly Example[] = [];
