// The exercise of winning a QBF.
import { type Label, QUANTIFIER } from '../../../wasm/figures/index.ts';
import { QBF_VIEW } from '../../../wasm/options/index.ts';
import { winTask } from '../../../wasm/panels/qbf/index.ts';
import type { WinTask } from '../../../wasm/types/index.ts';
import { Exercise } from '../../teach/index.ts';
import { Button, Name, Prose } from '../../ui/index.ts';
import type { ViewProps } from '../../ui/view.ts';
import { Record } from './play.tsx';

function Question(props: { sentence: Label; position: WinTask; move: (move: string) => void }) {
  const { sentence, position, move } = props;
  const { side, turn } = position;
  const words = (
    <p class="qbf-status">
      <Prose>{sentence}</Prose>
    </p>
  );
  if (side && !turn) return words;
  return (
    <div class="stack">
      {words}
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
      panel={winTask}
      view={view}
      ask={({ position, move, sight }) => (
        <Question sentence={sight.sentence} {...{ position, move }} />
      )}
    >
      {({ sight }) => <Record turns={sight.facts!} />}
    </Exercise>
  );
}
