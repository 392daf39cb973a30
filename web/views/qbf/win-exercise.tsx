// The exercise of winning a QBF.
import { QUANTIFIER } from '../../../wasm/figures/index.ts';
import { QBF_VIEW } from '../../../wasm/options/index.ts';
import { winTask } from '../../../wasm/panels/qbf/index.ts';
import type { WinTask } from '../../../wasm/types/index.ts';
import { Exercise, type Turn } from '../../teach/index.ts';
import { Button, Name } from '../../ui/index.ts';
import type { ViewProps } from '../../ui/view.ts';
import { Record } from './play.tsx';
import { Unquantified } from './verdict.tsx';

const ask = ({ position: { side, turn }, move }: Turn<WinTask>) => (
  <span class="actions">
    {side
      ? turn &&
        ['0', '1'].map((value) => (
          <Button key={value} onClick={() => move(value)}>
            <span>
              Play <Name>{turn.name}</Name> = {value}
            </span>
          </Button>
        ))
      : QBF_VIEW.values.side.map((player) => (
          <Button key={player} onClick={() => move(player)}>
            Play as {QUANTIFIER[player]}
          </Button>
        ))}
  </span>
);

export const WinExercise = (view: ViewProps) => (
  <Exercise panel={winTask} view={view} ask={ask}>
    {({ sight }) => (
      <>
        <Record turns={sight.facts!} />
        <Unquantified view={view} />
      </>
    )}
  </Exercise>
);
