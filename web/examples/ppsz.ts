import type { Example } from './example.ts';

export const ppszExamples: readonly Example[] = [];
