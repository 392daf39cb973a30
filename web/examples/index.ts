import { countingExamples } from './counting.ts';
import { indexedExamples } from './indexed.ts';
import type { Example } from '../ui/example.ts';
import { ppszExamples } from './ppsz.ts';
import { qbfExamples } from './qbf.ts';
import { shrinkageExamples } from './shrinkage.ts';
import { taskExamples } from './tasks.ts';
import { textbookExamples } from './textbook.ts';

/** The gallery's shelves, which are in the order of the tabs. */
const SHELVES = ['count', 'tree', 'simplify', 'shrinkage', 'ppsz', 'qbf'];

/** A course: each example leads on to the next on its shelf, and the last to the next shelf. */
export const examples: readonly Example[] = [
  ...countingExamples,
  ...shrinkageExamples,
  ...ppszExamples,
  ...qbfExamples,
  ...indexedExamples,
  ...textbookExamples,
  ...taskExamples,
].sort((a, b) => SHELVES.indexOf(a.view) - SHELVES.indexOf(b.view));
