// A match between the reader and the solver.
import { run } from '../../engine/index.ts';
import type { Label } from '../../figures/index.ts';
import { QBF_VIEW } from '../../options/index.ts';
import type { Match, Player } from '../../types/index.ts';
import { bold, choiceOf, formula, type Panel, say } from '../common/index.ts';
import { linePicture } from './line.ts';
import { isPath, movesOf, recordOf, unfit } from './shared.ts';

export type Played = Match & { side: Player };

function statusOf({ turn, value, advice, side }: Played, hints: boolean): Label {
  const wanted = side === 'exists';
  if (!turn) {
    const word: Label = { as: `${value}`, words: String(value) };
    return say`The formula is now ${word}. ${bold(value === wanted ? 'You win.' : 'The solver wins.')}`;
  }
  const hint =
    advice === null
      ? ' The solver now wins whatever you play.'
      : say` ${movesOf([{ name: turn.name, value: advice }])} wins.`;
  return say`Your move. You want the formula ${String(wanted)}.${hints && hint}`;
}

export const match: Panel<{ side: Player; moves?: string }, Played> = {
  unfit,
  settings: ({ state }) => ({
    side: choiceOf(state.side, QBF_VIEW.values.side),
    moves: isPath(state.moves) ? state.moves : undefined,
  }),
  load: async (text, settings, control) => ({
    ...(await run('play', text, { ...settings, ...control })),
    side: settings.side,
  }),
  sight: (played, subject) => ({
    sentence: statusOf(played, subject.state.hints === 'on'),
    pictures: [linePicture(played, subject)],
    facts: [['What is left', formula(played.formula)], ...recordOf(played.moves, played.side)],
  }),
};
