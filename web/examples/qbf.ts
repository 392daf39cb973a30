import type { Example } from './example.ts';

export const qbfExamples: readonly Example[] = [];
