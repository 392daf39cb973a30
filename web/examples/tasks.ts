import type { Example } from '../ui/example.ts';

export const searchExample: Example = {
  title: 'The search, line by line',
  lesson: 'Play the bottleneck search, and watch its table answer a subproblem that comes again.',
  view: 'qbf',
  state: { panel: 'run' },
  text: '∀x1 ∃y1 ∀x2 ∃y2.\n(x1 ↔ y1) ∧ (x2 ↔ y2)',
};

/** The runs and exercises that close the shelves of PPSZ and QBF. */
export const taskExamples: readonly Example[] = [
  {
    title: 'Run a try yourself',
    lesson: 'Say whether each variable is forced or guessed, and name the clauses that force it.',
    view: 'ppsz',
    state: { exercise: 'try', tau: '2', order: 'a,b,c' },
    free: ['tau'],
    text: '(a ∨ b) ∧ (a ∨ ¬b) ∧\n(¬a ∨ b ∨ c) ∧ (¬b ∨ c)',
  },
  {
    title: 'Find a good order',
    lesson: 'Some order of these variables needs no guess. Find it.',
    view: 'ppsz',
    state: { exercise: 'order', tau: '1' },
    text: '(¬a ∨ b ∨ ¬d) ∧ (¬c ∨ d) ∧\n(a ∨ ¬c ∨ ¬d) ∧ c',
  },
  searchExample,
  {
    title: 'Win a game yourself',
    lesson: 'Choose your side with care, since the solver never misses a win.',
    view: 'qbf',
    state: { exercise: 'win' },
    text: '∃a ∀b ∃c ∀d.\n(a ∨ d) ∧ (b ⊕ c) ∧ (a ∨ ¬b ∨ c)',
  },
];
