import type { Example } from '../ui/example.ts';
import type { ViewName } from '../ui/view.ts';
import { welcome } from './counting.ts';
import { qbfExamples } from './qbf.ts';
import { shrinkageExample } from './shrinkage.ts';

const { text } = welcome;

/** What each tab shows a first visitor. Two of them need a formula of their own. */
export const firstSights: Record<ViewName, Example> = {
  tree: welcome,
  count: {
    title: 'A first count',
    lesson: 'Of the 16 ways to set four variables, 3 make this formula true. Those are its models.',
    view: 'count',
    text,
  },
  simplify: {
    title: 'A first simplification',
    lesson:
      'Setting one variable removes more than its own leaves. Step through the rules to see why.',
    view: 'simplify',
    state: { set: 'x' },
    text,
  },
  shrinkage: shrinkageExample,
  ppsz: {
    title: 'A first try',
    lesson:
      'PPSZ takes the variables in a random order, and guesses only those that no few clauses force.',
    view: 'ppsz',
    text,
  },
  qbf: qbfExamples[0],
};
