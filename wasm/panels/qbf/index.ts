// The panels and the exercise of the QBF view.
import { type Parts, together } from '../common/index.ts';
import { match } from './play.ts';
import { searchRun } from './run.ts';
import { structured } from './structured.ts';
import { subproblems } from './subproblems.ts';
import { asDrawn, gameTree } from './tree.ts';
import { verdict, verdictInPlay } from './verdict.ts';
import { winTask } from './win-task.ts';

export * from './play.ts';
export * from './run.ts';
export * from './shared.ts';
export * from './structured.ts';
export * from './subproblems.ts';
export * from './terms.ts';
export * from './tree.ts';
export * from './verdict.ts';
export * from './win-task.ts';

export const parts = {
  panels: {
    tree: together(gameTree, verdict, async (tree, load) => asDrawn(await load(), tree)),
    subproblems: together(subproblems, verdict, (own, load, { algorithm }) =>
      algorithm === 'bottleneck' ? own : load(),
    ),
    play: together(match, verdictInPlay),
    run: searchRun,
    structured,
  },
  tasks: { win: winTask },
} satisfies Parts;
