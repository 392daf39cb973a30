// What the panels share.
import type { Label } from '../../figures/index.ts';
import { formatCount } from '../../numbers/index.ts';
import type { Match, Player, QbfResult } from '../../types/index.ts';
import { code, type Fact, joined, name, say, setTo, type Subject, term } from '../common/index.ts';
import { qbfTerms } from './terms.ts';

export const FEW_MOVES = 10;

export const unfit = ({ reading }: Subject): Label | undefined =>
  reading.quantified
    ? undefined
    : say`This view plays the game of a quantified formula, and this one has no quantifiers. Start
        it with a prefix such as ${code('forall x exists y:')}, or open a QDIMACS or QCIR file.`;

/** x = 1, y = 0. Of a long list it gives the start. */
export function movesOf(moves: readonly { name: string; value: boolean }[], most = FEW_MOVES) {
  const first = moves.slice(0, most).map((move) => setTo(name(move.name), move.value));
  const more = moves.length > most && ` and ${formatCount(moves.length - most)} more`;
  return say`${joined(first, ', ')}${more}`;
}

/** A game so far, with a fact for each run of one player's moves. */
export function recordOf(moves: Match['moves'], side: Player): Fact[] {
  const turns: Match['moves'][] = [];
  for (const move of moves) {
    const last = turns.at(-1);
    if (last?.[0].player === move.player) last.push(move);
    else turns.push([move]);
  }
  return turns.map((turn) => [
    turn[0].player === side ? 'You play' : 'The solver plays',
    movesOf(turn),
  ]);
}

export const winnerOf = (value: boolean): string => (value ? '∃' : '∀');

/** Whether a link's text is a path. */
export const isPath = (text = ''): boolean => /^[01]+$/.test(text);

/** The bottleneck method's work. `drawn` is how many of its table hits a tree shows. */
export const searchFacts = ({ nodes, hits }: QbfResult['stats'], drawn = hits): Fact[] => [
  ['nodes visited', formatCount(nodes)],
  [
    term(qbfTerms.hit, 'table hits'),
    formatCount(hits) + (drawn < hits ? ` (${formatCount(drawn)} drawn)` : ''),
  ],
];
