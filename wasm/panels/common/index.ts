// What every panel is built from.
export * from './answers.ts';
export * from './kept.ts';
export * from './limit.ts';
export * from './marked.ts';
export * from './once.ts';
export * from './panel.ts';
export * from './slides.ts';
export * from './state.ts';
export * from './steps.ts';
export * from './terms.ts';
export * from './together.ts';
export * from './tree-terms.ts';
export * from './unfit.ts';
export * from './words.ts';
