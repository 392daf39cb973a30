// The Tree view's options, as its state has them.
import { TREE_VIEW } from '../../options/index.ts';
import { choiceOf, integerOf, type Subject } from '../common/index.ts';
import type { TreeChoice } from './kept-tree.ts';

const { values } = TREE_VIEW;
export const MOST_LEVELS = 9;
export const MOST_SMALL = 64;

export function settingsOf({ state, reading }: Subject) {
  const panel = choiceOf(state.panel, values.panel);
  // A tile at a cut hides work, so a cube shows the whole tree unless a cut is asked for.
  const uncut = panel === 'cube' ? 0 : undefined;
  const k = integerOf(state.k, 0, reading.variables) ?? uncut;
  const small = integerOf(state.small, 0, MOST_SMALL) ?? uncut;
  const rival = choiceOf(state.compare, values.compare);
  const first: TreeChoice = { algorithm: choiceOf(state.algorithm, values.algorithm), k, small };
  return {
    panel,
    /** The algorithm, and the one that it is compared with, if any. */
    choices: rival === 'none' ? [first] : [first, { algorithm: rival, k, small }],
    note: choiceOf(state.notes, values.notes),
    depth: integerOf(state.depth, 1, MOST_LEVELS),
  };
}
