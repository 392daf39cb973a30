// Every public function and every view.
import { COUNT, COUNT_VIEW, MODELS, SAMPLE } from './counting.ts';
import type { OptionTable } from './option.ts';
import { CHANCE, PPSZ_VIEW, SOLVE, TRACE } from './ppsz.ts';
import { QBF, QBF_VIEW } from './qbf.ts';
import { ANALYZE, SHRINKAGE, SHRINKAGE_VIEW, SIMPLIFY_VIEW, TREE, TREE_VIEW } from './shrinkage.ts';
import type { ViewKeys } from './state.ts';
import { CONVERT, GENERATE, READING } from './text.ts';

/** The first is the default. */
export const VIEWS = [
  COUNT_VIEW,
  TREE_VIEW,
  SIMPLIFY_VIEW,
  SHRINKAGE_VIEW,
  PPSZ_VIEW,
  QBF_VIEW,
] as const satisfies ViewKeys[];

export type ViewName = (typeof VIEWS)[number]['name'];

/** The view that a link or an element names, which is the first if it names none. */
export const viewOf = ({ view = VIEWS[0].name }: { view?: string | undefined }) =>
  VIEWS.find(({ name }) => name === view);

/** The keys of a link, a draft or an embed that every view shares. */
export const SHARED_KEYS = ['params', 'output', 'caption'];

/** How an embed presents its view: attributes of the element, and fields of an iframe's link. */
export const FORM_KEYS = ['compact', 'readonly', 'hide-answer', 'theme'];

/** Any further option of `link` is a key of the view's state. */
export const LINK = {
  base: {
    kind: 'string',
    placeholder: 'URL',
    help: 'where the site is; that of perebor serve by default',
  },
  view: { kind: 'string', choices: VIEWS.map(({ name }) => name) },
  ...READING,
} as const;

export const FIGURE = {
  to: {
    kind: 'string',
    choices: ['svg', 'tikz', 'dot', 'slides'],
    placeholder: 'FORMAT',
    help: 'dot is for trees, and slides for runs',
  },
} as const;

/** Each is also a command, and a query of the core apart from `link` and `figure`. */
export const FUNCTIONS = {
  count: { options: COUNT, summary: 'count the models exactly' },
  models: { options: MODELS, summary: 'list models in the order of the truth table' },
  sample: { options: SAMPLE, summary: 'draw models at random, uniformly or by weight' },
  marginals: { options: READING, summary: 'count the models with each variable true' },
  analyze: { options: ANALYZE, summary: 'measure and simplify a formula, and list its savings' },
  tree: { options: TREE, summary: 'show part of a decision tree' },
  shrinkage: { options: SHRINKAGE, summary: 'measure size and weight along random branches' },
  solve: { options: SOLVE, summary: 'find a model; exits with 10 for sat and 20 for unsat' },
  trace: { options: TRACE, summary: 'show one try of PPSZ, step by step' },
  chance: { options: CHANCE, summary: 'give the probability that a try of PPSZ succeeds' },
  qbf: {
    options: QBF,
    summary: 'decide a quantified formula; exits with 10 for true and 20 for false',
  },
  convert: { options: CONVERT, summary: 'write the input in another format' },
  generate: {
    options: GENERATE,
    summary: 'write an instance of a family, such as demorgan or kcnf',
  },
  link: { options: LINK, summary: 'make a link that opens the input in the page' },
  figure: { options: FIGURE, summary: 'draw what a link shows' },
} satisfies Record<string, { options: OptionTable; summary: string }>;

export type FunctionName = keyof typeof FUNCTIONS;

/** Those of the options that say how to read the text, for a further query on it. */
export const readingOf = (options: object) =>
  Object.fromEntries(Object.entries(options).filter(([name]) => Object.hasOwn(READING, name)));
