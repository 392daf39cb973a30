// The public functions: a query each, behind a check of its options.
import { run, type Query } from './engine.ts';
import { checked, OPTIONS } from './options.ts';
import type { Input } from './types/common.ts';

const publish = (name: keyof typeof OPTIONS) => async (input: Input, options?: object) =>
  run(name as Query, input, checked(name, OPTIONS[name], options) as never);

export const count = publish('count');
export const analyze = publish('analyze');
export const tree = publish('tree');
export const shrinkage = publish('shrinkage');
export const solve = publish('solve');
export const trace = publish('trace');
export const chance = publish('chance');
export const qbf = publish('qbf');
export const convert = publish('convert');
export const generate = publish('generate');
