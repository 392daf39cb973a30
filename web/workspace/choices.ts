// What a reader chooses about a text without editing it. Every view follows these choices.
import { type Params, writeParams } from '../../wasm/link/index.ts';
import type { Reading, ViewState } from '../../wasm/panels/index.ts';

/** As options of the query `read`. */
export interface Choices {
  /** The parameters whose controls say something other than the text. */
  params: Params;
  /** Which of a circuit's outputs. */
  output?: string | undefined;
}

/** As the keys of a link. */
export function stateOf({ params, output }: Choices): ViewState {
  const list = writeParams(params);
  return { ...(list && { params: list }), ...(output && { output }) };
}

export const without = (params: Params, names: readonly string[]): Params =>
  Object.fromEntries(Object.entries(params).filter(([name]) => !names.includes(name)));

/** A control gives way to an edit of its parameter, and goes with it. */
export function staleParams(params: Params, now: Reading, before = now): string[] {
  const writtenIn = ({ parameters }: Reading, name: string) =>
    parameters.find((parameter) => parameter.name === name)?.written;
  return Object.keys(params).filter((name) => {
    const written = writtenIn(now, name);
    return written === undefined || written !== writtenIn(before, name);
  });
}
