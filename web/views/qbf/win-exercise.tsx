// The exercise of winning a QBF.
import { run } from '../../../wasm/engine/index.ts';
import { QUANTIFIER } from '../../../wasm/figures/index.ts';
import { QBF_VIEW } from '../../../wasm/options/index.ts';
import { answersOf, type Control } from '../../../wasm/panels/index.ts';
import type { WinTask, WinWhy } from '../../../wasm/types/index.ts';
import { Exercise } from '../../teach/index.ts';
import { Button, Formula, Name, Term, useQuery } from '../../ui/index.ts';
import type { ViewProps } from '../../ui/view.ts';
import { Moves } from './moves.tsx';
import { Record } from './play.tsx';
import { qbfTerms } from './terms.ts';

const anotherQbf = async (seed: number, control: Control) =>
  (await run('generate', 'bounded-qbf', { n: 6, k: 2, seed, ...control })).text;

function Explanation({ why: { kind, moves, formula, turn, children } }: { why: WinWhy }) {
  if (kind === 'absent') return <>That is not a move here.</>;
  const left = <Formula>{formula}</Formula>;
  if (kind === 'hint') {
    if (!turn) return <>The formula is already {left}.</>;
    const [zero, one] = children!.map((child) => <Formula>{child.formula}</Formula>);
    return (
      <>
        <Name>{turn.name}</Name> = 0 leaves {zero}, and 1 leaves {one}. Who wins each?
      </>
    );
  }
  const own = kind === 'wins' || kind === 'loses' ? 1 : 0;
  const replies = moves.slice(own);
  return (
    <>
      {own > 0 && (
        <>
          After <Moves moves={moves.slice(0, 1)} />
          {replies.length > 0 ? ', the' : ''}{' '}
        </>
      )}
      {replies.length > 0 && (
        <>
          {own > 0 ? '' : 'The '}solver plays <Moves moves={replies} />, and{' '}
        </>
      )}
      {moves.length > 0 ? 'the' : 'The'} formula is {left}.{' '}
      {kind === 'side' && 'Your side has a winning strategy.'}
      {turn && kind === 'wins' && 'You still have a winning move.'}
      {turn && (kind === 'loses' || kind === 'wrong-side') && (
        <>
          From there the solver wins, whichever value you give <Name>{turn.name}</Name>.
        </>
      )}
    </>
  );
}

function Question({ position, move }: { position: WinTask; move: (move: string) => void }) {
  const { side, turn, formula } = position;
  if (side && !turn) {
    return (
      <p>
        The formula is now {String(side === 'exists')}, so <strong>{QUANTIFIER[side]} wins</strong>.
      </p>
    );
  }
  return (
    <div class="stack">
      <p class="qbf-status">
        {side ? (
          <>
            You are {QUANTIFIER[side]}, and want <Formula>{formula}</Formula>{' '}
            {String(side === 'exists')}.
          </>
        ) : (
          '∃ wants the formula true, and ∀ wants it false. Which of them can force a win?'
        )}
      </p>
      <span class="actions">
        {side
          ? ['0', '1'].map((value) => (
              <Button key={value} onClick={() => move(value)}>
                <span>
                  Play <Name>{turn!.name}</Name> = {value}
                </span>
              </Button>
            ))
          : QBF_VIEW.values.side.map((player) => (
              <Button key={player} onClick={() => move(player)}>
                Play as {QUANTIFIER[player]}
              </Button>
            ))}
      </span>
    </div>
  );
}

export function WinExercise(view: ViewProps) {
  return (
    <Exercise
      view={view}
      run={useQuery('winExercise', { answers: answersOf(view.state) })}
      task={
        <>
          Take the side that can win this <Term of={qbfTerms.game} />, and beat the solver.
        </>
      }
      explain={(why) => <Explanation why={why} />}
      another={anotherQbf}
      ask={(position, move) => <Question {...{ position, move }} />}
    >
      {({ moves, side }) => side && <Record moves={moves} side={side} />}
    </Exercise>
  );
}
