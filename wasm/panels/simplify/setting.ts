// The key `set`: the variables that are set before the rules apply.
import { SIMPLIFY_VIEW } from '../../options/index.ts';
import { choiceOf, type Subject } from '../common/index.ts';

/** Reads `x,-y` or `3,-2` as literals by number. It skips what names no variable, or one twice. */
function literalsOf(value: string | undefined, names: string[], count: number): number[] {
  const literals = new Map<number, number>();
  for (const item of value?.split(',') ?? []) {
    const [, sign, name] = /^\s*([-~!¬]?)(.*?)\s*$/s.exec(item)!;
    const variable = /^\d+$/.test(name) ? Number(name) : names.indexOf(name) + 1;
    if (variable >= 1 && variable <= count && !literals.has(variable))
      literals.set(variable, sign ? -variable : variable);
  }
  return [...literals.values()];
}

export function written(literals: number[], names: string[]): string | undefined {
  const write = (literal: number) => {
    const name = names[Math.abs(literal) - 1] ?? '';
    return /^\p{L}[^,\s]*$/u.test(name) ? `${literal < 0 ? '-' : ''}${name}` : literal;
  };
  return literals.map(write).join() || undefined;
}

export const optionsOf = ({ state, reading }: Subject) => ({
  algorithm: choiceOf(state.algorithm, SIMPLIFY_VIEW.values.algorithm),
  set: literalsOf(state.set, reading.names, reading.variables),
  symbols: true,
});
