import type { Example } from '../ui/example.ts';
import type { ViewName } from '../ui/view.ts';
import { welcome } from './counting.ts';
import { frozenExample } from './ppsz.ts';
import { bottleneckExample, qbfExamples } from './qbf.ts';
import { concentrationExample, shrinkageExample } from './shrinkage.ts';
import { searchExample } from './tasks.ts';

const { text } = welcome;

/** What each tab shows a first visitor. Two of them need a formula of their own. */
export const firstSights: Record<ViewName, Example> = {
  tree: welcome,
  count: {
    title: 'A first count',
    lesson:
      'A model is a way to set the variables that makes the formula true. Step through them below.',
    view: 'count',
    free: ['algorithm', 'k'],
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
      'PPSZ takes the variables in a random order, and guesses one only if no small set of clauses forces it.',
    view: 'ppsz',
    free: ['tau', 'seed'],
    text,
  },
  qbf: qbfExamples[0],
};

const smallAdvantage: Example = {
  title: 'A first advantage',
  lesson: 'This formula is small enough to compare with parity by hand.',
  view: 'shrinkage',
  state: { exercise: 'agree' },
  text: '(x ∨ y) ∧ (¬x ∨ z)',
};

/** The panels and tasks whose idea the first formula of their view would not show. */
const panelSights = [
  frozenExample,
  concentrationExample,
  smallAdvantage,
  searchExample,
  bottleneckExample,
];

const nameIn = ({ exercise, panel }: Partial<Record<string, string>> = {}) => exercise ?? panel;

export const firstSightOf = (view: ViewName, part: Partial<Record<string, string>>): Example =>
  panelSights.find((one) => one.view === view && nameIn(one.state) === nameIn(part)) ??
  firstSights[view];

export const isFirstSight = (example: Example | undefined): boolean =>
  [...Object.values(firstSights), ...panelSights].includes(example!);
