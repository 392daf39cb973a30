import { QUANTIFIER } from '../../../wasm/figures/index.ts';
import type { Fact } from '../../../wasm/panels/index.ts';
import { match, type Played } from '../../../wasm/panels/qbf/index.ts';
import { Fields } from '../../frame/index.ts';
import {
  Action,
  Caption,
  Choice,
  Name,
  Outcome,
  Prose,
  Toggle,
  Undo,
  useLoad,
  useSight,
} from '../../ui/index.ts';
import type { ViewProps } from '../../ui/view.ts';
import { Verdict } from './verdict.tsx';

const MOST_TURNS = 8;

export function Record({ turns }: { turns: readonly Fact[] }) {
  const hidden = Math.max(0, turns.length - MOST_TURNS);
  if (turns.length === 0) return null;
  return (
    <ol class="qbf-record" start={hidden + 1} aria-label="Moves so far">
      {turns.slice(hidden).map(([who, moves], at) => (
        <li key={hidden + at}>
          <Prose>{[who, ' ', moves]}</Prose>
        </li>
      ))}
    </ol>
  );
}

function Board({ view, played }: { view: ViewProps; played: Played }) {
  const { setState } = view;
  const { moves, turn, side } = played;
  const { sentence, facts } = useSight(match, played, view);
  const [[label, left], ...turns] = facts!;
  const path = moves.map(({ value }) => Number(value)).join('');
  const lastOwn = moves.map(({ player }) => player).lastIndexOf(side);
  const goTo = (to: string) => () => setState({ moves: to || undefined });
  const choice = (bit: string) => (
    <Action kind={turn ? 'primary' : 'plain'} does={turn !== null && goTo(path + bit)}>
      <span>
        Play {turn && <Name>{turn.name}</Name>}
        {turn && ' = '}
        {bit}
      </span>
    </Action>
  );
  return (
    <>
      <p class="qbf-status" aria-live="polite">
        <Prose>{sentence}</Prose>
      </p>
      <div class="actions">
        {choice('0')}
        {choice('1')}
        <Undo does={lastOwn >= 0 && goTo(path.slice(0, lastOwn))} />
        <Action does={lastOwn >= 0 && goTo('')}>Start again</Action>
      </div>
      {turn && (
        <p class="qbf-status">
          <Prose>{[label, ': ', left]}</Prose>
        </p>
      )}
      <Record turns={turns} />
    </>
  );
}

export function Play(view: ViewProps) {
  const { state, setState } = view;
  const run = useLoad(match, view);
  return (
    <>
      <Verdict view={view} playing />
      <Fields essential>
        <Choice
          label="Your side"
          value={match.settings(view).side}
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
      </Fields>
      <Outcome run={run} doing="Thinking">
        {(played) => <Board view={view} played={played} />}
      </Outcome>
      <Caption>
        The solver never misses a win. A variable that has dropped out of the formula is skipped.
      </Caption>
    </>
  );
}
