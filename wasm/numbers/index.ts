// Numbers in words and in logarithms.
export * from './counts.ts';
export * from './format.ts';
