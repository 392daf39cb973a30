// A game so far, for paper: the formula, the moves, and what they leave.
import {
  type Cell,
  layoutStrip,
  math,
  paragraph,
  sheet,
  shortened,
  turnLabel,
} from '../../figures/index.ts';
import type { GamePosition, Match, Player } from '../../types/index.ts';
import { type Picture, type Subject, truthCell } from '../common/index.ts';

const MOST_MOVES = 40;
const LONGEST_FORMULA = 400;

type Game = GamePosition & Pick<Match, 'moves'> & { side: Player | null };

/** It holds no value of any position, so it gives no move away. */
export function linePicture({ moves, turn, formula, side }: Game, { reading }: Subject): Picture {
  const by = (player: Player): Cell => ({
    label: player === side ? 'you' : 'solver',
    color: 'muted',
  });
  const columns = moves
    .slice(-MOST_MOVES)
    .map((move): Cell[] => [{ label: turnLabel(move) }, truthCell(move.value), by(move.player)]);
  if (moves.length > MOST_MOVES) columns.unshift([{ label: '…' }, {}, {}]);
  if (turn) {
    const cells = [
      { label: turnLabel(turn) },
      { label: '?' },
      side ? by(turn.player) : { label: '?' },
    ];
    columns.push(cells.map((cell) => ({ ...cell, fill: 'accent-wash' })));
  }
  const scene = (width: number) => {
    const line = (start: string, text: string) => [
      paragraph([start, math(shortened(text, LONGEST_FORMULA))], width, 'ink', 16),
    ];
    return sheet('The game so far', [
      line('', reading.readAs),
      ...(columns.length > 0 ? [[layoutStrip('', ['turn', 'value', 'by'], columns, width)]] : []),
      ...(moves.length > 0 ? [line('What is left: ', formula)] : []),
    ]);
  };
  return { name: 'game', scene, inHtml: true };
}
