import type { ComponentChildren } from 'preact';

import { QUANTIFIER } from '../../../wasm/figures/index.ts';
import { QBF_VIEW } from '../../../wasm/options/index.ts';
import { choiceOf } from '../../../wasm/panels/index.ts';
import type { Match, Player } from '../../../wasm/types/index.ts';
import {
  Button,
  Caption,
  Choice,
  Controls,
  Formula,
  Name,
  Outcome,
  Toggle,
  useQuery,
} from '../../ui/index.ts';
import type { ViewProps } from '../../ui/view.ts';
import { Moves, pathOf } from './moves.tsx';

type Props = Pick<ViewProps, 'state' | 'setState'>;

const MOST_TURNS = 8;

/** Consecutive moves of one player. */
function turnsOf(moves: Match['moves']): Match['moves'][] {
  const turns: Match['moves'][] = [];
  for (const move of moves) {
    const last = turns.at(-1);
    if (last?.[0].player === move.player) last.push(move);
    else turns.push([move]);
  }
  return turns;
}

export function Record({ moves, side }: { moves: Match['moves']; side: Player }) {
  const turns = turnsOf(moves);
  const hidden = Math.max(0, turns.length - MOST_TURNS);
  if (turns.length === 0) return null;
  return (
    <ol class="qbf-record" start={hidden + 1} aria-label="Moves so far">
      {turns.slice(hidden).map((turn) => (
        <li key={turn[0].name}>
          {turn[0].player === side ? 'You play' : 'The solver plays'} <Moves moves={turn} />
        </li>
      ))}
    </ol>
  );
}

function Status({ match, side, hints }: { match: Match; side: Player; hints: boolean }) {
  const { turn, value, advice } = match;
  const won = value === (side === 'exists');
  if (!turn) {
    return (
      <>
        The formula is now <span class={String(value)}>{String(value)}</span>.{' '}
        <strong>{won ? 'You win.' : 'The solver wins.'}</strong>
      </>
    );
  }
  return (
    <>
      Your move. You want the formula {String(side === 'exists')}.{' '}
      {hints && advice === null && 'The solver now wins whatever you play.'}
      {hints && advice !== null && (
        <>
          <Moves moves={[{ name: turn.name, value: advice }]} /> wins.
        </>
      )}
    </>
  );
}

function Board({ match, side, state, setState }: Props & { match: Match; side: Player }) {
  const { moves, turn } = match;
  const path = moves.map(({ value }) => Number(value)).join('');
  const lastOwn = moves.map(({ player }) => player).lastIndexOf(side);
  // The buttons stay, even when they do nothing, so that the focus is never lost.
  const button = (to: string | false, label: ComponentChildren, primary = false) => (
    <Button
      kind={primary && to !== false ? 'primary' : 'plain'}
      aria-disabled={to === false}
      onClick={() => {
        if (to !== false) setState({ moves: to || undefined });
      }}
    >
      {label}
    </Button>
  );
  const choice = (bit: string) =>
    button(
      turn !== null && path + bit,
      <span>
        Play {turn && <Name>{turn.name}</Name>}
        {turn && ' = '}
        {bit}
      </span>,
      true,
    );
  return (
    <>
      <p class="qbf-status" aria-live="polite">
        <Status match={match} side={side} hints={state.hints === 'on'} />
      </p>
      <Controls essential>
        {choice('0')}
        {choice('1')}
        {button(lastOwn >= 0 && path.slice(0, lastOwn), 'Take back')}
        {button(lastOwn >= 0 && '', 'Start again')}
      </Controls>
      {turn && (
        <p class="qbf-status">
          What is left: <Formula>{match.formula}</Formula>
        </p>
      )}
      <Record moves={moves} side={side} />
    </>
  );
}

export function Play({ state, setState }: Props) {
  const side = choiceOf(state.side, QBF_VIEW.values.side);
  const run = useQuery('play', { side, moves: pathOf(state.moves) });
  return (
    <>
      <Controls essential>
        <Choice
          label="Your side"
          value={side}
          options={[
            ['exists', `Play as ${QUANTIFIER.exists}`],
            ['forall', `Play as ${QUANTIFIER.forall}`],
          ]}
          onChange={(chosen) => {
            setState({ side: chosen === 'exists' ? undefined : chosen, moves: undefined });
          }}
        />
        <Toggle
          label="Hints"
          value={state.hints === 'on'}
          onChange={(on) => {
            setState({ hints: on ? 'on' : undefined });
          }}
        />
      </Controls>
      <Outcome run={run} doing="Thinking">
        {(match) => <Board match={match} side={side} state={state} setState={setState} />}
      </Outcome>
      <Caption>
        The solver never misses a win. A variable that has dropped out of the formula is skipped.
      </Caption>
    </>
  );
}
