// The exercise of winning a QBF.
import { type Label, QUANTIFIER } from '../../figures/index.ts';
import type { ExerciseOptions, WinTask, WinWhy } from '../../types/index.ts';
import { bold, formula, markedBy, name, say, type Task, term } from '../common/index.ts';
import { linePicture } from './line.ts';
import { movesOf, recordOf, unfit } from './shared.ts';
import { qbfTerms } from './terms.ts';

function explain({ kind, moves, formula: left, turn, children }: WinWhy): Label {
  if (kind === 'absent') return 'That is not a move here.';
  if (kind === 'hint') {
    if (!turn) return say`The formula is already ${formula(left)}.`;
    const [zero, one] = children!.map((child) => formula(child.formula));
    return say`${name(turn.name)} = 0 leaves ${zero}, and 1 leaves ${one}. Who wins each?`;
  }
  const own = kind === 'wins' || kind === 'loses';
  const replies = moves.slice(Number(own));
  const start = own
    ? say`After ${movesOf(moves.slice(0, 1))}${replies.length > 0 && ','} the`
    : 'The';
  const reply = replies.length > 0 && say`solver plays ${movesOf(replies)}, and the `;
  const outlook =
    kind === 'side'
      ? ' Your side has a winning strategy.'
      : turn &&
        (kind === 'wins'
          ? ' You still have a winning move.'
          : say` From there the solver wins, whichever value you give ${name(turn.name)}.`);
  return say`${start} ${reply}formula is ${formula(left)}.${outlook}`;
}

function questionAt({ side, turn, formula: left }: WinTask): Label {
  if (!side)
    return '∃ wants the formula true, and ∀ wants it false. Which of them can force a win?';
  const wanted = String(side === 'exists');
  return turn
    ? say`You are ${QUANTIFIER[side]}, and want ${formula(left)} ${wanted}.`
    : say`The formula is now ${wanted}, so ${bold(`${QUANTIFIER[side]} wins`)}.`;
}

export const winTask: Task<ExerciseOptions, WinTask, WinWhy> = {
  unfit,
  ...markedBy('winExercise', () => ({})),
  task: () => say`Take the side that can win this ${term(qbfTerms.game)}, and beat the solver.`,
  explain,
  sight: ({ position, score }, subject) => ({
    sentence: questionAt(position),
    pictures: [linePicture(position, subject)],
    facts: position.side ? recordOf(position.moves, position.side) : [],
    score,
  }),
};
