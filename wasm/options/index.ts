// The one home of the functions' options, the algorithms' names and the views' state keys, a file a
// subject. The API's checks and types, the command's flags and help, and the page follow from it.
export * from './algorithms.ts';
export * from './catalogue.ts';
export * from './counting.ts';
export { faultIn, type Option, type OptionsOf, type OptionTable } from './option.ts';
export * from './passed-over.ts';
export * from './ppsz.ts';
export * from './qbf.ts';
export * from './shrinkage.ts';
export { type Fate, slipsIn, strangersIn, type ViewKeys } from './state.ts';
export * from './text.ts';
